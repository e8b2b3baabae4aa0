namespace Srgrand.Device;

/// <summary>
/// A port that writes a zero twice a second while its device works on a slow frame, so that a host goes on waiting.
/// The zeros come from a timer's thread, but never during another call to the port. It is for link mode only, and of
/// no use to a native device, which lets no timer run during a frame.
/// </summary>
sealed partial class BusySignal : IBytePort, IDisposable
{
    internal const int PeriodMilliseconds = 500;

    private readonly IBytePort port;
    private readonly byte[] zero = [0];
    private readonly Timer timer;

    // The device is busy from one read's end to the next one's start, and overdue after a whole period of it.
    private bool isBusy;
    private bool isOverdue;

    /// <summary>Starts to watch the device that will be served through this port.</summary>
    public BusySignal(IBytePort port)
        : this(port, PeriodMilliseconds)
    {
    }

    internal BusySignal(IBytePort port, int period)
    {
        this.port = port ?? throw BadArgument.Null(nameof(port));
        timer = new Timer(_ => Tick(), null, period, period);
    }

    /// <inheritdoc/>
    public int Read(byte[] buffer)
    {
        lock (zero)
        {
            isBusy = false;
        }

        int count = port.Read(buffer);
        isOverdue = false;
        isBusy = true;
        return count;
    }

    /// <inheritdoc/>
    public void Write(byte[] buffer, int count)
    {
        lock (zero)
        {
            isOverdue = false;
            port.Write(buffer, count);
        }
    }

    /// <summary>Stops the zeros, so that a device whose loop has ended does not look busy.</summary>
    public void Dispose()
    {
        timer.Dispose();
        lock (zero)
        {
            isBusy = false;
        }
    }

    internal void Tick()
    {
        lock (zero)
        {
            try
            {
                if (isBusy && isOverdue)
                {
                    port.Write(zero, 1);
                }
            }
            catch (Exception)
            {
                // Nobody could handle it on this thread, and the device loop will meet it on its own.
                isBusy = false;
            }

            isOverdue = true;
        }
    }
}
