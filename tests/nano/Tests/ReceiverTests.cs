using System.Collections;
using Srgrand.Core.Link;
using Srgrand.Device;

namespace Srgrand.Nano;

[TestClass]
public class ReceiverTests
{
    [TestMethod]
    public void The_manuals_loop_takes_a_repaired_frame()
    {
        Transmitter air = new Transmitter().Ax25(40, 1);
        byte[] symbols = air.Symbols;
        string handled = "";
        void Handle(byte[] bytes, int count, int flips) => handled += BitConverter.ToString(bytes, 0, count) + flips;

        FrameReceiver receiver = new(RadioProtocol.FromPreset(RadioPreset.Ax25));
        byte[] frame = new byte[receiver.MaxFrameBytes];

        for (int at = 0; at < symbols.Length;)
        {
            at += receiver.Push(symbols, at, symbols.Length - at); // Signed bytes, where negative means 1
            for (int size; (size = receiver.Take(frame)) != 0;)
            {
                Handle(frame, size, receiver.Flips);
            }
        }

        Assert.AreEqual(air.Sent[0] + "1", handled);
    }

    [TestMethod]
    public void A_preset_repairs_frames_behind_a_scrambler()
    {
        Transmitter air = new Transmitter().Noise(100);
        air.Ax25(30, 0, true).Ax25(60, 1, true).Noise(300).Ax25(330, 2, true);

        AssertReceives(air, RadioProtocol.FromPreset(RadioPreset.Ax25G3ruh), [0, 1, 2]);
    }

    [TestMethod]
    public void A_custom_protocol_repairs_whitened_packets_of_any_length()
    {
        Transmitter air = new Transmitter().Noise(77).Cc1101(4, 0).Noise(9).Cc1101(64, 2).Cc1101(20, 1);

        AssertReceives(air, Transmitter.Cc1101Protocol(), [0, 2, 1]);
    }

    [TestMethod]
    public void A_block_code_can_take_the_place_of_the_crc()
    {
        Channel channel = new(Channel.ExtendedBch128(), 0, 0);
        Transmitter air = new Transmitter().Plain(channel.Next().Sent, 3).Noise(13).Plain(channel.Next().Sent, 0);
        RadioProtocol protocol = new() { Sync = 0xD391D391, SyncBits = 32, FrameBits = 128 };
        protocol.Code = Channel.ExtendedBch128();

        AssertReceives(air, protocol, [3, 0]);
    }

    [TestMethod]
    public void Hard_symbols_are_taken_from_any_bit()
    {
        Transmitter air = new Transmitter().Noise(21).Cc1101(12, 0).Cc1101(30, 0);
        byte[] soft = air.Symbols, bits = new byte[(soft.Length + 7) / 8], frame = new byte[64];
        for (int i = 0; i < soft.Length; i++)
        {
            bits[i >> 3] |= (byte)((soft[i] & 0x80) >> (i & 7));
        }

        FrameReceiver receiver = new(Transmitter.Cc1101Protocol());
        int taken = receiver.PushBits(bits, 3, soft.Length - 3);

        Assert.AreEqual(air.Sent[0], BitConverter.ToString(frame, 0, receiver.Take(frame)));
        Assert.AreEqual(21UL + 48 - 3, receiver.Position);
        Assert.AreEqual(soft.Length - 3 - taken, receiver.PushBits(bits, 3 + taken, soft.Length - 3 - taken));
        Assert.AreEqual(air.Sent[1], BitConverter.ToString(frame, 0, receiver.Take(frame)));
        Assert.AreEqual(240, receiver.Length);
    }

    [TestMethod]
    public void The_options_limit_repair_and_a_receiver_keeps_its_own_copy()
    {
        byte[] symbols = new Transmitter().Cc1101(20, 2).Cc1101(20, 0).Symbols;
        RadioProtocol protocol = Transmitter.Cc1101Protocol();
        FrameReceiver usual = new(protocol), strict = new(protocol, new() { Repair = false });
        FrameReceiver hurried = new(protocol, new() { MaxSteps = 1 });
        FrameReceiver wary = new(protocol, new() { MaxErrorChance = 1 });
        protocol.Sync = 0;

        Assert.AreEqual(2, Receive(usual, symbols, 999).Count);
        Assert.AreEqual(1, Receive(strict, symbols, 999).Count);
        Assert.AreEqual(1, Receive(hurried, symbols, 999).Count);
        Assert.AreEqual(1, Receive(wary, symbols, 999).Count);
    }

    [TestMethod]
    public void The_least_memory_that_a_profile_may_give_a_protocol_is_enough_for_the_native_core()
    {
        for (RadioPreset preset = RadioPreset.Ax25; preset <= RadioPreset.Ieee802154; preset++)
        {
            DeviceSettings settings = new() { PowerUp = ScriptedPort.StartReceiver(RadioProtocol.FromPreset(preset)) };
            for (int step = 8192; step >= 8; step >>= 1)
            {
                ManagedLinkEnd trial = new(settings, settings.Memory - step);
                settings.Memory -= trial.PowerUp(settings.PowerUp) == LinkError.None ? step : 0;
            }

            Assert.AreEqual(new Decoder(Channel.Bch127()).IsNative, new DeviceLoop(settings).IsNative);
        }
    }

    private static void AssertReceives(Transmitter air, RadioProtocol protocol, int[] flips)
    {
        FrameReceiver whole = new(protocol), piecemeal = new(protocol);
        FrameReceiver interpreted = new(protocol, null, mayBeNative: false);
        Heap.Compact();

        ArrayList frames = Receive(whole, air.Symbols, int.MaxValue);

        Assert.AreEqual(new Decoder(Channel.Bch127()).IsNative, whole.IsNative);
        Assert.AreEqual(flips.Length, frames.Count);
        CollectionAssert.AreEqual(frames, Receive(piecemeal, air.Symbols, 7));
        CollectionAssert.AreEqual(frames, Receive(interpreted, air.Symbols, 64));
        for (int i = 0; i < flips.Length; i++)
        {
            Assert.StartsWith(air.Sent[i] + " " + (flips[i] == 0 ? 0 : 1) + " " + flips[i] + " ", (string)frames[i]);
        }
    }

    private static ArrayList Receive(FrameReceiver receiver, byte[] symbols, int piece)
    {
        ArrayList frames = [];
        byte[] frame = new byte[receiver.MaxFrameBytes];
        for (int at = 0; at < symbols.Length;)
        {
            at += receiver.Push(symbols, at, symbols.Length - at < piece ? symbols.Length - at : piece);
            if (at == symbols.Length)
            {
                receiver.Flush();
            }

            for (int size; (size = receiver.Take(frame)) != 0;)
            {
                frames.Add(
                    BitConverter.ToString(frame, 0, size) + " " + (int)receiver.Status + " " + receiver.Flips + " "
                    + receiver.Position + " " + receiver.Length + " " + receiver.Steps + " " + receiver.ErrorChance);
            }
        }

        return frames;
    }
}
