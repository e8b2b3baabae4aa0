namespace Srgrand.Nano;

[TestClass]
public class CrcRepairerTests
{
    // Top bits are set in the wide ones, which is where this runtime's arithmetic differs from the desktop's.
    private static Crc[] Crcs() =>
    [
        Crc.Ble, Crc.Crc32, Crc.Sx127x, new(32, 0x814141AB, 0x80000001, 0xF0000000, CrcOptions.SwapBytes),
        new(64, 0xAD93D23594C935A9, ulong.MaxValue, 1, CrcOptions.ReflectIn | CrcOptions.ReflectOut),
    ];

    [TestMethod]
    public void Gives_what_a_decoder_gives_in_every_order()
    {
        const int Size = 12, Length = 8 * Size;
        Random random = new(1);
        int repairs = 0;
        foreach (Crc crc in Crcs())
        {
            BlockCode code = BlockCode.FromCrc(Length, crc.Width, crc.Poly, crc.Init, crc.XorOut, crc.Options);
            for (int order = 0; order <= (int)PatternOrder.Orbgrand1; order++)
            {
                DecoderOptions options = new() { Order = (PatternOrder)order, MaxQueries = 1500, MaxWeight = 2 };
                Decoder decoder = new(code, options);
                CrcRepairer repairer = new(crc, options);
                for (int kind = 0; kind < 3; kind++)
                {
                    byte[] message = new byte[Size], expected = new byte[Size], mask = new byte[Size];
                    random.NextBytes(message);
                    decoder.Encode(message, expected);
                    short[] soft = Damage(random, expected, mask);
                    byte[] actual = (byte[])expected.Clone();

                    DecodeStatus wanted = kind == 0 ? decoder.Decode(expected)
                        : kind == 1 ? decoder.Decode(expected, mask)
                        : decoder.Decode(soft, expected);
                    DecodeStatus status = kind == 2
                        ? repairer.Repair(soft, Length, actual)
                        : repairer.Repair(actual, Size, kind == 0 ? null : mask);

                    Assert.IsTrue(
                        status == wanted && repairer.Queries == decoder.Queries && repairer.Flips == decoder.Flips);
                    CollectionAssert.AreEqual(expected, actual);
                    repairs += status == DecodeStatus.Corrected ? 1 : 0;
                }
            }
        }

        Assert.IsTrue(repairs >= 30);
    }

    [TestMethod]
    public void Repairs_a_frame_too_long_for_a_table_but_not_its_protected_field()
    {
        // With no first or final value, zeros before a codeword leave it one.
        byte[] sent = new byte[600];
        Array.Copy(new byte[] { 0x02, 0x00, 0x6A, 0xE4, 0x79 }, 0, sent, 595, 5);
        byte[] frame = (byte[])sent.Clone();
        frame[1] = 0x10;
        CrcRepairer repairer = new(Crc.Ieee802154);

        Assert.IsTrue(repairer.Repair(frame, 600, null) == DecodeStatus.Corrected && repairer.Queries == 13);
        CollectionAssert.AreEqual(sent, frame);

        frame[1] = 0x10;
        repairer.Protect(8, 8);
        Assert.IsTrue(repairer.Repair(frame, 600, null) == DecodeStatus.Abandoned && frame[1] == 0x10);
    }

    [TestMethod]
    public void The_sample_in_the_manual_repairs_its_packet()
    {
        CrcRepairer repairer = new(Crc.Ieee802154);
        byte[] packet = [0x02, 0x24, 0x6A, 0xE4, 0x79];
        byte[] doubts = [0x00, 0x3C, 0x00, 0x00, 0x00];
        DecodeStatus outcome = repairer.Repair(packet, 5, doubts); // Corrected, and repairer.Flips is 2

        Assert.IsTrue(outcome == DecodeStatus.Corrected && repairer.Flips == 2 && packet[1] == 0);
    }

    [TestMethod]
    public void Two_damaged_copies_give_a_mask_that_repairs_them()
    {
        byte[] copies = [0x5D, 0xCD, 0x20, 0x20, 0x7A, 0x55, 0xA6, 0x5C, 0x4D, 0x20, 0x23, 0x7A, 0x55, 0x26];
        byte[] frame = new byte[7], mask = new byte[7];
        CrcRepairer repairer = new(Crc.ModeS);

        repairer.Combine(copies, 2, frame, mask, 7);

        Assert.IsTrue(repairer.Repair(frame, 7, mask) == DecodeStatus.Corrected);
        CollectionAssert.AreEqual(new byte[] { 0x5D, 0x4D, 0x20, 0x23, 0x7A, 0x55, 0xA6 }, frame);
    }

    // One or two errors in a mask of up to 80, at any rank within it.
    private static short[] Damage(Random random, byte[] frame, byte[] mask)
    {
        short[] soft = new short[8 * frame.Length];
        int errors = 1 + random.Next(2);
        for (int left = random.Next(2) == 0 ? 12 : 160; left > 0; left--)
        {
            int position = random.Next(soft.Length);
            mask[position >> 3] |= (byte)(0x80 >> (position & 7));
            frame[position >> 3] ^= (byte)(left <= errors ? 0x80 >> (position & 7) : 0);
        }

        for (int position = 0; position < soft.Length; position++)
        {
            int bit = 0x80 >> (position & 7);
            int magnitude = random.Next(3000) + ((mask[position >> 3] & bit) != 0 ? 2000 : 29_000);
            soft[position] = (short)((frame[position >> 3] & bit) != 0 ? -magnitude : magnitude);
        }

        return soft;
    }
}
