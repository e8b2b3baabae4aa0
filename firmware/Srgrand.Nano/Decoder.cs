using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Search;

namespace Srgrand;

/// <summary>
/// Repairs frames of one code, in place, and leaves one that it cannot repair as it came. It allocates when it is made and
/// never per frame, so the rest of each result is in its properties. Arrays may be longer than a frame. Use one for each thread.
/// On a runtime that was built with Srgrand.Interop it runs natively, with the same results.
/// </summary>
public sealed class Decoder
{
    private readonly bool canRekey;
    private readonly bool hasDistance;
    private readonly Staging staging;
    private Code shape;
    private Engine engine;

    // The shape's, kept here because every frame asks for it.
    private int frameBytes;

    /// <summary>Makes a decoder and its workspace.</summary>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public Decoder(BlockCode code, DecoderOptions? options = null)
    {
        if (code is null)
        {
            throw BadArgument.Null(nameof(code));
        }

        options ??= new DecoderOptions();
        Settings settings = default;
        options.CopyTo(ref settings, code.View.Checks);
        int tier = (int)options.Workspace;
        if (tier < settings.LeastTier())
        {
            throw DecoderOptions.Refusal(nameof(options.Workspace), "must be larger than Smallest for confidence");
        }

        shape = code.View;
        frameBytes = shape.FrameBytes;
        staging = new Staging(frameBytes, shape.Length);
        MaxQueries = settings.MaxQueries != 0 ? settings.MaxQueries : QueryBudget.Default(ref shape);
        hasDistance = options.Distance != 0;
        canRekey = code.MayBeRandom && RandomCode.CanRedraw(ref shape);
        engine = NativeEngine.TryStart(code, ref settings, tier) ?? new InterpretedEngine(code, ref settings, tier);
    }

    /// <summary>Whether the runtime's own machine code does the work. Other threads wait during each frame.</summary>
    public bool IsNative => engine is NativeEngine;

    /// <summary>The budget in effect.</summary>
    public ulong MaxQueries { get; }

    /// <summary>The bits in a frame. A CRC of varying length may be given any shorter length of whole bytes.</summary>
    /// <exception cref="ArgumentException">The code has no such length.</exception>
    public int Length
    {
        get => shape.Length;
        set
        {
            if (!shape.SetLength(value))
            {
                throw BadArgument.NoSuchLength(nameof(Length), value, shape.FullLength, shape.Flags);
            }

            frameBytes = shape.FrameBytes;
            engine.SetLength(value);
        }
    }

    /// <summary>The last codeword's number in the pattern order, from 1, or after a failure the patterns ruled out.</summary>
    public ulong Queries => engine.Queries;

    /// <summary>The work of the last search, in word operations.</summary>
    public ulong Steps => engine.Steps;

    /// <summary>The bits that were changed in the last frame.</summary>
    public int Flips => engine.Flips;

    /// <summary>The estimated chance that the last repair is wrong, times 2³², if confidence was asked for.</summary>
    public uint ErrorChance => engine.ErrorChance;

    /// <summary>Whether another codeword costs the same as the last repair, if confidence was asked for.</summary>
    public bool IsTied => (engine.Flags & Outcome.Tied) != 0;

    /// <summary>
    /// Whether the last repair is the all-zero frame, which silence on a link often yields. If confidence was asked for,
    /// a clean frame is tested too.
    /// </summary>
    public bool IsAllZero => (engine.Flags & Outcome.AllZero) != 0;

    /// <summary>
    /// A test that every codeword must pass as well. The search goes on past those it refuses. Native code cannot call
    /// it, so a decoder that is given one moves to the interpreter for good.
    /// </summary>
    public ICodewordFilter? Filter
    {
        get;
        set
        {
            engine = engine.WithFilter(value);
            field = value;
        }
    }

    /// <summary>
    /// Works out the most <see cref="Steps"/> that any frame can take, under the present filter and required field.
    /// </summary>
    public ulong GetStepBound() => engine.GetStepBound();

    /// <summary>Decodes hard bits: any position may be wrong.</summary>
    /// <exception cref="ArgumentException">The array is too short.</exception>
    public DecodeStatus Decode(byte[] frame)
    {
        // A call costs more than these tests, so the checks are called only to refuse.
        if (frame is null || frame.Length < frameBytes)
        {
            Checks.Frame(frame, frameBytes);
        }

        return engine.DecodeHard(frame!);
    }

    /// <summary>Decodes hard bits with a mask, which has a 1 at each unreliable position.</summary>
    /// <exception cref="ArgumentException">An array is too short.</exception>
    public DecodeStatus Decode(byte[] frame, byte[] mask)
    {
        int bytes = frameBytes;
        if (frame is null || mask is null || frame.Length < bytes || mask.Length < bytes)
        {
            Checks.Frame(frame, bytes);
            Checks.Mask(mask, bytes);
        }

        return engine.DecodeMasked(frame!, mask!);
    }

    /// <summary>Decodes soft values, where negative means 1. The frame gets the codeword or, after a failure, the hard decisions.</summary>
    /// <exception cref="ArgumentException">An array is too short.</exception>
    public DecodeStatus Decode(short[] soft, byte[] frame)
    {
        if (soft is null || frame is null || soft.Length < shape.Length || frame.Length < frameBytes)
        {
            Checks.Soft(soft, shape.Length);
            Checks.Frame(frame, frameBytes);
        }

        return engine.DecodeSoft(soft!, frame!);
    }

    /// <summary>Decodes hard bits that start at an index of a larger array. No other byte of it is touched.</summary>
    /// <exception cref="ArgumentException">The frame does not lie inside its array.</exception>
    public DecodeStatus Decode(byte[] frame, int frameOffset)
    {
        staging.TakeFrame(frame, frameOffset, frameBytes);
        DecodeStatus status = engine.DecodeHard(staging.Frame);
        Array.Copy(staging.Frame, 0, frame, frameOffset, frameBytes);
        return status;
    }

    /// <summary>The same with a mask, which may lie in the frame's array.</summary>
    /// <exception cref="ArgumentException">The frame or the mask does not lie inside its array.</exception>
    public DecodeStatus Decode(byte[] frame, int frameOffset, byte[] mask, int maskOffset)
    {
        staging.TakeFrame(frame, frameOffset, frameBytes);
        staging.TakeMask(mask, maskOffset, frameBytes);
        DecodeStatus status = engine.DecodeMasked(staging.Frame, staging.Mask);
        Array.Copy(staging.Frame, 0, frame, frameOffset, frameBytes);
        return status;
    }

    /// <summary>Decodes soft values that start at an index of a larger array, into a frame at an index of another.</summary>
    /// <exception cref="ArgumentException">The values or the frame do not lie inside their array.</exception>
    public DecodeStatus Decode(short[] soft, int softOffset, byte[] frame, int frameOffset)
    {
        staging.TakeSoft(soft, softOffset, shape.Length);
        staging.TakeFrame(frame, frameOffset, frameBytes);
        DecodeStatus status = engine.DecodeSoft(staging.Soft, staging.Frame);
        Array.Copy(staging.Frame, 0, frame, frameOffset, frameBytes);
        return status;
    }

    /// <summary>Encodes a message into another array.</summary>
    /// <exception cref="ArgumentException">An array is too short, or they are the same.</exception>
    public void Encode(byte[] message, byte[] codeword)
    {
        CheckPair(message, codeword);
        engine.Encode(message, codeword);
    }

    /// <summary>Recovers a codeword's message into another array.</summary>
    /// <exception cref="ArgumentException">An array is too short, or they are the same.</exception>
    public void ExtractMessage(byte[] codeword, byte[] message)
    {
        CheckPair(message, codeword);
        engine.ExtractMessage(codeword, message);
    }

    /// <summary>Declares the bits under a mask, from the start of the frame, to be known. Empty arrays remove all pins.</summary>
    /// <exception cref="ArgumentException">The arrays differ in length, or are longer than a frame.</exception>
    public void Pin(byte[] mask, byte[] values)
    {
        if (mask is null)
        {
            throw BadArgument.Null(nameof(mask));
        }

        if (mask.Length > Bits.BytesFor(shape.FullLength))
        {
            throw BadArgument.Because(nameof(mask), "is longer than a frame");
        }

        if (values is null)
        {
            throw BadArgument.Null(nameof(values));
        }

        if (values.Length != mask.Length)
        {
            throw BadArgument.Because(nameof(values), "must be as long as mask");
        }

        engine.Pin(mask, values);
    }

    /// <summary>
    /// Accepts only repairs that give a field of up to 32 bits one of some values, which are not copied. They are found
    /// sooner in ascending order. A width of 0 removes the rule.
    /// </summary>
    /// <exception cref="ArgumentException">The field is too wide, or lies outside the frame.</exception>
    public void RequireField(int start, int width, uint[] values)
    {
        int widest = shape.FullLength < RequiredField.MaxWidth ? shape.FullLength : RequiredField.MaxWidth;
        if (width < 0 || width > widest)
        {
            throw BadArgument.OutOfRange(nameof(width), width, 0, widest);
        }

        if (start < 0 || start > shape.FullLength - width)
        {
            throw BadArgument.OutOfRange(nameof(start), start, 0, shape.FullLength - width);
        }

        if (values is null)
        {
            throw BadArgument.Null(nameof(values));
        }

        engine.RequireField(start, width, values);
    }

    /// <summary>
    /// Replaces a random code, in this decoder alone, with the one for a shared key of 32 bytes and a frame's number.
    /// This is neither encryption nor authentication. Only the first call allocates.
    /// </summary>
    /// <exception cref="ArgumentException">The key has another length, the code is not a random one, or the options give a distance.</exception>
    public void Rekey(byte[] key, ulong frameCounter)
    {
        if (key is null)
        {
            throw BadArgument.Null(nameof(key));
        }

        if (key.Length != ChaCha20.KeyBytes)
        {
            throw BadArgument.Because(nameof(key), "must have 32 bytes");
        }

        if (!canRekey)
        {
            throw BadArgument.Because(nameof(key), "needs a random code, such as one from BlockCode.FromSeed");
        }

        if (hasDistance)
        {
            throw BadArgument.Because(nameof(key), "cannot be used with options.Distance, since each fresh code has its own");
        }

        engine.Rekey(key, frameCounter);
    }

    private void CheckPair(byte[] message, byte[] codeword)
    {
        int messageBytes = Bits.BytesFor(shape.Length - shape.Checks);
        if (message is null || message.Length < messageBytes)
        {
            throw BadArgument.Short(nameof(message), message, messageBytes);
        }

        if (codeword is null || codeword.Length < frameBytes)
        {
            throw BadArgument.Short(nameof(codeword), codeword, frameBytes);
        }

        if (codeword == message)
        {
            throw BadArgument.Shared(nameof(codeword), nameof(message));
        }
    }
}
