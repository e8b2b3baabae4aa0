using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Frames;
using Srgrand.Interop;

namespace Srgrand;

/// <summary>
/// Repairs frames of one CRC and any length up to 4096 bytes, with no code table, in a small fixed memory. It gives
/// what a <see cref="Decoder"/> would for that CRC and length. It allocates when it is made and never per frame, so the
/// rest of each result is in its properties. Arrays may be longer than a frame. Use one for each thread.
/// On a runtime that was built with Srgrand.Interop, hard bits are repaired natively, with the same results.
/// </summary>
public sealed class CrcRepairer
{
    private readonly CrcDecoder.Holder holder = new();
    private readonly Staging staging;
    private readonly int width;
    private readonly int layout;

    // The arguments of NativeCore.RepairCrc, or null where the runtime lacks it.
    private readonly ulong[]? nativeCrc;
    private readonly ulong[]? nativeOptions;
    private readonly ulong[]? nativeOutcome;
    private Outcome outcome;

    /// <summary>Takes the orders by weight and ORBGRAND, with their limits, masks and conventions.</summary>
    /// <param name="crc">The CRC.</param>
    /// <param name="options">The options, or null for the defaults.</param>
    /// <param name="maxSize">The bytes of the longest hard frame that will be given at an offset. Each takes 2 bytes of heap.</param>
    /// <param name="maxCount">The most soft values that will be given at an offset. Each takes about 2 bytes of heap.</param>
    /// <exception cref="ArgumentException">A number or an option is out of range, or only a decoder has the option.</exception>
    public CrcRepairer(Crc crc, DecoderOptions? options = null, int maxSize = 0, int maxCount = 0)
    {
        if (crc is null)
        {
            throw BadArgument.Null(nameof(crc));
        }

        if (maxSize is < 0 or > CrcColumns.MaxBytes)
        {
            throw BadArgument.OutOfRange(nameof(maxSize), maxSize, 0, CrcColumns.MaxBytes);
        }

        if (maxCount is < 0 or > CrcColumns.MaxLength)
        {
            throw BadArgument.OutOfRange(nameof(maxCount), maxCount, 0, CrcColumns.MaxLength);
        }

        options ??= new DecoderOptions();
        Settings settings = default;
        options.CopyTo(ref settings, crc.Width);
        if (!settings.SuitCrcRepair() || options.Workspace != WorkspaceTier.Compact)
        {
            throw DecoderOptions.Refusal(OptionForDecoders(options), "has a value that needs a Decoder");
        }

        staging = new Staging(maxSize > maxCount >> 3 ? maxSize : Bits.BytesFor(maxCount), maxCount);
        width = crc.Width;
        layout = (int)crc.Options;
        holder.Core.Define(width, crc.Poly, crc.Init, crc.XorOut, layout);
        holder.Core.Configure(ref settings);
        if (NativeCore.Version() == NativeCore.Release)
        {
            nativeCrc = [(uint)width, (uint)layout, crc.Poly, crc.Init, crc.XorOut, 0, 0];
            nativeOptions = NativeEngine.TaggedOptions(ref settings, workspace: 0);
            nativeOutcome = new ulong[4];
        }
    }

    /// <summary>The last codeword's number in the order, from 1, or after a failure the patterns ruled out.</summary>
    public ulong Queries => outcome.Queries;

    /// <summary>The work of the last search.</summary>
    public ulong Steps => outcome.Steps;

    /// <summary>The bits that were changed in the last frame.</summary>
    public int Flips => outcome.Flips;

    /// <summary>
    /// Whether the last repair is the all-zero frame, which silence on a link often yields. A clean frame is never
    /// flagged, since that needs confidence, which only a <see cref="Decoder"/> has.
    /// </summary>
    public bool IsAllZero => (outcome.Flags & Outcome.AllZero) != 0;

    /// <summary>Never flips so many bits from a position on, such as a length field. No bits remove the rule.</summary>
    /// <exception cref="ArgumentException">A number is negative, or past the longest frame.</exception>
    public void Protect(int start, int bits)
    {
        if (start is < 0 or > CrcColumns.MaxLength)
        {
            throw BadArgument.OutOfRange(nameof(start), start, 0, CrcColumns.MaxLength);
        }

        if (bits is < 0 or > CrcColumns.MaxLength)
        {
            throw BadArgument.OutOfRange(nameof(bits), bits, 0, CrcColumns.MaxLength);
        }

        holder.Core.Protect(start, bits);
        if (nativeCrc is not null)
        {
            nativeCrc[5] = (uint)start;
            nativeCrc[6] = (uint)bits;
        }
    }

    /// <summary>Repairs the first bytes of an array in place. With a null mask, any position may be wrong.</summary>
    /// <exception cref="ArgumentException">There is no frame of this size, or an array is too short.</exception>
    public DecodeStatus Repair(byte[] frame, int size, byte[]? mask)
    {
        int length = LengthOf(size);
        Checks.Frame(frame, size);
        Checks.Mask(mask ?? frame, size);
        if (nativeOutcome is null)
        {
            holder.Core.Decode(frame, length, mask is null ? Evidence.None : Evidence.Mask, mask!, ref outcome);
            return (DecodeStatus)outcome.Status;
        }

        int status = NativeCore.RepairCrc(nativeCrc, nativeOptions, frame, size, mask, nativeOutcome);
        outcome.Queries = nativeOutcome[0];
        outcome.Steps = nativeOutcome[1];
        outcome.Flips = (ushort)nativeOutcome[2];
        outcome.Flags = (byte)nativeOutcome[3];
        return (DecodeStatus)status;
    }

    /// <summary>
    /// Decodes so many soft values, where negative means 1. The frame gets the codeword or, after a failure, the hard
    /// decisions.
    /// </summary>
    /// <exception cref="ArgumentException">There is no frame of this length, or an array is too short.</exception>
    public DecodeStatus Repair(short[] soft, int count, byte[] frame)
    {
        CheckCount(count);
        Checks.Soft(soft, count);
        Checks.Frame(frame, Bits.BytesFor(count));
        holder.Core.DecodeSoft(soft, frame, count, ref outcome);
        return (DecodeStatus)outcome.Status;
    }

    /// <summary>
    /// Repairs so many bytes that start at an index of a larger array, and touches no others. The mask may be null, or
    /// lie in the frame's array. The repairer must have been made with a maxSize of at least the size.
    /// </summary>
    /// <exception cref="ArgumentException">There is no frame of this size, or it does not lie inside its array.</exception>
    public DecodeStatus Repair(byte[] frame, int frameOffset, int size, byte[]? mask, int maskOffset)
    {
        LengthOf(size);
        if (size > staging.Frame.Length)
        {
            throw BadArgument.Because(nameof(size), "is above the maxSize that the CrcRepairer was made with");
        }

        staging.TakeFrame(frame, frameOffset, size);
        if (mask is not null)
        {
            staging.TakeMask(mask, maskOffset, size);
        }

        DecodeStatus status = Repair(staging.Frame, size, mask is null ? null : staging.Mask);
        Array.Copy(staging.Frame, 0, frame, frameOffset, size);
        return status;
    }

    /// <summary>
    /// Decodes so many soft values that start at an index of a larger array, into a frame at an index of another. The
    /// repairer must have been made with a maxCount of at least the count.
    /// </summary>
    /// <exception cref="ArgumentException">There is no frame of this length, or it does not lie inside its array.</exception>
    public DecodeStatus Repair(short[] soft, int softOffset, int count, byte[] frame, int frameOffset)
    {
        CheckCount(count);
        if (count > staging.Soft.Length)
        {
            throw BadArgument.Because(nameof(count), "is above the maxCount that the CrcRepairer was made with");
        }

        int size = Bits.BytesFor(count);
        staging.TakeSoft(soft, softOffset, count);
        staging.TakeFrame(frame, frameOffset, size);
        DecodeStatus status = Repair(staging.Soft, count, staging.Frame);
        Array.Copy(staging.Frame, 0, frame, frameOffset, size);
        return status;
    }

    /// <summary>
    /// Makes a frame and its mask out of 2 to 8 copies of so many bytes, which lie end to end, as
    /// <see cref="Combiner.Combine"/> does for a code.
    /// </summary>
    /// <exception cref="ArgumentException">The count or a size is wrong, or two of the arrays are the same.</exception>
    public void Combine(byte[] copies, int copyCount, byte[] frame, byte[] mask, int size)
    {
        int length = LengthOf(size);
        Checks.Copies(copies, copyCount, frame, mask, size);
        holder.Core.CombineHard(copies, copyCount, length, frame, mask);
    }

    private static string OptionForDecoders(DecoderOptions options) =>
        options.Order > PatternOrder.Orbgrand1 ? nameof(options.Order)
        : options.Workspace != WorkspaceTier.Compact ? nameof(options.Workspace)
        : options.ComputeConfidence ? nameof(options.ComputeConfidence)
        : options.MaxErrorChance != 0 ? nameof(options.MaxErrorChance)
        : options.LlrScale != 0 ? nameof(options.LlrScale)
        : options.BurstCost != 0 ? nameof(options.BurstCost)
        : options.FlipCost != 0 ? nameof(options.FlipCost)
        : nameof(options.ClassCosts);

    private int LengthOf(int size)
    {
        int least = (layout & CrcCode.VaryingLength) != 0 ? Bits.BytesFor(width) + 1 : (width >> 3) + 1;
        if (size < least || size > CrcColumns.MaxBytes)
        {
            throw BadArgument.OutOfRange(nameof(size), size, least, CrcColumns.MaxBytes);
        }

        return CrcColumns.LengthOf(size, width, layout);
    }

    private void CheckCount(int count)
    {
        if (count <= width || count > CrcColumns.MaxLength)
        {
            throw BadArgument.OutOfRange(nameof(count), count, width + 1, CrcColumns.MaxLength);
        }

        if (!CrcColumns.HasLength(count, width, layout))
        {
            throw BadArgument.Because(nameof(count), "must leave whole bytes for the message, since its length varies");
        }
    }
}
