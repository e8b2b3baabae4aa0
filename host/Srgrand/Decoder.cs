using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Frames;
using Srgrand.Core.Search;

namespace Srgrand;

/// <summary>
/// Repairs frames of one code. It allocates when it is made and never per frame. Use one for each thread.
/// Frames are repaired in place, and one that cannot be repaired is left as it came.
/// </summary>
public sealed class Decoder
{
    private const string NoFreshGuarantee = "a code that is drawn afresh for each frame has no distance to guarantee";

    private readonly byte[] _frame;
    private readonly byte[] _second;
    private readonly short[] _soft;
    private readonly uint[] _stream = new uint[ChaCha20.StateSize];
    private readonly byte[] _key = new byte[ChaCha20.KeyBytes];
    private FrameDecoder _core;
    private Outcome _outcome;
    private ICodewordFilter? _filter;
    private Settings _settings;
    private Guarantee? _guarantee;

    // The guarantee's distance that the core is configured with.
    private int _distance;

    // A copy of the code's table, made by the first Rekey.
    private ulong[]? _ownTable;

    /// <summary>Makes a decoder and its workspace.</summary>
    /// <param name="code">The code.</param>
    /// <param name="options">The options, or null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public Decoder(BlockCode code, DecoderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(code);
        Code = code;
        Options = options ?? new DecoderOptions();
        _frame = new byte[code.FrameBytes];
        _second = new byte[code.FrameBytes];
        _soft = new short[code.Length];

        // The workspace must be a known one before it is allocated.
        OptionMapping.ToSettings(Options, code);
        Code view = code.View;
        Arena arena = default;
        _core.Allocate(ref arena, code.Length, code.CheckBits, (int)Options.Workspace);
        _core.Bind(ref view);
        Configure(Options);
        WorkspaceBytes = arena.BytesUsed;
    }

    /// <summary>The code that the decoder was made for.</summary>
    public BlockCode Code { get; }

    /// <summary>The options in effect.</summary>
    public DecoderOptions Options { get; private set; }

    /// <summary>The size of its buffers and tables.</summary>
    public int WorkspaceBytes { get; }

    /// <summary>The budget in effect.</summary>
    public ulong MaxQueries { get; private set; }

    /// <summary>The most that the chance can be of delivering a frame of pure noise: the budget over 2^(n−k).</summary>
    public double FalseAcceptBound => Math.Min(1, Math.ScaleB(MaxQueries, -Code.CheckBits));

    /// <summary>A test that every codeword must pass as well. The search goes on past those it refuses.</summary>
    public ICodewordFilter? Filter
    {
        get => _filter;
        set
        {
            Filter filter = new() { Test = value is null ? null : new FilterAdapter(value) };
            _core.SetFilter(ref filter);
            _filter = value;
        }
    }

    /// <summary>
    /// Works out the most <see cref="DecodeResult.Steps"/> that any frame can take, under the present filter and
    /// required field.
    /// </summary>
    public ulong GetStepBound()
    {
        AllowTheMost();
        return _core.MostSteps();
    }

    /// <summary>Replaces the options, without rebuilding any table. Pins, the required field, the filter and the key stay.</summary>
    /// <param name="options">The new options, such as <c>decoder.Options with { MaxWeight = 2 }</c>.</param>
    /// <exception cref="ArgumentException">An option is out of range, or names another workspace. Nothing has changed.</exception>
    public void Configure(DecoderOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.Workspace != Options.Workspace)
        {
            throw new ArgumentException($"the workspace is {Options.Workspace}, and only a new decoder can have {options.Workspace}", nameof(options));
        }

        if (options.GuaranteedOnly == true && _ownTable is not null)
        {
            throw new ArgumentException(NoFreshGuarantee, nameof(options));
        }

        _settings = OptionMapping.ToSettings(options, Code);
        _guarantee = Guarantee.For(Code, options);
        Options = options;
        AllowTheMost();
        MaxQueries = _core.MaxQueries;
    }

    /// <summary>Decodes hard bits: any position may be wrong.</summary>
    /// <param name="frame">The frame, which is repaired in place.</param>
    public DecodeResult Decode(Span<byte> frame)
    {
        SelectFrame(frame);
        frame.CopyTo(_frame);
        KeepGuarantee(isHard: true);
        _core.Decode(_frame, Evidence.None, _second, ref _outcome);
        return Finish(frame);
    }

    /// <summary>Decodes hard bits with a mask.</summary>
    /// <param name="frame">The frame, which is repaired in place.</param>
    /// <param name="mask">As long as the frame, with a 1 at each unreliable position.</param>
    public DecodeResult Decode(Span<byte> frame, ReadOnlySpan<byte> mask)
    {
        SelectFrame(frame);
        if (mask.Length != frame.Length)
        {
            throw new ArgumentException($"{mask.Length} bytes, but the frame has {frame.Length}", nameof(mask));
        }

        frame.CopyTo(_frame);
        mask.CopyTo(_second);
        KeepGuarantee(isHard: false);
        _core.Decode(_frame, Evidence.Mask, _second, ref _outcome);
        return Finish(frame);
    }

    /// <summary>Decodes soft values.</summary>
    /// <param name="soft">One for each position. Negative means 1, and the magnitude is the reliability.</param>
    /// <param name="frame">Room for the codeword or, after a failure, the hard decisions.</param>
    public DecodeResult Decode(ReadOnlySpan<short> soft, Span<byte> frame)
    {
        soft.CopyTo(RoomFor(soft));
        return DecodeHeldValues(frame);
    }

    /// <summary>Decodes signed 8-bit soft values.</summary>
    /// <inheritdoc cref="Decode(ReadOnlySpan{short}, Span{byte})" path="/param"/>
    public DecodeResult DecodeSoft(ReadOnlySpan<sbyte> soft, Span<byte> frame)
    {
        SoftValues.Convert(soft, Options, RoomFor(soft));
        return DecodeHeldValues(frame);
    }

    /// <summary>Decodes unsigned 8-bit soft values, which need <see cref="DecoderOptions.ByteSoftBits"/>.</summary>
    /// <param name="soft">One for each position, from 0, a certain 0, to 255, a certain 1.</param>
    /// <param name="frame">Room for the codeword or, after a failure, the hard decisions.</param>
    public DecodeResult DecodeSoft(ReadOnlySpan<byte> soft, Span<byte> frame)
    {
        SoftValues.Convert(soft, Options, RoomFor(soft));
        return DecodeHeldValues(frame);
    }

    /// <summary>Decodes soft values of any size. They are scaled and rounded to 16 bits, and each keeps its sign.</summary>
    /// <param name="soft">One for each position. Negative means 1, and an infinity is certain.</param>
    /// <param name="frame">Room for the codeword or, after a failure, the hard decisions.</param>
    /// <param name="gain">
    /// What to multiply them by. By default it is fitted to each frame. Thresholds and <see cref="DecoderOptions.LlrScale"/>
    /// apply to the products, so they need a gain.
    /// </param>
    public DecodeResult DecodeSoft(ReadOnlySpan<float> soft, Span<byte> frame, double? gain = null)
    {
        SoftValues.Convert(soft, Options, gain, RoomFor(soft));
        return DecodeHeldValues(frame);
    }

    /// <summary>Decodes frames of one length that lie end to end.</summary>
    /// <param name="frames">The frames, which are repaired in place.</param>
    /// <param name="masks">Their masks in the same layout, or empty for hard decoding.</param>
    /// <param name="results">One for each frame.</param>
    public void DecodeBatch(Span<byte> frames, ReadOnlySpan<byte> masks, Span<DecodeResult> results)
    {
        int size = ShareOf(frames.Length, results.Length, nameof(frames));
        if (!masks.IsEmpty && masks.Length != frames.Length)
        {
            throw new ArgumentException($"{masks.Length} bytes, but the frames have {frames.Length}", nameof(masks));
        }

        for (int i = 0; i < results.Length; i++)
        {
            Span<byte> frame = frames.Slice(i * size, size);
            results[i] = masks.IsEmpty ? Decode(frame) : Decode(frame, masks.Slice(i * size, size));
        }
    }

    /// <summary>Decodes soft frames of one length that lie end to end.</summary>
    /// <param name="soft">The soft values.</param>
    /// <param name="frames">Room for exactly as many frames.</param>
    /// <param name="results">One for each frame.</param>
    public void DecodeBatch(ReadOnlySpan<short> soft, Span<byte> frames, Span<DecodeResult> results)
    {
        int length = ShareOf(soft.Length, results.Length, nameof(soft));
        int size = Bits.BytesFor(length);
        if (frames.Length != size * results.Length)
        {
            throw new ArgumentException($"{frames.Length} bytes, but the frames take {size * results.Length}", nameof(frames));
        }

        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Decode(soft.Slice(i * length, length), frames.Slice(i * size, size));
        }
    }

    /// <summary>Declares bits that are known. They take their values in every later frame, and are never guessed.</summary>
    /// <param name="mask">A 1 at each known position, from the start of the frame. Empty removes all pins.</param>
    /// <param name="values">Their values, in the same layout.</param>
    public void Pin(ReadOnlySpan<byte> mask, ReadOnlySpan<byte> values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, mask.Length, nameof(values));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(mask.Length, Code.FrameBytes, nameof(mask));
        mask.CopyTo(_second);
        values.CopyTo(_frame);
        _core.Pin(_second, _frame, mask.Length);
    }

    /// <summary>Accepts only repairs that give a field one of some values. Frames that arrive clean always pass.</summary>
    /// <param name="start">The position of the field's highest bit.</param>
    /// <param name="width">Its bits, up to 32. Zero removes the rule.</param>
    /// <param name="values">The known values, which are copied.</param>
    public void RequireField(int start, int width, ReadOnlySpan<uint> values)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)width, (uint)RequiredField.MaxWidth, nameof(width));
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Code.Length - width);
        uint[] sorted = values.ToArray();
        Array.Sort(sorted);
        _core.RequireField(start, width, sorted, sorted.Length);
        _core.FixRequiredValues();
    }

    /// <summary>
    /// Replaces an <c>rlc</c> code, in this decoder alone, with one drawn by ChaCha20 for one frame.
    /// This is neither encryption nor authentication: the message is sent as it is.
    /// </summary>
    /// <param name="key">The 32 bytes that sender and receiver share.</param>
    /// <param name="frameCounter">The number of the frame.</param>
    /// <exception cref="InvalidOperationException">The code is not an <c>rlc</c>, or <see cref="DecoderOptions.GuaranteedOnly"/> is set.</exception>
    public void Rekey(ReadOnlySpan<byte> key, ulong frameCounter)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(key.Length, ChaCha20.KeyBytes, nameof(key));
        if (_guarantee is not null && Code.MayBeRandom)
        {
            throw new InvalidOperationException(NoFreshGuarantee);
        }

        if (_ownTable is null)
        {
            if (!Code.MayBeRandom || !_core.CanRedraw())
            {
                throw new InvalidOperationException($"{Code.Spec} cannot be drawn afresh; use rlc:{Code.Length},{Code.MessageLength}");
            }

            _ownTable = Code.Table.ToArray();
        }

        key.CopyTo(_key);
        ChaCha20.SetKey(_stream, _key, 0);
        _core.Redraw(_ownTable, _stream, frameCounter);
    }

    /// <summary>As <see cref="BlockCode.Encode"/>, but faster, and under the latest <see cref="Rekey"/>.</summary>
    /// <param name="message">The message.</param>
    /// <param name="codeword">Room for the codeword.</param>
    public int Encode(ReadOnlySpan<byte> message, Span<byte> codeword)
    {
        if (message.Length > Code.MessageBytes || !_core.SetMessageBytes(message.Length))
        {
            throw Code.WrongMessageSize(message.Length, nameof(message));
        }

        message.CopyTo(_second);
        _core.Encode(_second, _frame);
        return BlockCode.CopyOut(_frame, _core.FrameBytes, codeword, nameof(codeword));
    }

    /// <summary>For tests: searches by weight in this way alone.</summary>
    internal void Force(Strategy strategy) => _core.Force(strategy);

    private static int ShareOf(int total, int frameCount, string name) =>
        frameCount != 0 && total % frameCount == 0 ? total / frameCount
        : total == 0 ? 0
        : throw new ArgumentException($"{total} values do not make {frameCount} frames of one length", name);

    private void SelectFrame(ReadOnlySpan<byte> frame)
    {
        if (!_core.SetFrameBytes(frame.Length))
        {
            throw Code.WrongFrameSize(frame.Length, nameof(frame));
        }
    }

    private Span<short> RoomFor<T>(ReadOnlySpan<T> soft) => soft.Length == _core.Length || _core.SetLength(soft.Length)
        ? _soft
        : throw Code.WrongSoftCount(soft.Length, nameof(soft));

    private DecodeResult DecodeHeldValues(Span<byte> frame)
    {
        KeepGuarantee(isHard: false);
        _core.DecodeSoft(_soft, _frame, ref _outcome);
        BlockCode.CopyOut(_frame, _core.FrameBytes, frame, nameof(frame));
        return new DecodeResult(in _outcome);
    }

    private void KeepGuarantee(bool isHard)
    {
        if (_guarantee?.DistanceAt(_core.Length, isHard) is int distance && distance != _distance)
        {
            ConfigureCore(distance);
        }
    }

    // No frame is allowed more than the shortest with a mask.
    private void AllowTheMost() =>
        ConfigureCore(_guarantee?.DistanceAt(Code.HasVaryingLength ? Code.CheckBits + 8 : Code.Length, isHard: false) ?? 0);

    private void ConfigureCore(int distance)
    {
        Settings settings = _settings;
        settings.KeepWithin(_distance = distance);
        _core.Configure(ref settings);
    }

    private DecodeResult Finish(Span<byte> frame)
    {
        _frame.AsSpan(0, frame.Length).CopyTo(frame);
        return new DecodeResult(in _outcome);
    }

    private sealed class FilterAdapter(ICodewordFilter filter) : ICandidateTest
    {
        public bool Accepts(byte[] frame, int length, int flips) => filter.Accepts(frame.AsSpan(0, Bits.BytesFor(length)), flips);
    }
}
