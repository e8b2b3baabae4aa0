using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Frames;
using Srgrand.Core.Search;

namespace Srgrand;

/// <summary>The core as IL, which every nanoCLR can run.</summary>
internal sealed class InterpretedEngine : Engine
{
    private FrameDecoder core;
    private Outcome outcome;

    // The code's own, until the first Rekey copies it and makes the key stream.
    private ulong[] table;
    private uint[]? keyStream;

    public InterpretedEngine(BlockCode code, ref Settings settings, int tier)
    {
        table = code.View.Table;
        Arena arena = default;
        arena.OmitsConfidence = !settings.WantsConfidence();
        core.Allocate(ref arena, code.Length, code.View.Checks, tier);
        core.Bind(ref code.View);
        core.Configure(ref settings);
    }

    public override ulong Queries => outcome.Queries;

    public override ulong Steps => outcome.Steps;

    public override int Flips => outcome.Flips;

    public override int Flags => outcome.Flags;

    public override uint ErrorChance => outcome.ErrorChance;

    public override ulong GetStepBound() => core.MostSteps();

    public override void SetLength(int bits) => core.SetLength(bits);

    public override DecodeStatus DecodeHard(byte[] frame)
    {
        core.Decode(frame, Evidence.None, null!, ref outcome);
        return (DecodeStatus)outcome.Status;
    }

    public override DecodeStatus DecodeMasked(byte[] frame, byte[] mask)
    {
        core.Decode(frame, Evidence.Mask, mask, ref outcome);
        return (DecodeStatus)outcome.Status;
    }

    public override DecodeStatus DecodeSoft(short[] soft, byte[] frame)
    {
        if (core.NeedsOnlyWeakest)
        {
            core.DecodeWeakest(soft, frame, ref outcome);
        }
        else
        {
            core.DecodeSoft(soft, frame, ref outcome);
        }

        return (DecodeStatus)outcome.Status;
    }

    public override void Encode(byte[] message, byte[] codeword) => core.Encode(message, codeword);

    public override void ExtractMessage(byte[] codeword, byte[] message) => core.ExtractMessage(codeword, message);

    public override void Pin(byte[] mask, byte[] values) => core.Pin(mask, values, mask.Length);

    public override void RequireField(int start, int width, uint[] values) =>
        core.RequireField(start, width, values, values.Length);

    public override void Rekey(byte[] key, ulong frameCounter)
    {
        if (keyStream is null)
        {
            TakeOwnTable();
        }

        ChaCha20.SetKey(keyStream!, key, 0);
        core.Redraw(table, keyStream!, frameCounter);
    }

    public override Engine WithFilter(ICodewordFilter? filter)
    {
        Filter hook = default;
        hook.Test = filter is null ? null : new FilterAdapter(filter);
        core.SetFilter(ref hook);
        return this;
    }

    /// <summary>Reports another engine's last frame, until this one has decoded its first.</summary>
    public void TakeResultOf(Engine earlier)
    {
        outcome.Queries = earlier.Queries;
        outcome.Steps = earlier.Steps;
        outcome.Flips = (ushort)earlier.Flips;
        outcome.Flags = (byte)earlier.Flags;
        outcome.ErrorChance = earlier.ErrorChance;
    }

    private void TakeOwnTable()
    {
        ulong[] copy = new ulong[table.Length];
        Array.Copy(table, copy, copy.Length);
        table = copy;
        keyStream = new uint[ChaCha20.StateSize];
    }

    private sealed class FilterAdapter(ICodewordFilter filter) : ICandidateTest
    {
        public bool Accepts(byte[] frame, int length, int flips) => filter.Accepts(frame, length, flips);
    }
}
