namespace Srgrand.Nano;

// The launcher calls each test with a null this, so these classes hold no state.
[TestClass]
public class DecoderTests
{
    [TestMethod]
    public void Golay_repairs_three_errors_and_counts_its_queries()
    {
        Decoder decoder = new(BlockCode.FromPolynomial(23, 11, 0x475, extended: false));
        byte[] sent = new byte[3];
        decoder.Encode([0xAB, 0xC0], sent);
        ulong queries = 1 + 23 + 253;
        for (int a = 0; a < 23; a++)
        {
            for (int b = a + 1; b < 23; b++)
            {
                for (int c = b + 1; c < 23; c++)
                {
                    byte[] frame = Channel.Copy(sent);
                    Channel.Flip(frame, a);
                    Channel.Flip(frame, b);
                    Channel.Flip(frame, c);

                    Assert.IsTrue(decoder.Decode(frame) == DecodeStatus.Corrected);
                    CollectionAssert.AreEqual(sent, frame);
                    Assert.AreEqual(++queries, decoder.Queries);
                }
            }
        }
    }

    [TestMethod]
    public void A_crc_of_64_bits_reproduces_its_check_value_at_a_shorter_length()
    {
        const CrcOptions Options = CrcOptions.ReflectIn | CrcOptions.ReflectOut | CrcOptions.VaryingLength;
        Decoder decoder = new(BlockCode.FromCrc(256, 64, 0x42F0E1EBA9EA3693, ulong.MaxValue, ulong.MaxValue, Options)) { Length = 136 };
        byte[] frame = new byte[32], message = new byte[9];

        decoder.Encode([49, 50, 51, 52, 53, 54, 55, 56, 57], frame);
        decoder.ExtractMessage(frame, message);

        Assert.AreEqual(0x995DC9BBDF1939FA, BitConverter.ToUInt64(frame, 9));
        Assert.AreEqual("31-32-33-34-35-36-37-38-39", BitConverter.ToString(message));
    }

    [TestMethod]
    public void Every_order_and_workspace_repairs_soft_frames()
    {
        BlockCode code = BlockCode.FromSeed(64, 36, 7);
        Channel channel = new(code, 150, 150);
        for (PatternOrder order = PatternOrder.Srgrand; order <= PatternOrder.Sgrand; order++)
        {
            Decoder decoder = new(code, new DecoderOptions { Order = order, Workspace = (WorkspaceTier)((int)order & 3) });
            int flips = 0;
            for (int i = 0; i < 8; i++)
            {
                byte[] frame = new byte[8];
                Assert.IsTrue(decoder.Decode(channel.Next().Soft, frame) <= DecodeStatus.Corrected);
                CollectionAssert.AreEqual(channel.Sent, frame);
                flips += decoder.Flips;
            }

            Assert.IsTrue(flips > 0);
        }
    }

    [TestMethod]
    public void Each_failure_has_its_status_and_leaves_the_frame_alone()
    {
        Assert.IsTrue(Fail(new DecoderOptions { MaxQueries = 5 }, 0xFF) == DecodeStatus.Abandoned);
        Assert.IsTrue(Fail(new DecoderOptions(), 0x0F) == DecodeStatus.Exhausted);
        Assert.IsTrue(Fail(new DecoderOptions { MaxMaskSize = 7 }, 0xFF) == DecodeStatus.Skipped);
        Assert.IsTrue(Fail(new DecoderOptions { MaxSteps = 1 }, 0xFF) == DecodeStatus.Capped);
    }

    [TestMethod]
    public void Confidence_sees_a_tie_and_can_refuse_it()
    {
        BlockCode code = BlockCode.FromPolynomial(8, 3, 3, extended: true);
        Decoder curious = new(code, new DecoderOptions { ComputeConfidence = true });
        Decoder strict = new(code, new DecoderOptions { MaxErrorChance = 1 << 28 });

        Assert.IsTrue(curious.Decode([0xC0]) == DecodeStatus.Corrected && curious.IsTied && curious.IsAllZero && curious.ErrorChance >= 1U << 31);
        Assert.IsTrue(strict.Decode([0xC0]) == DecodeStatus.Doubtful);
        Assert.IsTrue(curious.Decode([0]) == DecodeStatus.Clean && curious.IsAllZero);
        Assert.IsTrue(curious.Decode(new short[8], new byte[1]) == DecodeStatus.Clean && curious.IsAllZero);
    }

    [TestMethod]
    public void Pins_a_required_field_and_a_filter_each_steer_the_search()
    {
        BlockCode code = BlockCode.FromPolynomial(8, 3, 3, extended: true);
        Decoder pinned = new(code), required = new(code), filtered = new(code) { Filter = new StartsWithOnes() };
        pinned.Pin([0xC0], [0xC0]);
        required.RequireField(0, 2, [3]);

        foreach (Decoder decoder in new[] { pinned, required, filtered })
        {
            byte[] frame = [0xC0];
            Assert.IsTrue(decoder.Decode(frame) == DecodeStatus.Corrected && frame[0] > 0xC0 && decoder.Flips == 2);
        }
    }

    [TestMethod]
    public void A_fresh_code_changes_with_the_counter_and_leaves_other_decoders_alone()
    {
        BlockCode code = BlockCode.FromSeed(64, 32, 1);
        Decoder fresh = new(code, new DecoderOptions { MaxQueries = 1 }), plain = new(code, new DecoderOptions { Workspace = WorkspaceTier.Smallest });
        byte[] key = new byte[32], first = new byte[8], usual = new byte[8];
        plain.Encode([1, 2, 3, 4], usual);

        fresh.Rekey(key, 5);
        fresh.Encode([1, 2, 3, 4], first);

        Assert.IsTrue(fresh.Decode(first) == DecodeStatus.Clean && plain.Decode(usual) == DecodeStatus.Clean);
        fresh.Rekey(key, 6);
        Assert.IsTrue(fresh.Decode(first) == DecodeStatus.Abandoned);
    }

    [TestMethod]
    public void The_manuals_sample_repairs_its_frame()
    {
        BlockCode modeS = BlockCode.FromCrc(112, 24, 0xFFF409, 0, 0, CrcOptions.None);
        Decoder decoder = new(modeS, new DecoderOptions { MaxQueries = 4096 });

        byte[] frame = [0x8D, 0x48, 0x43, 0xD6, 0x20, 0x2C, 0xC3, 0x71, 0xC3, 0x2C, 0xE0, 0x57, 0x60, 0x18];
        byte[] mask = [0x00, 0x00, 0x0F, 0x00, 0x00, 0x30, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0xC0];
        DecodeStatus status = decoder.Decode(frame, mask); // Corrected, and decoder.Flips is 3

        Assert.IsTrue(status == DecodeStatus.Corrected && decoder.Flips == 3);
        Assert.AreEqual("8D-48-40-D6-20-2C-C3-71-C3-2C-E0-57-60-98", BitConverter.ToString(frame));
    }

    // The zero codeword with its first three bits wrong.
    private static DecodeStatus Fail(DecoderOptions options, byte firstMaskByte)
    {
        byte[] frame = new byte[16], mask = new byte[16];
        frame[0] = 0xE0;
        mask[0] = firstMaskByte;
        DecodeStatus status = new Decoder(Channel.Bch127(), options).Decode(frame, mask);
        Assert.AreEqual((byte)0xE0, frame[0]);
        return status;
    }

    private sealed class StartsWithOnes : ICodewordFilter
    {
        public bool Accepts(byte[] frame, int length, int flips) => frame[0] >= 0xC0;
    }
}
