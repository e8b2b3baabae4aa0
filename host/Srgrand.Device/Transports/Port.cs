using Srgrand.Device.Emulation;

namespace Srgrand.Device.Transports;

/// <summary>What <c>--port</c> names: a serial device, a TCP address, or an emulator in this process.</summary>
internal static class Port
{
    public const string EmulatorName = "emulator";
    public const int DefaultBaudRate = 115200;

    public static readonly TimeSpan WriteTimeout = TimeSpan.FromSeconds(30);

    public static ITransport Open(string name, int baudRate = DefaultBaudRate)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new FormatException("the port's name is empty; a port is a serial device, tcp://HOST:PORT or 'emulator'");
        }

        return name.Equals(EmulatorName, StringComparison.OrdinalIgnoreCase) ? Emulator.StartInProcess()
            : TcpTransport.IsAddress(name) ? TcpTransport.Connect(name)
            : new SerialTransport(name, baudRate);
    }
}
