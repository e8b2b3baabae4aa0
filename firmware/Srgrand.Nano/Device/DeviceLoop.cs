using Srgrand.Core.Link;

namespace Srgrand.Device;

/// <summary>Serves the link protocol, or decodes a stream, on any port. It allocates only when a host sets a code or options.</summary>
public sealed class DeviceLoop
{
    private const int ChunkBytes = 256;

    private readonly DeviceSettings settings;
    private readonly byte[] input = new byte[ChunkBytes];
    private Powered? device;

    /// <summary>Starts the device with its power-up code and mode.</summary>
    /// <exception cref="ArgumentException">A limit is out of range, or a power-up request was refused.</exception>
    public DeviceLoop(DeviceSettings settings)
    {
        if (settings.MaxRequest is < LinkServer.SmallestRequest or > LinkServer.LargestRequest
            || settings.ReceiveBuffer < 1 || settings.Memory is < 1 or > 1 << 30 || settings.QueryLimit == 0)
        {
            throw new ArgumentException("MaxRequest must be from 64 to 8204, Memory from 1 to 2^30, and ReceiveBuffer and QueryLimit above 0.");
        }

        this.settings = settings;
        Reset();
    }

    /// <summary>Serves the port for ever.</summary>
    public void Run(IBytePort port)
    {
        while (true)
        {
            Step(port);
        }
    }

    /// <summary>Reads from the port once, and answers every request that this completes.</summary>
    public void Step(IBytePort port)
    {
        int end = port.Read(input);
        try
        {
            Serve(ref device!.Server, port, end);
        }
        catch (OutOfMemoryException)
        {
            // The settings promised more heap than there is. The host sees a reset.
            Reset();
        }
    }

    private void Serve(ref LinkServer server, IBytePort port, int end)
    {
        for (int next = 0; next < end;)
        {
            next = server.Receive(input, next, end);
            if (server.OutputBytes != 0)
            {
                port.Write(server.Output, server.OutputBytes);
            }
        }
    }

    private void Reset()
    {
        // The old buffers must be garbage before the new ones are taken.
        device = null;
        device = new Powered();
        ref LinkServer server = ref device.Server;
        server.Window = settings.ReceiveBuffer;
        server.MaxRequest = settings.MaxRequest;
        server.QueryLimit = settings.QueryLimit;
        server.NameBytes = settings.Name.Length;
        server.Name = new byte[server.NameBytes];
        for (int i = 0; i < server.NameBytes; i++)
        {
            server.Name[i] = (byte)settings.Name[i];
        }

        server.Start(settings.Memory);
        int error = (int)server.PowerUp(settings.PowerUp, settings.PowerUp.Length);
        if (error != 0)
        {
            throw new ArgumentException("A power-up request was refused with link error " + (object)error + ".");
        }
    }

    /// <summary>All that a reset loses.</summary>
    private sealed class Powered
    {
        public LinkServer Server;
    }
}
