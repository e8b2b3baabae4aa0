using Srgrand.Core.Arithmetic;
using Srgrand.Device.Client;
using Srgrand.Device.Transports;

namespace Srgrand.Device;

/// <summary>
/// Repairs frames on a device, with the results that a <see cref="Decoder"/> would give. Lost bytes and resets of the
/// device are recovered from. After an <see cref="IOException"/> the port is closed: connect again. Calls wait for the
/// device's answer, and must come from one thread at a time.
/// </summary>
public sealed class DeviceDecoder : IDisposable
{
    private readonly DeviceClient client;
    private FrameBatches? batches;
    private IOException? failure;
    private bool isDisposed;

    internal DeviceDecoder(DeviceClient client)
    {
        this.client = client;
        Info = new DeviceInfo(client.Identity);
    }

    private delegate void Sender<T>(ReadOnlySpan<T> evidence, Span<byte> frames, Span<DecodeResult> results, string name);

    /// <summary>The device's name and limits.</summary>
    public DeviceInfo Info { get; }

    /// <summary>Opens a port, and waits for the device to answer.</summary>
    /// <param name="port">
    /// A serial port such as <c>/dev/ttyUSB0</c> or <c>COM5</c>, <c>tcp://HOST:PORT</c>, or <c>emulator</c> for a device
    /// inside this process.
    /// </param>
    /// <param name="options">The options, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The port's name is malformed, or an option is out of range.</exception>
    /// <exception cref="IOException">The port cannot be opened, or no device answers.</exception>
    public static DeviceDecoder Connect(string port, ConnectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(port);
        options ??= new ConnectionOptions();
        if (options.BaudRate < 1 || options.Timeout <= TimeSpan.Zero || options.Timeout > LinkTimeouts.Longest)
        {
            throw new ArgumentException(
                options.BaudRate < 1 ? "BaudRate must be above 0" : "Timeout must be above 0 and at most a day",
                nameof(options));
        }

        try
        {
            LinkTimeouts timeouts = new LinkTimeouts().Allowing(options.Timeout);
            return new DeviceDecoder(new DeviceClient(Port.Open(port, options.BaudRate), timeouts, Wording.Library));
        }
        catch (FormatException e)
        {
            throw new ArgumentException(e.Message, nameof(port), e);
        }
    }

    /// <summary>
    /// Sends a code and its options, in place of any earlier ones. A workspace that the device has no room for is
    /// lowered, which changes only <see cref="DecodeResult.Steps"/>. If this throws, no code is set.
    /// </summary>
    /// <param name="code">The code.</param>
    /// <param name="options">The options, or null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range, or the code or an option is past the device's limits.</exception>
    /// <exception cref="IOException">The port broke, or the device stayed silent.</exception>
    public void Configure(BlockCode code, DecoderOptions? options = null)
    {
        CheckOpen();
        batches = null;
        ArgumentNullException.ThrowIfNull(code);
        try
        {
            batches = new FrameBatches(client, new DeviceConfiguration(code, options ?? new DecoderOptions()));
        }
        catch (IOException e)
        {
            Close(e);
            throw;
        }
    }

    /// <summary>Decodes hard bits: any position may be wrong.</summary>
    /// <param name="frame">The frame, which is repaired in place.</param>
    /// <exception cref="ArgumentException">A length does not fit the code, or a frame is too long for the device.</exception>
    /// <exception cref="InvalidOperationException">No code is set.</exception>
    /// <exception cref="IOException">The port broke, or the device stayed silent.</exception>
    public DecodeResult Decode(Span<byte> frame)
    {
        DecodeResult result = default;
        Send<byte>(Ready().DecodeHard, [], frame, new Span<DecodeResult>(ref result), nameof(frame));
        return result;
    }

    /// <summary>Decodes hard bits with a mask.</summary>
    /// <param name="frame">The frame, which is repaired in place.</param>
    /// <param name="mask">As long as the frame, with a 1 at each unreliable position.</param>
    /// <inheritdoc cref="Decode(Span{byte})" path="/exception"/>
    public DecodeResult Decode(Span<byte> frame, ReadOnlySpan<byte> mask)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(mask.Length, frame.Length, nameof(mask));
        DecodeResult result = default;
        Send(Ready().DecodeHard, mask, frame, new Span<DecodeResult>(ref result), nameof(frame));
        return result;
    }

    /// <summary>Decodes soft values. A frame whose values all fit in a byte takes half the time on the wire.</summary>
    /// <param name="soft">One for each position. Negative means 1, and the magnitude is the reliability.</param>
    /// <param name="frame">Room for the codeword or, after a failure, the hard decisions.</param>
    /// <inheritdoc cref="Decode(Span{byte})" path="/exception"/>
    public DecodeResult Decode(ReadOnlySpan<short> soft, Span<byte> frame)
    {
        DecodeResult result = default;
        Send(Ready().DecodeSoft, soft, frame, new Span<DecodeResult>(ref result), nameof(frame));
        return result;
    }

    /// <summary>Decodes signed 8-bit soft values.</summary>
    /// <inheritdoc cref="Decode(ReadOnlySpan{short}, Span{byte})" path="/*[not(self::summary)]"/>
    public DecodeResult DecodeSoft(ReadOnlySpan<sbyte> soft, Span<byte> frame)
    {
        short[] values = new short[soft.Length];
        SoftValues.Convert(soft, Ready().Options, values);
        return Decode(values, frame);
    }

    /// <inheritdoc cref="Decoder.DecodeSoft(ReadOnlySpan{byte}, Span{byte})"/>
    public DecodeResult DecodeSoft(ReadOnlySpan<byte> soft, Span<byte> frame)
    {
        short[] values = new short[soft.Length];
        SoftValues.Convert(soft, Ready().Options, values);
        return Decode(values, frame);
    }

    /// <inheritdoc cref="Decoder.DecodeSoft(ReadOnlySpan{float}, Span{byte}, double?)"/>
    public DecodeResult DecodeSoft(ReadOnlySpan<float> soft, Span<byte> frame, double? gain = null)
    {
        short[] values = new short[soft.Length];
        SoftValues.Convert(soft, Ready().Options, gain, values);
        return Decode(values, frame);
    }

    /// <summary>Decodes frames of one length that lie end to end, and keeps several under way at once.</summary>
    /// <param name="frames">The frames, which are repaired in place. If this throws, none is changed.</param>
    /// <param name="masks">Their masks in the same layout, or empty for hard decoding.</param>
    /// <param name="results">One for each frame.</param>
    /// <inheritdoc cref="Decode(Span{byte})" path="/exception"/>
    public void DecodeBatch(Span<byte> frames, ReadOnlySpan<byte> masks, Span<DecodeResult> results)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(masks.Length, masks.IsEmpty ? 0 : frames.Length, nameof(masks));
        Send(Ready().DecodeHard, masks, frames, results, nameof(frames));
    }

    /// <summary>Decodes soft frames of one length that lie end to end, and keeps several under way at once.</summary>
    /// <param name="soft">The soft values.</param>
    /// <param name="frames">Room for exactly as many frames.</param>
    /// <param name="results">One for each frame.</param>
    /// <inheritdoc cref="Decode(Span{byte})" path="/exception"/>
    public void DecodeBatch(ReadOnlySpan<short> soft, Span<byte> frames, Span<DecodeResult> results)
    {
        int size = results.IsEmpty ? 0 : Bits.BytesFor(soft.Length / results.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(frames.Length, size * results.Length, nameof(frames));
        Send(Ready().DecodeSoft, soft, frames, results, nameof(frames));
    }

    /// <summary>Closes the port. The device keeps running.</summary>
    public void Dispose()
    {
        isDisposed = true;
        client.Dispose();
    }

    // The evidence is masks or soft values, and the name is that of the caller's argument for the frames.
    private void Send<T>(
        Sender<T> sender, ReadOnlySpan<T> evidence, Span<byte> frames, Span<DecodeResult> results, string name)
    {
        try
        {
            sender(evidence, frames, results, name);
        }
        catch (IOException e)
        {
            Close(e);
            throw;
        }
    }

    private FrameBatches Ready()
    {
        CheckOpen();
        return batches ?? throw new InvalidOperationException($"{client.Name}: no code is set; call {nameof(Configure)} first");
    }

    private void CheckOpen()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if (failure is not null)
        {
            throw new IOException($"{client.Name}: the connection has failed; connect again", failure);
        }
    }

    // A reply that comes late must never be taken for a later frame's.
    private void Close(IOException cause)
    {
        failure = cause;
        client.Dispose();
    }
}
