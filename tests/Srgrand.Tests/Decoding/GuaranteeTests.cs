using CsCheck;

namespace Srgrand.Tests.Decoding;

public class GuaranteeTests
{
    private static readonly DecoderOptions s_guaranteed = new() { GuaranteedOnly = true, MaxQueries = 1 << 24 };

    [Theory]
    [InlineData("secded:72,64", 1)]
    [InlineData("secded:39,32", 1)]
    [InlineData("secded:22,16", 1)]
    [InlineData("secded:8,4", 1)]
    [InlineData("pocsag", 2)]
    public void By_default_every_pattern_within_the_guarantee_is_corrected_and_every_one_a_flip_beyond_is_detected(string spec, int flips)
    {
        BlockCode code = BlockCode.Parse(spec);
        Decoder decoder = new(code);
        byte[] sent = new Random(1).NextCodeword(code);
        foreach (int[] errors in Enumerable.Range(1, flips + 1).SelectMany(weight => Subsets(code.Length, weight)))
        {
            byte[] frame = sent.Flipped(errors);

            DecodeResult result = decoder.Decode(frame);

            Assert.Equal(errors.Length <= flips ? DecodeStatus.Corrected : DecodeStatus.Abandoned, result.Status);
            Assert.Equal(errors.Length <= flips ? sent : sent.Flipped(errors), frame);
        }
    }

    [Fact]
    public void A_secded_code_is_the_shortened_extended_Hamming_code() =>
        Assert.Equal(BlockCode.Parse("ebch:128,120,shorten=56").Table, BlockCode.Parse("secded:72,64").Table);

    [Theory]
    [InlineData("secded:71,64", "the nearest are secded:72,64, secded:73,64")]
    [InlineData("secded:8,0", "not empty")]
    [InlineData("secded:5000,4987", "at most 4096 bits")]
    public void A_secded_size_that_does_not_exist_is_refused(string spec, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => BlockCode.Parse(spec)).Message);

    [Fact]
    public void Pocsag_guesses_beyond_its_guarantee_with_a_mask_soft_values_bursts_or_a_limit()
    {
        BlockCode code = BlockCode.Parse("pocsag");
        byte[] sent = Convert.FromHexString("7A89C197"), received = sent.Flipped([29, 30, 31]);
        short[] soft = [.. Enumerable.Range(0, 32).Select(i => (short)((received.Bit(i) ? -1 : 1) * (i < 29 ? 100 : 5)))];
        Decoder decoder = new(code);

        Assert.Equal(3, decoder.Decode([.. received], Frames.With(32, [28, 29, 30, 31])).Flips);
        Assert.False(decoder.Decode([.. received]).IsDelivered);
        Assert.Equal(3, decoder.Decode(soft, new byte[4]).Flips);
        DecoderOptions[] lifting = [new() { MaxWeight = 3 }, new() { MaxQueries = 10_000 }, new() { MaxFalseAccept = 1, MaxQueries = 2048 }, new() { GuaranteedOnly = false }];
        Assert.All(lifting, options => Assert.Equal(3, new Decoder(code, options).Decode([.. received]).Flips));
        Assert.Equal(3, new Decoder(code, new() { Order = PatternOrder.Burst }).Decode([.. received]).Flips);
        Assert.False(new Decoder(code, new() { MaxSteps = 1 << 20 }).Decode([.. received]).IsDelivered);
    }

    [Fact]
    public void No_order_and_no_evidence_repairs_more_than_the_guarantee() => Gen.Enum<PatternOrder>().Check(150, (order, random) =>
    {
        (string spec, int flips) = random.NextOf(("golay:24,12", 3), ("hamming:8,4", 1), ("crc:CRC-3/GSM,n=16", 0), ("bch:31,21", 2));
        BlockCode code = BlockCode.Parse(spec);
        Decoder decoder = new(code, s_guaranteed with { Order = order, Workspace = random.NextOf(Enum.GetValues<WorkspaceTier>()) });
        byte[] sent = random.NextCodeword(code), frame = new byte[code.FrameBytes];
        for (int trial = 0; trial < 20; trial++)
        {
            Assert.InRange(decoder.Decode(random.NextSoft(sent, code.Length, 1, 3), frame).Flips, 0, flips);
            Assert.InRange(decoder.Decode(random.NextFrame(code.Length), random.NextFrame(code.Length)).Flips, 0, flips);
            frame = sent.Flipped(random.NextSubset(Enumerable.Range(0, code.Length), flips));
            decoder.Decode(frame);
            Assert.Equal(sent, frame);
        }
    });

    [Theory]
    [InlineData("crc:CRC-32", 32 + 32, 4)]
    [InlineData("crc:CRC-32", 32 + 64, 3)]
    [InlineData("crc:CRC-32", 32 + 176, 2)]
    [InlineData("crc:CRC-32", 4096, 1)]
    [InlineData("crc:CRC-8/SMBUS", 120, 1)]
    [InlineData("crc:CRC-8/SMBUS", 128, 0)]
    [InlineData("modes", 112, 2)]
    [InlineData("bch:255,223", 255, 4)]
    [InlineData("rs:15,11", 60, 2)]
    public void The_guarantee_follows_the_length(string spec, int length, int flips) =>
        Assert.Equal(flips, BlockCode.Parse(spec).GetGuaranteedFlips(length));

    [Fact]
    public void A_CRC_of_varying_length_guarantees_what_each_length_does_alone() => Gen.Int[3, 16].Check(40, (width, random) =>
    {
        Crc crc = new(width, (ulong)random.Next(1 << width) | 1, 0, 0, (CrcOptions)random.Next(8) | CrcOptions.VaryingLength);
        BlockCode code = BlockCode.FromCrc(crc);
        Decoder decoder = new(code, s_guaranteed);
        CrcRepairer repairer = new(crc, s_guaranteed);
        foreach (int messageBytes in random.NextSubset(Enumerable.Range(1, 12), 4).Reverse())
        {
            int length = width + (8 * messageBytes), flips = BlockCode.FromCrc(crc, length).GetGuaranteedFlips(length);
            byte[] received = random.NextFrame(length);
            DecodeResult result = decoder.Decode([.. received]), repaired = repairer.Repair([.. received]);
            DecodeResult limited = new Decoder(code, flips == 0 ? new() { MaxQueries = 1 } : new() { MaxWeight = flips, MaxQueries = 1 << 24 }).Decode([.. received]);

            Assert.Equal(flips, code.GetGuaranteedFlips(length));
            Assert.Equal((limited.Status, limited.Queries), (result.Status, result.Queries));
            Assert.Equal((limited.Status, limited.Queries), (repaired.Status, repaired.Queries));
        }
    });

    [Fact]
    public void A_fresh_code_for_each_frame_has_no_guarantee()
    {
        BlockCode code = BlockCode.Parse("rlc:32,16");
        Decoder rekeyed = new(code);
        rekeyed.Rekey(new byte[32], 0);

        Assert.Throws<InvalidOperationException>(() => new Decoder(code, s_guaranteed).Rekey(new byte[32], 0));
        Assert.Throws<ArgumentException>(() => rekeyed.Configure(s_guaranteed));
    }

    private static IEnumerable<int[]> Subsets(int below, int size) => size == 0
        ? [[]]
        : Enumerable.Range(0, below).SelectMany(last => Subsets(last, size - 1).Select(rest => (int[])[.. rest, last]));
}
