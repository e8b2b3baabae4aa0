using Srgrand.Core;

namespace Srgrand;

/// <summary>
/// Repairs frames of one code, in place, and leaves one that it cannot repair as it came. It allocates when it is made and
/// never per frame, so the rest of each result is in its properties. Arrays may be longer than a frame. Use one for each thread.
/// </summary>
public sealed class Decoder
{
    private readonly bool mayBeRandom;
    private FrameDecoder core;
    private uint[]? keyStream;

    /// <summary>Makes a decoder and its workspace.</summary>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public Decoder(BlockCode code, DecoderOptions? options = null)
    {
        options ??= new DecoderOptions();
        options.CopyTo(ref core.Settings);
        int tier = (int)options.Workspace;
        if (tier is < Tier.Smallest or > Tier.Fastest || !core.Settings.AreValid() || (tier == Tier.Smallest && core.Settings.WantsConfidence()))
        {
            throw new ArgumentException("An option is out of range, or confidence was asked of the smallest workspace.");
        }

        mayBeRandom = code.MayBeRandom;
        Arena arena = default;
        core.Allocate(ref arena, code.Length, code.View.Checks, tier);
        core.Bind(code.View.Table, code.View.Table.Length);
    }

    /// <summary>The bits in a frame. A CRC of varying length may be given any shorter length of whole bytes.</summary>
    /// <exception cref="ArgumentException">The code has no such length.</exception>
    public int Length
    {
        get => core.Search.Code.Length;
        set
        {
            if (!core.Search.Code.SetLength(value))
            {
                Refuse();
            }
        }
    }

    /// <summary>The last codeword's number in the pattern order, from 1, or after a failure the patterns ruled out.</summary>
    public ulong Queries => core.Outcome.Queries;

    /// <summary>The work of the last search, in word operations.</summary>
    public ulong Steps => core.Outcome.Steps;

    /// <summary>The bits that were changed in the last frame.</summary>
    public int Flips => core.Outcome.Flips;

    /// <summary>The estimated chance that the last repair is wrong, times 2³², if confidence was asked for.</summary>
    public uint ErrorChance => core.Outcome.ErrorChance;

    /// <summary>Whether another codeword costs the same as the last repair, if confidence was asked for.</summary>
    public bool IsTied => (core.Outcome.Flags & Outcome.Tied) != 0;

    /// <summary>Whether the last repair is the all-zero frame, which silence on a link often yields.</summary>
    public bool IsAllZero => (core.Outcome.Flags & Outcome.AllZero) != 0;

    /// <summary>A test that every codeword must pass as well. The search goes on past those it refuses.</summary>
    public ICodewordFilter? Filter
    {
        get => (core.Search.Hooks.Test as FilterAdapter)?.Filter;
        set
        {
            core.Search.Hooks.Test = value is null ? null : new FilterAdapter(value);
            core.Search.Filtered = value is not null;
        }
    }

    /// <summary>Decodes hard bits: any position may be wrong.</summary>
    /// <exception cref="ArgumentException">The array is too short.</exception>
    public DecodeStatus Decode(byte[] frame)
    {
        if (frame.Length < core.Search.Code.FrameBytes)
        {
            Refuse();
        }

        core.DecodeHard(frame);
        return (DecodeStatus)core.Outcome.Status;
    }

    /// <summary>Decodes hard bits with a mask, which has a 1 at each unreliable position.</summary>
    /// <exception cref="ArgumentException">An array is too short.</exception>
    public DecodeStatus Decode(byte[] frame, byte[] mask)
    {
        int bytes = core.Search.Code.FrameBytes;
        if (frame.Length < bytes || mask.Length < bytes)
        {
            Refuse();
        }

        core.DecodeMasked(frame, mask);
        return (DecodeStatus)core.Outcome.Status;
    }

    /// <summary>Decodes soft values, where negative means 1. The frame gets the codeword or, after a failure, the hard decisions.</summary>
    /// <exception cref="ArgumentException">An array is too short.</exception>
    public DecodeStatus Decode(short[] soft, byte[] frame)
    {
        if (soft.Length < core.Search.Code.Length || frame.Length < core.Search.Code.FrameBytes)
        {
            Refuse();
        }

        core.DecodeSoft(soft, frame);
        return (DecodeStatus)core.Outcome.Status;
    }

    /// <summary>Encodes a message into another array.</summary>
    /// <exception cref="ArgumentException">An array is too short, or they are the same.</exception>
    public void Encode(byte[] message, byte[] codeword)
    {
        CheckPair(message, codeword);
        core.Encode(message, codeword);
    }

    /// <summary>Recovers a codeword's message into another array.</summary>
    /// <exception cref="ArgumentException">An array is too short, or they are the same.</exception>
    public void ExtractMessage(byte[] codeword, byte[] message)
    {
        CheckPair(message, codeword);
        Encoder.ExtractMessage(ref core.Search.Code, codeword, message);
    }

    /// <summary>Declares the bits under a mask, from the start of the frame, to be known. Empty arrays remove all pins.</summary>
    /// <exception cref="ArgumentException">The arrays differ in length, or are longer than a frame.</exception>
    public void Pin(byte[] mask, byte[] values)
    {
        if (mask.Length != values.Length || !core.Pins.Set(mask, values, mask.Length))
        {
            Refuse();
        }
    }

    /// <summary>Accepts only repairs that give a field of up to 32 bits one of some values, which are not copied. A width of 0 removes the rule.</summary>
    /// <exception cref="ArgumentException">The field is too wide, or lies outside the frame.</exception>
    public void RequireField(int start, int width, uint[] values)
    {
        if (start < 0 || width is < 0 or > KnownField.MaxWidth || start > core.Search.Code.FullLength - width)
        {
            Refuse();
        }

        core.Search.Field.Start = start;
        core.Search.Field.Width = width;
        core.Search.Field.Values = values;
        core.Search.Field.Count = values.Length;
    }

    /// <summary>
    /// Replaces a random code, in this decoder alone, with the one for a shared key of 32 bytes and a frame's number.
    /// This is neither encryption nor authentication. Only the first call allocates.
    /// </summary>
    /// <exception cref="ArgumentException">The key has another length, or the code is not a random one.</exception>
    public void Rekey(byte[] key, ulong frameCounter)
    {
        if (key.Length != ChaCha20.KeyBytes || (keyStream is null && !TakeOwnTable()))
        {
            Refuse();
        }

        ChaCha20.SetKey(keyStream!, key);
        core.Redraw(keyStream!, frameCounter);
    }

    private static void Refuse() => throw new ArgumentException("An argument does not fit the code.");

    private bool TakeOwnTable()
    {
        ref Code code = ref core.Search.Code;
        if (!mayBeRandom || !RandomCode.CanRedraw(ref code))
        {
            return false;
        }

        ulong[] table = new ulong[code.Table.Length];
        Array.Copy(code.Table, table, table.Length);
        code.Table = table;
        keyStream = new uint[ChaCha20.StateSize];
        return true;
    }

    private void CheckPair(byte[] message, byte[] codeword)
    {
        ref Code code = ref core.Search.Code;
        if (message == codeword || message.Length < Bits.BytesFor(code.Length - code.Checks) || codeword.Length < code.FrameBytes)
        {
            Refuse();
        }
    }

    private sealed class FilterAdapter(ICodewordFilter filter) : ICandidateTest
    {
        public ICodewordFilter Filter => filter;

        public bool Accepts(byte[] frame, int length, int flips) => filter.Accepts(frame, length, flips);
    }
}
