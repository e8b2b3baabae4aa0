using Srgrand.Device.Transports;

namespace Srgrand.Device;

/// <summary>How a <see cref="DeviceDecoder"/> talks to its device. Every property has a default.</summary>
public sealed record ConnectionOptions
{
    /// <summary>A serial port's rate, which must be the one in the board's profile; by default 115200.</summary>
    public int BaudRate { get; init; } = Port.DefaultBaudRate;

    /// <summary>How long the device may stay silent, up to a day; by default 4 seconds on connecting, and then 30.</summary>
    public TimeSpan? Timeout { get; init; }
}
