namespace Srgrand.Nano;

/// <summary>What bounds the risk and the work of a frame.</summary>
[TestClass]
public class LimitTests
{
    [TestMethod]
    public void A_false_accept_rate_sets_the_budget_and_the_lower_of_two_holds()
    {
        Assert.AreEqual(65UL, Budget(16, new DecoderOptions()));
        Assert.AreEqual(655UL, Budget(16, new DecoderOptions { FalseAcceptOneIn = 100 }));
        Assert.AreEqual(600UL, Budget(16, new DecoderOptions { FalseAcceptOneIn = 100, MaxQueries = 600 }));
        Assert.AreEqual(655UL, Budget(16, new DecoderOptions { FalseAcceptOneIn = 100, MaxQueries = 700 }));
        Assert.AreEqual(1UL, Budget(16, new DecoderOptions { FalseAcceptOneIn = ulong.MaxValue }));
        Assert.AreEqual(1844UL, Budget(64, new DecoderOptions { FalseAcceptOneIn = 10_000_000_000_000_000 }));
    }

    [TestMethod]
    public void No_frame_takes_more_steps_than_the_bound_in_any_order()
    {
        BlockCode code = BlockCode.FromSeed(64, 40, 7);
        Channel channel = new(code, 400, 400);
        byte[] frame = new byte[8];
        for (PatternOrder order = PatternOrder.Srgrand; order <= PatternOrder.Sgrand; order++)
        {
            Decoder decoder = new(code, new DecoderOptions { Order = order, MaxQueries = 300 });
            ulong bound = decoder.GetStepBound(), most = 0;
            for (int i = 0; i < 6; i++)
            {
                decoder.Decode(channel.Next().Soft, frame);
                most = decoder.Steps > most ? decoder.Steps : most;
            }

            Assert.IsTrue(most > 0 && most <= bound, most + " of " + bound);

            // The desktop's test reads these lines.
            decoder.RequireField(0, 8, [1, 2, 3]);
            OutputHelper.WriteLine("step bounds " + (int)order + ": " + bound + " " + decoder.GetStepBound());
        }
    }

    [TestMethod]
    public void The_distances_of_known_codes_are_found_and_too_few_steps_give_less()
    {
        BlockCode golay = BlockCode.FromPolynomial(23, 11, 0x475, extended: false);

        Assert.AreEqual(3, BlockCode.FromPolynomial(15, 4, 3, extended: false).FindDistance(0));
        Assert.AreEqual(4, BlockCode.FromPolynomial(16, 4, 3, extended: true).FindDistance(0));
        Assert.AreEqual(5, BlockCode.FromPolynomial(15, 8, 0xD1, extended: false).FindDistance(1UL << 63));
        Assert.AreEqual(7, golay.FindDistance(0));
        Assert.AreEqual(3, golay.FindDistance(1000));
    }

    [TestMethod]
    public void Within_a_distance_of_4_every_flip_is_corrected_and_every_pair_detected()
    {
        // CRC-8/SMBUS has that distance at 24 bits.
        Crc crc = new(8, 7, 0, 0, CrcOptions.None);
        BlockCode code = BlockCode.FromCrc(24, 8, 7, 0, 0, CrcOptions.None);
        DecoderOptions options = new() { MaxQueries = 400 };
        Decoder guesser = new(code, options);
        options.Distance = code.FindDistance(0);
        Decoder decoder = new(code, options);
        CrcRepairer repairer = new(crc, options);
        for (int a = 0; a < 24; a++)
        {
            for (int b = a; b < 24; b++)
            {
                byte[] frame = new byte[3];
                Channel.Flip(frame, a);
                frame[b >> 3] |= (byte)(0x80 >> (b & 7));
                DecodeStatus wanted = a == b ? DecodeStatus.Corrected : DecodeStatus.Abandoned;

                Assert.IsTrue(decoder.Decode(Channel.Copy(frame)) == wanted && decoder.IsAllZero == (a == b));
                Assert.IsTrue(repairer.Repair(Channel.Copy(frame), 3, null) == wanted);
                Assert.IsTrue(guesser.Decode(frame) == DecodeStatus.Corrected);
            }
        }
    }

    [TestMethod]
    public void Within_a_distance_of_2_a_frame_is_only_checked()
    {
        DecoderOptions options = new() { Distance = 2, MaxQueries = 400 };
        Decoder decoder = new(BlockCode.FromCrc(24, 16, 0x8005, 0, 0, CrcOptions.None), options);
        CrcRepairer repairer = new(Crc.Ieee802154, options);

        Assert.IsTrue(decoder.Decode([0x80, 0, 0]) == DecodeStatus.Abandoned && decoder.MaxQueries == 1);
        Assert.IsTrue(repairer.Repair([0x80, 0, 0], 3, null) == DecodeStatus.Abandoned);
        Assert.IsTrue(decoder.Decode(new byte[3]) == DecodeStatus.Clean);
        Assert.IsTrue(repairer.Repair(new byte[3], 3, null) == DecodeStatus.Clean);
    }

    // The budget that a decoder states, once it and a repairer have been seen to stop there.
    private static ulong Budget(int width, DecoderOptions options)
    {
        Crc crc = new(width, width == 16 ? 0x1021UL : 0x42F0E1EBA9EA3693, 0, 0, CrcOptions.None);
        Decoder decoder = new(BlockCode.FromCrc(96, width, crc.Poly, 0, 0, crc.Options), options);
        CrcRepairer repairer = new(crc, options);
        byte[] noise = [0x9E, 0x37, 0x79, 0xB9, 0x7F, 0x4A, 0x7C, 0x15, 0xBF, 0x58, 0x47, 0x6D];

        Assert.IsTrue(decoder.Decode(noise) == DecodeStatus.Abandoned && decoder.Queries == decoder.MaxQueries);
        Assert.IsTrue(repairer.Repair(noise, 12, null) == DecodeStatus.Abandoned && repairer.Queries == decoder.MaxQueries);
        return decoder.MaxQueries;
    }
}
