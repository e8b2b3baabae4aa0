using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Link;

namespace Srgrand.Device.Client;

/// <summary>
/// Decodes on a device, with as many frames under way as its window holds. Each frame's reply goes to the sink exactly
/// once and in order, whatever the wire loses and however often the device resets.
/// </summary>
internal sealed class RemoteDecoder
{
    private const int MaxResetsWithoutProgress = 100;

    // A shortened code grows by this many bytes at a time.
    private const int GrowthBytes = 8;

    private readonly DeviceClient device;
    private readonly DeviceConfiguration wanted;
    private readonly Guarantee? guarantee;
    private readonly Action<FrameReply> sink;
    private readonly Queue<Exchange> pending = new();
    private DeviceConfiguration loaded;
    private uint configurationId;

    public RemoteDecoder(DeviceClient device, DeviceConfiguration configuration, Action<FrameReply> sink)
    {
        this.device = device;
        this.sink = sink;
        wanted = loaded = configuration;
        guarantee = Guarantee.For(configuration.Code, configuration.Options);
        if (guarantee is not null && configuration.Key is not null)
        {
            throw new ArgumentException("a code that is drawn afresh for each frame has no distance to guarantee");
        }

        try
        {
            configurationId = device.Configure(loaded);
        }
        catch (DeviceMemoryException) when (configuration.Code.HasVaryingLength)
        {
            // Such a code allows frames of hundreds of bytes, and the real ones are usually short.
            Load(GrowthBytes);
        }
    }

    /// <summary>The frame counter of the next request, for a configuration with a key. Each request adds one.</summary>
    public ulong Counter { get; set; }

    public long Resets { get; private set; }

    public void Submit(ReadOnlySpan<byte> frame) => Post(RequestType.DecodeHard, frame, BitsOf(frame));

    public void Submit(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> mask) => Post(RequestType.DecodeMasked, [.. frame, .. mask], BitsOf(frame));

    /// <summary>Sends a byte for each value if that is enough.</summary>
    public void Submit(ReadOnlySpan<short> soft)
    {
        RequestType type = !soft.ContainsAnyExceptInRange<short>(sbyte.MinValue, sbyte.MaxValue) ? RequestType.DecodeSoft8
            : !soft.ContainsAnyExceptInRange<short>(byte.MinValue, byte.MaxValue) ? RequestType.DecodeSoftUnsigned8
            : RequestType.DecodeSoft16;
        Post(type, type == RequestType.DecodeSoft16 ? MemoryMarshal.AsBytes(soft) : Array.ConvertAll(soft.ToArray(), value => (byte)value), soft.Length);
    }

    /// <summary>Waits for every frame submitted.</summary>
    public void Drain()
    {
        while (pending.Count > 0)
        {
            DeliverOldest();
        }
    }

    private int BitsOf(ReadOnlySpan<byte> frame) => wanted.Code.Length + (8 * (frame.Length - wanted.Code.FrameBytes));

    private void KeepWithin(int distance)
    {
        if (distance != loaded.Distance)
        {
            Drain();
            DeviceConfiguration changed = loaded with { Distance = distance };
            configurationId = device.ChangeOptions(changed);
            loaded = changed;
        }
    }

    private void Load(int frameBytes)
    {
        // If the device refuses this one, the next frame finds the last one gone, and loads that again.
        DeviceConfiguration grown = wanted.Shortened((frameBytes + GrowthBytes - 1) / GrowthBytes * GrowthBytes);
        configurationId = device.Configure(grown);
        loaded = grown;
    }

    private void Post(RequestType type, ReadOnlySpan<byte> payload, int bits)
    {
        int frameBytes = Bits.BytesFor(bits);
        int header = FrameRequests.ConfigurationBytes + (wanted.Key is null ? 0 : FrameRequests.CounterBytes);
        bool outgrown = frameBytes > loaded.Code.FrameBytes && frameBytes <= wanted.Code.FrameBytes;
        if (outgrown || header + payload.Length > device.MaxRequest)
        {
            // Earlier frames get their results first, in case this one is refused.
            Drain();
            device.CheckSize(header + payload.Length, "a frame takes");
            Load(frameBytes);
        }

        KeepWithin(guarantee?.DistanceAt(bits, isHard: type == RequestType.DecodeHard) ?? 0);
        byte[] body = new byte[header + payload.Length];
        BinaryPrimitives.WriteUInt32LittleEndian(body, configurationId);
        if (wanted.Key is not null)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(body.AsSpan(FrameRequests.ConfigurationBytes), Counter++);
        }

        payload.CopyTo(body.AsSpan(header));
        Exchange exchange = new(type, body);
        pending.Enqueue(exchange);
        device.Pipeline.Post(exchange);
        while (pending.TryPeek(out Exchange? oldest) && (device.Pipeline.IsFull || oldest.Reply is not null))
        {
            DeliverOldest();
        }
    }

    private void DeliverOldest()
    {
        Exchange oldest = pending.Peek();
        device.Pipeline.Await(oldest);
        for (int resets = 0; oldest.Error == LinkError.WrongConfiguration; resets++)
        {
            Recover(resets);
            device.Pipeline.Await(oldest);
        }

        pending.Dequeue();
        sink(oldest.Error == LinkError.None ? FrameReply.Parse(oldest.Reply!) : throw device.Refusal(oldest));
    }

    // The configuration's number comes from its content, so the refused requests stand as they are.
    private void Recover(int earlierAttempts)
    {
        foreach (Exchange exchange in pending)
        {
            device.Pipeline.Await(exchange);
        }

        if (earlierAttempts == MaxResetsWithoutProgress || device.Configure(loaded) != configurationId)
        {
            throw device.KeepsResetting();
        }

        Resets++;
        foreach (Exchange exchange in pending.Where(exchange => exchange.Error == LinkError.WrongConfiguration))
        {
            device.Pipeline.Post(exchange);
        }
    }
}
