namespace Srgrand.Device.Transports;

/// <summary>A two-way stream of bytes. A failure is an <see cref="IOException"/> whose message names the port.</summary>
internal interface ITransport : IDisposable
{
    /// <summary>The port as the user wrote it.</summary>
    string Name { get; }

    /// <summary>What to check when nothing comes from the other end, given the name of the baud rate's setting.</summary>
    string Advice(string baudRate) => "check that the device is running";

    /// <summary>Returns the bytes at hand, after waiting for the first. Returns 0 if none came in time.</summary>
    int Read(byte[] buffer, TimeSpan timeout);

    void Write(byte[] buffer, int count);
}
