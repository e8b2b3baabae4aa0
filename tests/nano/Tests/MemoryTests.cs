using System.Collections;
using System.Threading;
using Srgrand.Core.Link;
using Srgrand.Device;
using static Srgrand.Nano.ScriptedPort;

namespace Srgrand.Nano;

/// <summary>
/// nanoCLR cannot report its garbage. But a dead object survives until a collection, and a collection comes when the
/// heap is full: so work that leaves a dead object alive for longer than it takes to fill the heap allocates nothing.
/// </summary>
[TestClass]
public class MemoryTests
{
    private const int Headroom = 16 * 1024;

    [TestMethod]
    public void The_decoder_allocates_nothing_in_any_order()
    {
        BlockCode code = BlockCode.FromSeed(40, 24, 3);
        Channel channel = new(code, 200, 250);
        byte[] frame = new byte[5], message = new byte[3], key = new byte[32];
        for (PatternOrder order = PatternOrder.Srgrand; order <= PatternOrder.Sgrand; order++)
        {
            Decoder decoder = new(code, new DecoderOptions { Order = order, MaxQueries = 200, ComputeConfidence = order > PatternOrder.Grand });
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
    public void Frames_at_an_offset_allocate_nothing()
    {
        Decoder decoder = new(BlockCode.FromCrc(40, 16, 0x1021, 0, 0, CrcOptions.None));
        CrcRepairer repairer = new(Crc.Cc1101, null, maxSize: 5, maxCount: 40);
        byte[] packet = new byte[12];
        short[] soft = new short[41];
        soft[9] = -1;

        AssertAllocatesNothing(() =>
        {
            decoder.Decode(packet, 1);
            decoder.Decode(packet, 1, packet, 7);
            decoder.Decode(soft, 1, packet, 1);
            repairer.Repair(packet, 1, 5, packet, 7);
            repairer.Repair(soft, 1, 40, packet, 1);
        });
    }

    [TestMethod]
    public void Combining_allocates_nothing()
    {
        BlockCode code = BlockCode.FromSeed(16, 8, 3);
        DecoderOptions options = new() { LowBitFirst = true };
        byte[] copies = [1, 2, 3, 4, 5, 6], frame = new byte[2], mask = new byte[2];
        short[] values = new short[32], soft = new short[16];
        values[3] = -1;

        AssertAllocatesNothing(() =>
        {
            Combiner.Combine(code, copies, 3, frame, mask, 16);
            Combiner.CombineSoft(code, values, 2, soft, 16, options);
            Combiner.MaskFromFlags(copies, 4, true, mask, 16);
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
    public void A_receiver_allocates_nothing_by_itself_or_in_the_device_loop()
    {
        byte[] symbols = new Transmitter().Ax25(18, 1).Symbols, frame = new byte[330];
        FrameReceiver receiver = new(RadioProtocol.FromPreset(RadioPreset.Ax25));
        DeviceLoop stream = DeviceLoopTests.PoweredUp(StartReceiver(Transmitter.Cc1101Protocol()));
        ScriptedPort modem = new() { Input = new Transmitter().Cc1101(8, 1).Symbols };
        int calls = 0, frames = 0;

        AssertAllocatesNothing(() =>
        {
            for (int at = 0; at < symbols.Length; frames += receiver.Take(frame) / 18)
            {
                at += receiver.Push(symbols, at, symbols.Length - at);
            }

            receiver.Flush();
            frames += receiver.Take(frame) / 18;
            stream.Step(modem);
            calls++;
        });

        Assert.IsTrue(frames == calls && modem.Writes == calls, calls + " " + frames + " " + modem.Writes);
    }

    [TestMethod]
    public void The_busy_signal_sounds_and_allocates_nothing()
    {
        byte[] buffer = [7];
        ScriptedPort port = new() { Input = buffer };
        using BusySignal signal = new(port, period: 1);
        int frames = 0;

        AssertAllocatesNothing(() =>
        {
            signal.Read(buffer);
            for (int before = port.Writes; port.Writes == before;)
            {
                Thread.Sleep(1);
            }

            signal.Write(buffer, 1);
            frames++;
        });

        Assert.IsTrue(port.Writes >= 2 * frames);
    }

    [TestMethod]
    public void A_device_with_a_code_of_128_bits_takes_at_most_32_KB()
    {
        const int StaticTables = 2048;
        byte[] powerUp = Request(RequestType.SetCode, ExtendedBch128);
        uint before = Heap.Collect();

        DeviceLoop loop = new(new DeviceSettings { MaxRequest = 1040, Memory = 16384, PowerUp = powerUp });

        uint taken = before - Heap.Collect();
        Assert.IsTrue(taken > 4096 && taken + StaticTables <= 32 * 1024, "taken: " + taken);
        Assert.IsNotNull(loop);
    }

    private static void AssertAllocatesNothing(Action work)
    {
        // A small free heap fills sooner.
        ArrayList ballast = Heap.FillBut(Headroom);

        // The control makes the smallest object there is, once a call.
        int callsToFill = CallsUntilCollection(() => _ = new object(), 100_000);
        Assert.IsTrue(callsToFill is > 100 and < 100_000, "the control was not caught: " + callsToFill);
        Assert.AreEqual(callsToFill + 50, CallsUntilCollection(work, callsToFill + 50));
        Assert.IsTrue(ballast.Count > 0);
    }

    private static int CallsUntilCollection(Action work, int limit)
    {
        Heap.Collect();
        WeakReference dead = new(new object());
        int calls = 0;
        for (; calls < limit && dead.IsAlive; calls++)
        {
            work();
        }

        return calls;
    }
}
