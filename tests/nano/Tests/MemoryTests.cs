using Srgrand.Core.Link;
using Srgrand.Device;
using static Srgrand.Nano.ScriptedPort;
using Heap = nanoFramework.Runtime.Native.GC;

namespace Srgrand.Nano;

/// <summary>
/// nanoCLR cannot report its garbage. But a dead object survives until a collection, and a collection comes when the
/// heap is full: so work that leaves a dead object alive for longer than it takes to fill the heap allocates nothing.
/// </summary>
[TestClass]
public class MemoryTests
{
    private const int Headroom = 12 * 1024;

    [TestMethod]
    public void The_decoder_allocates_nothing_in_any_order()
    {
        BlockCode code = BlockCode.FromSeed(40, 24, 3);
        Channel channel = new(code, 200, 250);
        byte[] frame = new byte[5], message = new byte[3], key = new byte[32];
        for (PatternOrder order = PatternOrder.Srgrand; order <= PatternOrder.Burst; order++)
        {
            Decoder decoder = new(code, new DecoderOptions { Order = order, MaxQueries = 1000, ComputeConfidence = order > PatternOrder.Grand });
            do
            {
                channel.Next();
            }
            while (decoder.Decode(channel.Soft, frame) != DecodeStatus.Corrected || decoder.Flips < 2);

            AssertAllocatesNothing(() =>
            {
                decoder.Decode(channel.Soft, frame);
                decoder.Decode(frame);
                Array.Copy(channel.Frame, frame, frame.Length);
                decoder.Decode(frame, channel.Mask);
            });
        }

        Decoder fresh = new(code);
        AssertAllocatesNothing(() =>
        {
            fresh.Rekey(key, 1);
            fresh.Encode(message, frame);
            fresh.ExtractMessage(frame, message);
        });
    }

    [TestMethod]
    public void The_device_loop_allocates_nothing_in_either_mode()
    {
        Channel channel = new Channel(Channel.ExtendedBch128(), 100, 300).Next();
        byte[] payload = Join(channel.Frame, channel.Mask);
        byte[] requests = Join(Join(Decode(RequestType.DecodeMasked, 0, payload), Decode(RequestType.DecodeSoft8, 0, new byte[128])), Decode(RequestType.DecodeHard, 7, payload));
        ScriptedPort host = new() { Input = Join(Join(requests, [9, 9, 0]), Request(RequestType.Identify, [])) };
        ScriptedPort modem = new() { Input = Join([1, 0x2D, 0xD4], payload) };
        DeviceLoop link = DeviceLoopTests.PoweredUp([]);
        DeviceLoop stream = DeviceLoopTests.PoweredUp(Request(RequestType.StartStream, [1, 0x11, 2, 32, 64, 2, 0x2D, 0xD4]));

        AssertAllocatesNothing(() =>
        {
            link.Step(host);
            stream.Step(modem);
        });

        Assert.IsTrue(modem.Writes > 0 && host.Writes == 4 * modem.Writes);
    }

    [TestMethod]
    public void A_device_with_a_code_of_128_bits_takes_at_most_32_KB()
    {
        byte[] powerUp = Join(Request(RequestType.SetCode, ExtendedBch128), Request(RequestType.SetOptions, [0, 0, 0, 0, 17, 3]));
        uint before = Heap.Run(false);

        DeviceLoop loop = new(new DeviceSettings { MaxRequest = 1040, Memory = 49152, PowerUp = powerUp });

        uint taken = before - Heap.Run(false);
        OutputHelper.WriteLine("device heap: " + taken);
        Assert.IsTrue(taken > 16 * 1024 && taken + 1024 + (uint)powerUp.Length <= 32 * 1024, "with the checksum's table, " + taken);
        Assert.IsNotNull(loop);
    }

    private static void AssertAllocatesNothing(Action work)
    {
        // The first call takes the stack frames that later ones reuse.
        work();
        byte[][] ballast = new byte[1024][];
        int count = 0;
        for (uint free = Heap.Run(false); free > Headroom + 256; free = Heap.Run(false))
        {
            for (uint left = free - Headroom; left > 256; left -= left < 65536 ? left : 65536)
            {
                ballast[count++] = new byte[(left < 65536 ? left : 65536) - 128];
            }
        }

        // The control makes the smallest object there is, once a call.
        int callsToFill = CallsUntilCollection(() => { work(); _ = new object(); }, 100_000);
        Assert.IsTrue(callsToFill is > 10 and < 100_000, "the control was not caught: " + callsToFill);
        Assert.AreEqual(2 * callsToFill, CallsUntilCollection(work, 2 * callsToFill));
        Assert.IsNotNull(ballast[0]);
    }

    private static int CallsUntilCollection(Action work, int limit)
    {
        Heap.Run(false);
        WeakReference dead = new(new object());
        int calls = 0;
        for (; calls < limit && dead.IsAlive; calls++)
        {
            work();
        }

        return calls;
    }
}
