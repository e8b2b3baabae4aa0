using System.CommandLine;
using Srgrand.Device.Client;
using Srgrand.Device.Transports;

namespace Srgrand.Cli.Device;

/// <summary><c>--port</c>, and how to talk over it.</summary>
internal sealed class PortOptions(string purpose)
{
    private readonly Option<string?> port = Options.Text("--port", "PORT", $"{purpose}: a serial device, tcp://HOST:PORT, or 'emulator'.");
    private readonly Option<int?> baud = CreateBaud($"The serial device's baud rate. Default: {Port.DefaultBaudRate}.");
    private readonly Option<double?> timeout = Options.Real(
        "--timeout", "SECONDS", "How long the device may stay silent. Default: 4 at first, then 30.", "0.1 to 86400 seconds", seconds => seconds is >= 0.1 and <= 86400);

    public static Option<int?> CreateBaud(string description) => Options.Whole("--baud", "RATE", description, 50, 20_000_000);

    public void AddTo(Command command, bool waitsForAnswers = true)
    {
        command.Add(port);
        command.Add(baud);
        if (waitsForAnswers)
        {
            command.Add(timeout);
        }
    }

    /// <summary>Whether a port was named.</summary>
    public bool AreGiven(ParseResult parsed)
    {
        bool named = parsed.GetValue(port) is not null;
        return named || (parsed.GetValue(baud) is null && parsed.GetValue(timeout) is null) ? named : throw new UsageException("--baud and --timeout need --port");
    }

    public ITransport Open(ParseResult parsed) => Port.Open(
        parsed.GetValue(port) ?? throw new UsageException("--port is needed: a serial device, tcp://HOST:PORT, or 'emulator'"),
        parsed.GetValue(baud) ?? Port.DefaultBaudRate);

    public DeviceClient Connect(ParseResult parsed)
    {
        LinkTimeouts timeouts = new() { OnLongWait = Terminal.Of(parsed).Complain };
        TimeSpan? silence = parsed.GetValue(timeout) is double seconds ? TimeSpan.FromSeconds(seconds) : null;
        return new DeviceClient(Open(parsed), timeouts.Allowing(silence));
    }
}
