using Srgrand.Device.Emulation;

namespace Srgrand.Device.Tests.Support;

/// <summary>A device loop on a perfect wire, driven one write at a time.</summary>
internal sealed class Bench(DeviceSettings? settings = null) : IBytePort
{
    private readonly DeviceLoop loop = new(settings ?? Emulator.Unlimited);
    private readonly Queue<byte> input = new();
    private readonly List<byte> output = [];
    private ushort sequence;

    /// <summary>Makes the next write fail as a full heap would.</summary>
    public bool RunsOutOfHeap { get; set; }

    /// <summary>The packets in what a device wrote. All of them must be sound.</summary>
    public static List<(RequestType Type, int Sequence, byte[] Body)> Packets(byte[] wire)
    {
        List<(RequestType, int, byte[])> packets = [];
        PacketReceiver receiver = new() { Buffer = new byte[wire.Length], Capacity = wire.Length };
        for (int next = 0; next < wire.Length;)
        {
            next = receiver.Take(wire, next, wire.Length);
            Assert.NotEqual(0, receiver.BodyEnd);
            packets.Add(((RequestType)receiver.Buffer[Packet.TypeAt], BitConverter.ToUInt16(receiver.Buffer, Packet.SequenceAt), receiver.Buffer[Packet.BodyAt..receiver.BodyEnd]));
        }

        return packets;
    }

    /// <summary>Everything that the device writes in answer to some bytes.</summary>
    public byte[] Feed(IEnumerable<byte> bytes)
    {
        output.Clear();
        bytes.ToList().ForEach(input.Enqueue);
        while (input.Count > 0)
        {
            loop.Step(this);
        }

        return [.. output];
    }

    public Exchange Call(RequestType type, byte[] body) => Call(new Exchange(type, body));

    public Exchange Call(Exchange exchange)
    {
        (RequestType type, int echoed, byte[] body) = Assert.Single(Packets(Feed(PacketStream.Seal(exchange.Type, ++sequence, exchange.Body))));
        Assert.Equal(sequence, echoed);
        Assert.Contains(type, new[] { exchange.Type | RequestType.Reply, RequestType.Error });
        exchange.Reopen();
        exchange.Answer(type, body);
        return exchange;
    }

    public Bench Configured(DeviceConfiguration configuration)
    {
        Assert.All([.. configuration.CodeRequests(LinkServer.SmallestRequest), configuration.OptionRequest(0)], request => Assert.Equal(LinkError.None, Call(request).Error));
        return this;
    }

    public ReplyFields Ask(RequestType type) => new(Call(type, []).Reply!);

    int IBytePort.Read(byte[] buffer)
    {
        int count = 0;
        while (count < buffer.Length && input.TryDequeue(out byte next))
        {
            buffer[count++] = next;
        }

        return count;
    }

    void IBytePort.Write(byte[] buffer, int count)
    {
        if (RunsOutOfHeap)
        {
            RunsOutOfHeap = false;
            throw new InsufficientMemoryException();
        }

        output.AddRange(buffer.AsSpan(0, count));
    }
}
