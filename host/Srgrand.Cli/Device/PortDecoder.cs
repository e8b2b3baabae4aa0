using Srgrand.Cli.Decoding;
using Srgrand.Cli.Frames;
using Srgrand.Device.Client;

namespace Srgrand.Cli.Device;

/// <summary>The back end of <c>decode --port</c>.</summary>
internal sealed class PortDecoder : IFrameDecoder
{
    private readonly DeviceClient device;
    private readonly RemoteDecoder decoder;
    private readonly FreshKey? key;

    /// <summary>Takes over the device, even if this throws.</summary>
    public PortDecoder(DeviceClient device, DecoderSetup setup, ResultSink sink)
    {
        this.device = device;
        key = setup.Key;
        DeviceConfiguration configuration = new(setup.Code, setup.Options)
        {
            PinMask = setup.Pins?.Mask ?? [],
            PinValues = setup.Pins?.Values ?? [],
            Field = setup.Field is { } field ? (field.Start, field.Width, field.Values) : (0, 0, []),
            Key = key?.Bytes,
        };
        try
        {
            decoder = new RemoteDecoder(device, configuration, reply => sink(reply.Result, reply.Frame));
        }
        catch
        {
            device.Dispose();
            throw;
        }
    }

    public void Submit(ReceivedFrame frame)
    {
        decoder.Counter = key?.CounterOf(frame.Number) ?? 0;
        switch (frame.Kind)
        {
            case FrameKind.Hard:
                decoder.Submit(frame.Bytes);
                break;
            case FrameKind.Masked:
                decoder.Submit(frame.Bytes, frame.Mask);
                break;
            default:
                decoder.Submit(frame.Soft);
                break;
        }
    }

    public void Drain() => decoder.Drain();

    public void Dispose() => device.Dispose();
}
