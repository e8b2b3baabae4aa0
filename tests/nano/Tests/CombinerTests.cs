namespace Srgrand.Nano;

[TestClass]
public class CombinerTests
{
    // A Mode S reply, in a code that also has longer frames.
    private const int Length = 56;

    [TestMethod]
    public void Two_damaged_copies_give_a_mask_that_repairs_them()
    {
        byte[] copies = [0x5D, 0xCD, 0x20, 0x20, 0x7A, 0x55, 0xA6, 0x5C, 0x4D, 0x20, 0x23, 0x7A, 0x55, 0x26];
        byte[] frame = new byte[7], mask = new byte[7];

        Combiner.Combine(ModeS(), copies, 2, frame, mask, Length);

        CollectionAssert.AreEqual(new byte[] { 1, 0x80, 0, 3, 0, 0, 0x80 }, mask);
        Assert.IsTrue(new Decoder(ModeS()) { Length = Length }.Decode(frame, mask) == DecodeStatus.Corrected);
        CollectionAssert.AreEqual(Sent(), frame);
    }

    [TestMethod]
    public void The_majority_wins_unless_a_copy_is_clean()
    {
        byte[] copies = new byte[21], frame = new byte[7], mask = new byte[7];
        copies[0] = 0xC1;
        copies[7] = 0xA1;
        copies[14] = 0x60;
        Combiner.Combine(ModeS(), copies, 3, frame, mask, Length);
        Assert.IsTrue(frame[0] == 0xE1 && mask[0] == 0xE1);

        Array.Copy(Sent(), 0, copies, 14, 7);
        Combiner.Combine(ModeS(), copies, 3, frame, mask, Length);
        CollectionAssert.AreEqual(Sent(), frame);
    }

    [TestMethod]
    public void Soft_copies_are_added_and_clipped_unless_one_is_clean()
    {
        short[] copies = new short[2 * Length], soft = new short[Length];
        copies[0] = copies[Length] = short.MinValue;
        copies[1] = 20;
        copies[Length + 1] = -90;
        Combiner.CombineSoft(ModeS(), copies, 2, soft, Length);
        Assert.IsTrue(soft[0] == -32767 && soft[1] == -70 && soft[2] == 0);

        byte[] sent = Sent();
        for (int i = 0; i < Length; i++)
        {
            copies[i] = 255;
            copies[Length + i] = (short)(127 + ((sent[i >> 3] >> (i & 7)) & 1));
        }

        DecoderOptions options = new() { ByteSoftBits = true, LowBitFirst = true };
        Combiner.CombineSoft(ModeS(), copies, 2, soft, Length, options);
        Assert.IsTrue(soft[0] == 128 && soft[1] == 127);
    }

    [TestMethod]
    public void The_first_flag_is_for_the_nibble_sent_first()
    {
        byte[] mask = new byte[2];
        Combiner.MaskFromFlags([200, 0, 0, 1], 4, false, mask, 16);
        CollectionAssert.AreEqual(new byte[] { 0xF0, 0x0F }, mask);
        Combiner.MaskFromFlags([200, 0, 0, 1], 4, true, mask, 16);
        CollectionAssert.AreEqual(new byte[] { 0x0F, 0xF0 }, mask);
    }

    private static BlockCode ModeS() => BlockCode.FromCrc(112, 24, 0xFFF409, 0, 0, CrcOptions.VaryingLength);

    private static byte[] Sent() => [0x5D, 0x4D, 0x20, 0x23, 0x7A, 0x55, 0xA6];
}
