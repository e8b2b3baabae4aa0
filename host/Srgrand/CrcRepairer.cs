using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Frames;

namespace Srgrand;

/// <summary>
/// Repairs frames of one CRC and any length up to <see cref="MaxFrameBytes"/>, with no code table. It gives what a
/// <see cref="Decoder"/> would for that CRC and length, but for the steps. It allocates only when it is made and for a
/// frame that is longer than any before. Use one for each thread.
/// </summary>
public sealed class CrcRepairer
{
    /// <summary>The longest frame, with its CRC.</summary>
    public const int MaxFrameBytes = CrcColumns.MaxBytes;

    private readonly CrcDecoder.Holder _holder = new();
    private readonly int _layout;
    private readonly Settings _settings;
    private readonly Guarantee? _guarantee;
    private byte[] _frame = [];
    private byte[] _mask = [];
    private short[] _soft = [];
    private byte[] _copies = [];
    private short[] _softCopies = [];
    private Outcome _outcome;

    /// <summary>Takes the orders by weight and ORBGRAND, with their limits, masks and conventions.</summary>
    /// <param name="crc">The CRC.</param>
    /// <param name="options">The options, or null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range, or only a decoder has it.</exception>
    public CrcRepairer(Crc crc, DecoderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(crc);
        Crc = crc;
        Options = options ?? new DecoderOptions();
        _settings = OptionMapping.ToSettings(Options, crc.Width);
        if (OptionBeyondReach(Options) is string option)
        {
            throw new ArgumentException($"{option} needs a Decoder, and so a BlockCode", nameof(options));
        }

        _layout = (int)crc.Options;
        _holder.Core.Define(crc.Width, crc.Poly, crc.Init, crc.XorOut, _layout);
        _holder.Core.Configure(ref _settings);
        _guarantee = Guarantee.For(crc, Options);
    }

    /// <summary>The CRC that the repairer was made for.</summary>
    public Crc Crc { get; }

    /// <summary>The options that it was made with.</summary>
    public DecoderOptions Options { get; }

    /// <summary>Never flips some bits of any later frame, such as a length field that has been acted on.</summary>
    /// <param name="start">The first position.</param>
    /// <param name="bits">Their number. Zero removes the rule.</param>
    public void Protect(int start, int bits)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(bits);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, CrcColumns.MaxLength);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(bits, CrcColumns.MaxLength);
        _holder.Core.Protect(start, bits);
    }

    /// <summary>Repairs hard bits: any position may be wrong.</summary>
    /// <param name="frame">The frame, which is repaired in place.</param>
    public DecodeResult Repair(Span<byte> frame) => Repair(frame, Evidence.None, []);

    /// <summary>Repairs hard bits with a mask.</summary>
    /// <param name="frame">The frame, which is repaired in place.</param>
    /// <param name="mask">As long as the frame, with a 1 at each unreliable position.</param>
    public DecodeResult Repair(Span<byte> frame, ReadOnlySpan<byte> mask) => mask.Length == frame.Length
        ? Repair(frame, Evidence.Mask, mask)
        : throw new ArgumentException($"{mask.Length} bytes, but the frame has {frame.Length}", nameof(mask));

    /// <summary>Decodes soft values.</summary>
    /// <param name="soft">One for each position. Negative means 1, and the magnitude is the reliability.</param>
    /// <param name="frame">Room for the codeword or, after a failure, the hard decisions.</param>
    public DecodeResult Repair(ReadOnlySpan<short> soft, Span<byte> frame)
    {
        soft.CopyTo(RoomFor(soft));
        return RepairHeldValues(soft.Length, frame);
    }

    /// <inheritdoc cref="Decoder.DecodeSoft(ReadOnlySpan{sbyte}, Span{byte})"/>
    public DecodeResult RepairSoft(ReadOnlySpan<sbyte> soft, Span<byte> frame)
    {
        SoftValues.Convert(soft, Options, RoomFor(soft));
        return RepairHeldValues(soft.Length, frame);
    }

    /// <inheritdoc cref="Decoder.DecodeSoft(ReadOnlySpan{byte}, Span{byte})"/>
    public DecodeResult RepairSoft(ReadOnlySpan<byte> soft, Span<byte> frame)
    {
        SoftValues.Convert(soft, Options, RoomFor(soft));
        return RepairHeldValues(soft.Length, frame);
    }

    /// <inheritdoc cref="Decoder.DecodeSoft(ReadOnlySpan{float}, Span{byte}, double?)"/>
    public DecodeResult RepairSoft(ReadOnlySpan<float> soft, Span<byte> frame, double? gain = null)
    {
        SoftValues.Convert(soft, Options, gain, RoomFor(soft));
        return RepairHeldValues(soft.Length, frame);
    }

    /// <summary>Makes a frame and its mask out of copies, as <see cref="Combiner.Combine"/> does for a code.</summary>
    /// <param name="copies">The copies, of one length and end to end.</param>
    /// <param name="copyCount">Their number, from 2 to 8.</param>
    /// <param name="frame">Gets the frame. It is as long as one copy.</param>
    /// <param name="mask">Gets its mask, and is as long.</param>
    public void Combine(ReadOnlySpan<byte> copies, int copyCount, Span<byte> frame, Span<byte> mask)
    {
        int size = frame.Length;
        int length = LengthOf(frame);
        Combiner.CheckCopies(copies.Length, copyCount, size);
        ArgumentOutOfRangeException.ThrowIfNotEqual(mask.Length, size, nameof(mask));
        copies.CopyTo(WithRoom(ref _copies, copies.Length));
        _holder.Core.CombineHard(_copies, copyCount, length, WithRoom(ref _frame, size), WithRoom(ref _mask, size));
        _frame.AsSpan(0, size).CopyTo(frame);
        _mask.AsSpan(0, size).CopyTo(mask);
    }

    /// <summary>Adds up copies of soft values, as <see cref="Combiner.CombineSoft"/> does for a code.</summary>
    /// <param name="copies">The copies, of one length and one scale, end to end.</param>
    /// <param name="copyCount">Their number, from 2 to 8.</param>
    /// <param name="soft">Gets the values, in the copies' convention. It is as long as one copy.</param>
    public void CombineSoft(ReadOnlySpan<short> copies, int copyCount, Span<short> soft)
    {
        WithRoom(ref _frame, SizeOf<short>(soft));
        Combiner.CheckCopies(copies.Length, copyCount, soft.Length);
        copies.CopyTo(WithRoom(ref _softCopies, copies.Length));
        _holder.Core.CombineSoft(_softCopies, copyCount, soft.Length, WithRoom(ref _soft, soft.Length), _frame);
        _soft.AsSpan(0, soft.Length).CopyTo(soft);
    }

    private static string? OptionBeyondReach(DecoderOptions options) =>
        options.Order > PatternOrder.Orbgrand1 ? $"the order {options.Order}"
        : options.MinConfidence is not null ? nameof(options.MinConfidence)
        : options.ComputeConfidence ? nameof(options.ComputeConfidence)
        : options.LlrScale is not null ? nameof(options.LlrScale)
        : options.ClassCosts is { Count: > 0 } ? nameof(options.ClassCosts)
        : options.BurstCost is not null ? nameof(options.BurstCost)
        : options.FlipCost is not null ? nameof(options.FlipCost)
        : options.Workspace != WorkspaceTier.Fastest ? nameof(options.Workspace)
        : null;

    private static T[] WithRoom<T>(ref T[] buffer, int count) =>
        buffer.Length >= count ? buffer : buffer = new T[Math.Max(count, 2 * buffer.Length)];

    private int LengthOf(ReadOnlySpan<byte> frame)
    {
        int length = frame.Length <= MaxFrameBytes ? CrcColumns.LengthOf(frame.Length, Crc.Width, _layout) : 0;
        return CrcColumns.HasLength(length, Crc.Width, _layout) ? length : throw new ArgumentException(
            $"{frame.Length} bytes, but a frame is a message and {Crc.Width} checks, in up to {MaxFrameBytes} bytes",
            nameof(frame));
    }

    private int SizeOf<T>(ReadOnlySpan<T> soft) => CrcColumns.HasLength(soft.Length, Crc.Width, _layout)
        ? Bits.BytesFor(soft.Length)
        : throw new ArgumentException(
            $"{soft.Length} soft values, but a frame has more than {Crc.Width} and up to {CrcColumns.MaxLength}"
                + (Crc.Options.HasFlag(CrcOptions.VaryingLength) ? ", with a message of whole bytes" : ""),
            nameof(soft));

    private Span<short> RoomFor<T>(ReadOnlySpan<T> soft)
    {
        WithRoom(ref _frame, SizeOf(soft));
        return WithRoom(ref _soft, soft.Length);
    }

    private void KeepGuarantee(int length, bool isHard)
    {
        if (_guarantee is not null)
        {
            Settings settings = _settings;
            settings.KeepWithin(_guarantee.DistanceAt(length, isHard));
            _holder.Core.Configure(ref settings);
        }
    }

    private DecodeResult RepairHeldValues(int length, Span<byte> frame)
    {
        KeepGuarantee(length, isHard: false);
        _holder.Core.DecodeSoft(_soft, _frame, length, ref _outcome);
        BlockCode.CopyOut(_frame, Bits.BytesFor(length), frame, nameof(frame));
        return new DecodeResult(in _outcome);
    }

    private DecodeResult Repair(Span<byte> frame, Evidence evidence, ReadOnlySpan<byte> mask)
    {
        int length = LengthOf(frame);
        frame.CopyTo(WithRoom(ref _frame, frame.Length));
        mask.CopyTo(WithRoom(ref _mask, mask.Length));
        KeepGuarantee(length, evidence == Evidence.None);
        _holder.Core.Decode(_frame, length, evidence, _mask, ref _outcome);
        _frame.AsSpan(0, frame.Length).CopyTo(frame);
        return new DecodeResult(in _outcome);
    }
}
