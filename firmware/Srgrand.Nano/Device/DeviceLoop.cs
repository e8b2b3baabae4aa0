using Srgrand.Core.Link;

namespace Srgrand.Device;

/// <summary>
/// Serves the link protocol, or decodes a stream, on any port. It allocates only when a host sets a code or options.
/// On a runtime that was built with Srgrand.Interop it runs natively, and takes all its memory at the start.
/// </summary>
sealed partial class DeviceLoop
{
    private const int ChunkBytes = 256;

    private readonly DeviceSettings settings;
    private readonly byte[] input = new byte[ChunkBytes];
    private ILinkEnd? link;

    // What the settings promise, until the heap has shown that it has less.
    private int memory;

    /// <summary>Starts the device with its power-up code and mode.</summary>
    /// <exception cref="ArgumentException">A limit is out of range, or a power-up request was refused.</exception>
    public DeviceLoop(DeviceSettings settings)
    {
        this.settings = settings ?? throw BadArgument.Null(nameof(settings));
        settings.Check(nameof(settings));
        memory = settings.Memory;
        LinkError error = Start();
        if (error != LinkError.None)
        {
            throw Refusal(error);
        }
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
        if (port is null)
        {
            throw BadArgument.Null(nameof(port));
        }

        int end = port.Read(input);
        try
        {
            link!.Serve(input, end, port);
        }
        catch (OutOfMemoryException)
        {
            Reset();
        }
    }

    private static ArgumentException Refusal(LinkError error) =>
        BadArgument.Property(
            nameof(settings), nameof(settings.PowerUp), "has a request that was refused with link error " + (int)error);

    // A quarter is left for the objects' headers, and for a new buffer beside the one that it replaces.
    private static int Lowered(int bytes) => bytes - ((bytes + 3) >> 2);

    // The host sees a reset and asks again, and this time gets a smaller workspace or a refusal.
    private void Reset()
    {
        int before = memory;
        PromiseLess();
        if (Start() == LinkError.None)
        {
            return;
        }

        // The power-up code needs more than that. The promise must still fall, or the same request would fail for ever.
        memory = Lowered(before);
        if (Start() == LinkError.None)
        {
            return;
        }

        // The power-up code has had this much before.
        memory = before;
        LinkError error = Start();
        if (error != LinkError.None)
        {
            throw Refusal(error);
        }
    }

    private void PromiseLess()
    {
        int tried = link!.Memory;
        memory = Lowered(tried > 0 && tried < memory ? tried : memory);
    }

    private LinkError Start()
    {
        while (true)
        {
            // The old buffers must be garbage before the new ones are taken.
            link = null;
            StartNatively(ref link);
            if (link is not null)
            {
                return LinkError.None;
            }

            link = new ManagedLinkEnd(settings, memory);
            try
            {
                return ((ManagedLinkEnd)link).PowerUp(settings.PowerUp);
            }
            catch (OutOfMemoryException)
            {
                if (memory == 0)
                {
                    throw;
                }

                PromiseLess();
            }
        }
    }

    partial void StartNatively(ref ILinkEnd? started);
}
