using System.Net;
using System.Net.Sockets;

namespace Srgrand.Device.Transports;

/// <summary>The link over TCP: to the emulator, to QEMU's UART, or to a serial server.</summary>
internal sealed class TcpTransport : ITransport
{
    private const string Scheme = "tcp://";
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(3);

    private readonly Socket socket;

    public TcpTransport(Socket socket, string name)
    {
        this.socket = socket;
        socket.NoDelay = true;
        socket.SendTimeout = (int)Port.WriteTimeout.TotalMilliseconds;
        Name = name;
    }

    public string Name { get; }

    public string Advice(string baudRate) =>
        "check that a decoder listens there, and that no other host is connected to it";

    public static bool IsAddress(string port) => port.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase);

    public static TcpTransport Connect(string address)
    {
        Uri uri = Parse(address);
        Socket socket = new(SocketType.Stream, ProtocolType.Tcp);
        try
        {
            // An asynchronous connect would leave the socket non-blocking, and every later read slower.
            if (!Task.Run(() => socket.Connect(uri.DnsSafeHost, uri.Port)).Wait(ConnectTimeout))
            {
                throw new IOException($"{address}: no connection within {ConnectTimeout.TotalSeconds} s; check the address");
            }

            return new TcpTransport(socket, address);
        }
        catch (Exception e)
        {
            socket.Dispose();
            if (e.InnerException is not SocketException cause)
            {
                throw;
            }

            throw new IOException(
                cause.SocketErrorCode == SocketError.ConnectionRefused
                    ? $"{address}: nothing is listening there; start 'srgrand emulate --listen {address}' first"
                    : $"{address}: cannot connect: {cause.Message}",
                cause);
        }
    }

    /// <summary>Listens on loopback only, since the link has no authentication. Port 0 takes any free one.</summary>
    public static Socket Listen(string address)
    {
        Uri uri = Parse(address);
        IPAddress? host = uri.DnsSafeHost == "localhost" ? IPAddress.Loopback : IPAddress.TryParse(uri.DnsSafeHost, out IPAddress? parsed) ? parsed : null;
        if (host is null || !IPAddress.IsLoopback(host))
        {
            throw new FormatException($"{address}: the link has no authentication, so the emulator listens on loopback only; use tcp://127.0.0.1:{uri.Port}");
        }

        Socket listener = new(host.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            listener.Bind(new IPEndPoint(host, uri.Port));
            listener.Listen();
            return listener;
        }
        catch (SocketException e)
        {
            listener.Dispose();
            throw new IOException($"{address}: cannot listen ({e.Message}); choose another port, or 0 for any free one", e);
        }
    }

    public int Read(byte[] buffer, TimeSpan timeout)
    {
        try
        {
            if (!socket.Poll(timeout, SelectMode.SelectRead))
            {
                return 0;
            }

            int count = socket.Receive(buffer);
            return count > 0 ? count : throw new EndOfStreamException($"{Name}: the other end closed the connection");
        }
        catch (SocketException e)
        {
            throw Broken(e);
        }
    }

    public void Write(byte[] buffer, int count)
    {
        try
        {
            socket.Send(buffer.AsSpan(0, count));
        }
        catch (SocketException e)
        {
            throw Broken(e);
        }
    }

    public void Dispose() => socket.Dispose();

    private static Uri Parse(string address) =>
        IsAddress(address) && Uri.TryCreate(address, UriKind.Absolute, out Uri? uri) && uri is { Port: >= 0, PathAndQuery: "/", UserInfo: "" }
            ? uri
            : throw new FormatException($"{address}: not an address; write it as tcp://127.0.0.1:5555");

    private IOException Broken(SocketException cause) => new($"{Name}: the connection broke: {cause.Message}", cause);
}
