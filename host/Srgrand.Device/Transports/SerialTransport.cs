using System.IO.Ports;

namespace Srgrand.Device.Transports;

/// <summary>The link over a serial device: eight data bits, no parity, one stop bit, no flow control.</summary>
internal sealed class SerialTransport : ITransport
{
    private readonly SerialPort port;

    public SerialTransport(string name, int baudRate)
    {
        Name = name;
        port = new SerialPort(name, baudRate) { WriteTimeout = (int)Port.WriteTimeout.TotalMilliseconds, ReadBufferSize = 1 << 16 };
        try
        {
            port.Open();
        }
        catch (Exception e) when (e is UnauthorizedAccessException or IOException or ArgumentException or InvalidOperationException)
        {
            port.Dispose();
            throw new IOException($"{name}: {Explain(e, baudRate)}", e);
        }
    }

    public string Name { get; }

    public string Advice => "check the power, that TX goes to the board's RX and RX to its TX, and the baud rate (--baud)";

    public int Read(byte[] buffer, TimeSpan timeout)
    {
        try
        {
            port.ReadTimeout = Math.Max(1, (int)timeout.TotalMilliseconds);
            return port.Read(buffer, 0, buffer.Length);
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception e) when (IsLoss(e))
        {
            throw Lost(e);
        }
    }

    public void Write(byte[] buffer, int count)
    {
        try
        {
            port.Write(buffer, 0, count);
        }
        catch (Exception e) when (e is TimeoutException || IsLoss(e))
        {
            throw Lost(e);
        }
    }

    public void Dispose()
    {
        try
        {
            port.Dispose();
        }
        catch (Exception e) when (IsLoss(e))
        {
            // An unplugged adapter cannot be drained, and there is nothing left to save.
        }
    }

    private static bool IsLoss(Exception e) => e is IOException or InvalidOperationException or UnauthorizedAccessException or OperationCanceledException;

    private IOException Lost(Exception cause) => new($"{Name}: the port stopped working ({cause.Message.TrimEnd('.')}); was it unplugged?", cause);

    private string Explain(Exception failure, int baudRate)
    {
        const int Busy = 16;
        string[] present = SerialPort.GetPortNames();
        if (OperatingSystem.IsWindows() ? !present.Contains(Name, StringComparer.OrdinalIgnoreCase) : !Path.Exists(Name))
        {
            string choices = present.Length == 0 ? "this computer has no serial port" : $"this computer has {string.Join(", ", present.Order().Take(8))}";
            return $"no such port ({choices}); a port is a serial device, tcp://HOST:PORT or 'emulator'";
        }

        return failure switch
        {
            UnauthorizedAccessException when OperatingSystem.IsWindows() || failure.InnerException is IOException { HResult: Busy } or IOException { HResult: 11 } =>
                "the port is busy; close the program that has it open",
            UnauthorizedAccessException when !Directory.Exists(Name) => "no permission to open the port; on Linux, join the group that owns it, usually dialout",
            _ => $"not a serial port, or one that cannot run at {baudRate} baud",
        };
    }
}
