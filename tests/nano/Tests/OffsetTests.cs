namespace Srgrand.Nano;

/// <summary>Frames, masks and soft values inside larger arrays, against the same ones in arrays of their own.</summary>
[TestClass]
public class OffsetTests
{
    private const int Size = 8, Length = 8 * Size, MaskAt = 20, Room = MaskAt + Size;

    [TestMethod]
    public void A_decoder_repairs_a_frame_where_it_lies_and_touches_nothing_else()
    {
        // The code is longer than the frames, so that its own length must not be what is copied.
        BlockCode code = BlockCode.FromCrc(96, 16, 0x1021, 0, 0, CrcOptions.VaryingLength);
        Decoder decoder = new(code) { Length = Length };

        AssertSameAtEveryOffset(
            (channel, frame, kind) => kind == 0 ? decoder.Decode(frame)
                : kind == 1 ? decoder.Decode(frame, channel.Mask)
                : decoder.Decode(channel.Soft, frame),
            (soft, packet, at, kind) => kind == 0 ? decoder.Decode(packet, at)
                : kind == 1 ? decoder.Decode(packet, at, packet, MaskAt)
                : decoder.Decode(soft, at + 1, packet, at));
    }

    [TestMethod]
    public void So_does_a_repairer()
    {
        CrcRepairer repairer = new(new Crc(16, 0x1021, 0, 0, CrcOptions.None), null, maxSize: 12, maxCount: Length);

        AssertSameAtEveryOffset(
            (channel, frame, kind) => kind == 2
                ? repairer.Repair(channel.Soft, Length, frame)
                : repairer.Repair(frame, Size, kind == 0 ? null : channel.Mask),
            (soft, packet, at, kind) => kind == 2
                ? repairer.Repair(soft, at + 1, Length, packet, at)
                : repairer.Repair(packet, at, Size, kind == 0 ? null : packet, MaskAt));
    }

    [TestMethod]
    public void The_manuals_sample_repairs_the_frame_after_a_header()
    {
        Decoder decoder = new(BlockCode.FromCrc(40, 16, 0x1021, 0, 0, CrcOptions.ReflectIn | CrcOptions.ReflectOut));

        // A length byte, a frame of five bytes, and its mask
        byte[] fifo = [0x05, 0x02, 0x24, 0x6A, 0xE4, 0x79, 0x00, 0x3C, 0x00, 0x00, 0x00];
        DecodeStatus status = decoder.Decode(fifo, 1, fifo, 6); // Corrected, and fifo[2] is 0

        Assert.IsTrue(status == DecodeStatus.Corrected && fifo[2] == 0 && fifo[0] == 5);
    }

    // The kinds are hard, masked and soft.
    private static void AssertSameAtEveryOffset(Alone alone, Inside inside)
    {
        Channel channel = new(BlockCode.FromCrc(Length, 16, 0x1021, 0, 0, CrcOptions.None), 120, 200);
        int repairs = 0, failures = 0;
        for (int round = 0; round < 3 * (MaskAt - Size + 1); round++)
        {
            int at = round / 3, kind = round % 3;
            byte[] frame = Channel.Copy(channel.Next().Frame), packet = new byte[Room];
            short[] soft = new short[at + 1 + Length];
            new Random(round).NextBytes(packet);
            Array.Copy(channel.Mask, 0, packet, MaskAt, Size);
            Array.Copy(channel.Soft, 0, soft, at + 1, Length);
            Array.Copy(frame, 0, packet, at, kind == 2 ? 0 : Size);
            byte[] expected = Channel.Copy(packet);
            DecodeStatus wanted = alone(channel, frame, kind);
            Array.Copy(frame, 0, expected, at, Size);

            Assert.IsTrue(inside(soft, packet, at, kind) == wanted);

            CollectionAssert.AreEqual(expected, packet);
            repairs += wanted == DecodeStatus.Corrected ? 1 : 0;
            failures += wanted > DecodeStatus.Corrected ? 1 : 0;
        }

        Assert.IsTrue(repairs >= 10 && failures >= 3, repairs + " " + failures);
    }

    private delegate DecodeStatus Alone(Channel channel, byte[] frame, int kind);

    private delegate DecodeStatus Inside(short[] soft, byte[] packet, int at, int kind);
}
