using System.IO.Ports;
using Microsoft.Win32.SafeHandles;

namespace Srgrand.Device.Transports;

/// <summary>The link over a serial device: eight data bits, no parity, one stop bit, no flow control.</summary>
internal sealed class SerialTransport : ITransport
{
    private const string BusyAdvice = "the port is busy; close the program that has it open";

    private readonly SerialPort port;
    private readonly SafeFileHandle? claim;

    public SerialTransport(string name, int baudRate)
    {
        Name = name;
        if (!PortLock.TryTake(name, out claim))
        {
            claim?.Dispose();
            throw new IOException($"{name}: {BusyAdvice}");
        }

        port = new SerialPort(name, baudRate) { WriteTimeout = (int)Port.WriteTimeout.TotalMilliseconds, ReadBufferSize = 1 << 16 };
        try
        {
            port.Open();
        }
        catch (Exception e) when (e is UnauthorizedAccessException or IOException or ArgumentException or InvalidOperationException)
        {
            Dispose();
            throw new IOException($"{name}: {Explain(e, baudRate)}", e);
        }
    }

    public string Name { get; }

    public string Advice(string baudRate) =>
        $"check the power, that TX goes to the board's RX and RX to its TX, and the baud rate ({baudRate})";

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

        claim?.Dispose();
    }

    private static bool IsLoss(Exception e) => e is IOException or InvalidOperationException or UnauthorizedAccessException or OperationCanceledException;

    private IOException Lost(Exception cause) => new($"{Name}: the port stopped working ({cause.Message.TrimEnd('.')}); was it unplugged?", cause);

    private string Explain(Exception failure, int baudRate)
    {
        const int Denied = 13;
        const int Busy = 16;
        string[] present = SerialPort.GetPortNames();
        if (OperatingSystem.IsWindows() ? !present.Contains(Name, StringComparer.OrdinalIgnoreCase) : !Path.Exists(Name))
        {
            string choices = present.Length == 0 ? "this computer has no serial port" : $"this computer has {string.Join(", ", present.Order().Take(8))}";
            return $"no such port ({choices}); a port is a serial device, tcp://HOST:PORT or 'emulator'";
        }

        // On Unix the inner exception carries the error number. Windows denies access only to a port that is in use.
        return failure.InnerException?.HResult == Busy || (OperatingSystem.IsWindows() && failure is UnauthorizedAccessException) ? BusyAdvice
            : failure.InnerException?.HResult == Denied ? "no permission to open the port; on Linux, join the group that owns it, usually dialout"
            : $"not a serial port, or one that cannot run at {baudRate} baud";
    }
}
