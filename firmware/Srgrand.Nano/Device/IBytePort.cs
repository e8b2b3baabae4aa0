namespace Srgrand.Device;

/// <summary>The wire that a <see cref="DeviceLoop"/> serves, usually a UART. Neither method should allocate.</summary>
partial interface IBytePort
{
    /// <summary>Waits for input, puts the bytes at hand at the start of the buffer, and returns their number, which may be 0.</summary>
    int Read(byte[] buffer);

    /// <summary>Sends the first bytes of the buffer, which is reused once this returns.</summary>
    void Write(byte[] buffer, int count);
}
