namespace Srgrand.Device.Client;

/// <summary>A code and its decoder need more memory than a device has.</summary>
internal sealed class DeviceMemoryException(string message) : ArgumentException(message);
