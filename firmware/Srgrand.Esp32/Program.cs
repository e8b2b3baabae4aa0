using Srgrand.Device;

namespace Srgrand.Esp32;

internal static class Program
{
    public static void Main()
    {
        DeviceSettings settings = Board.CreateSettings();
        DeviceLoop loop = new(settings);
        System.Console.WriteLine("Srgrand is configured for " + Board.Name + ", opening " + Board.Port);
        loop.Run(Uart.Open(settings.ReceiveBuffer));
    }
}
