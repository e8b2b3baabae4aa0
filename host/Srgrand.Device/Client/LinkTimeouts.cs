namespace Srgrand.Device.Client;

/// <summary>How long a host waits.</summary>
internal sealed record LinkTimeouts
{
    public static readonly TimeSpan Longest = TimeSpan.FromDays(1);

    /// <summary>For the first answer. A board may be starting up, since opening a USB bridge often resets it.</summary>
    public TimeSpan Connect { get; init; } = TimeSpan.FromSeconds(4);

    /// <summary>For any later answer, or for the next sign that the device is busy.</summary>
    public TimeSpan Silence { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Before asking whether a request was lost. Each further wait is longer.</summary>
    public TimeSpan FirstProbe { get; init; } = TimeSpan.FromMilliseconds(100);

    /// <summary>How long a device may be busy with one request before <see cref="OnLongWait"/> is called.</summary>
    public TimeSpan LongWait { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Gets a note for the user, once in a connection.</summary>
    public Action<string>? OnLongWait { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The same with one limit on all silence, if one is given.</summary>
    public LinkTimeouts Allowing(TimeSpan? silence) =>
        silence is TimeSpan limit ? this with { Connect = limit, Silence = limit } : this;
}
