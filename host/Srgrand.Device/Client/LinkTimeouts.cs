namespace Srgrand.Device.Client;

/// <summary>How long a host waits.</summary>
internal sealed record LinkTimeouts
{
    /// <summary>For the first answer. A board may be starting up, since opening a USB bridge often resets it.</summary>
    public TimeSpan Connect { get; init; } = TimeSpan.FromSeconds(4);

    /// <summary>For any later answer, and so for the slowest frame.</summary>
    public TimeSpan Silence { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Before asking whether a request was lost. Each further wait is longer.</summary>
    public TimeSpan FirstProbe { get; init; } = TimeSpan.FromMilliseconds(100);

    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
