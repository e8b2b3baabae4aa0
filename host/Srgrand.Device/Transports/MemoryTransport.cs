namespace Srgrand.Device.Transports;

/// <summary>One end of a wire between two threads.</summary>
internal sealed class MemoryTransport : ITransport
{
    private readonly Wire incoming;
    private readonly Wire outgoing;

    private MemoryTransport(string name, Wire incoming, Wire outgoing)
    {
        Name = name;
        this.incoming = incoming;
        this.outgoing = outgoing;
    }

    public string Name { get; }

    public static (MemoryTransport Near, MemoryTransport Far) CreatePair(string name)
    {
        Wire there = new(), back = new();
        return (new MemoryTransport(name, back, there), new MemoryTransport(name, there, back));
    }

    public int Read(byte[] buffer, TimeSpan timeout)
    {
        lock (incoming)
        {
            if (incoming.Count == 0 && !incoming.IsCut)
            {
                Monitor.Wait(incoming, timeout);
            }

            int count = 0;
            while (count < buffer.Length && incoming.TryDequeue(out byte next))
            {
                buffer[count++] = next;
            }

            return count == 0 && incoming.IsCut ? throw new EndOfStreamException($"{Name}: the other end has stopped") : count;
        }
    }

    public void Write(byte[] buffer, int count)
    {
        lock (outgoing)
        {
            foreach (byte next in buffer.AsSpan(0, count))
            {
                outgoing.Enqueue(next);
            }

            Monitor.Pulse(outgoing);
        }
    }

    public void Dispose()
    {
        lock (outgoing)
        {
            outgoing.IsCut = true;
            Monitor.Pulse(outgoing);
        }
    }

    private sealed class Wire : Queue<byte>
    {
        public bool IsCut { get; set; }
    }
}
