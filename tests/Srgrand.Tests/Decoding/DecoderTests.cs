using CsCheck;

namespace Srgrand.Tests.Decoding;

public class DecoderTests
{
    private static readonly BlockCode s_bch = BlockCode.Parse("bch:127,106");

    public static TheoryData<string, Func<DecoderOptions>> BadOptions => new()
    {
        { "MaxQueries", () => new() { MaxQueries = 0 } },
        { "MaxFalseAccept", () => new() { MaxFalseAccept = double.NaN } },
        { "MaskSize is 0", () => new() { MaskSize = 0 } },
        { "QueryRate", () => new() { QueryRate = double.PositiveInfinity } },
        { "MinConfidence", () => new() { MinConfidence = 1.5 } },
        { "ClassCosts[1] is 2", () => new() { ClassCosts = [3, 2] } },
        { "ClassThresholds", () => new() { ClassCosts = [1, 2, 3] } },
        { "ClassThresholds[1]", () => new() { ClassCosts = [1, 2, 3], ClassThresholds = [5, 5] } },
        { "pattern order", () => new() { Order = (PatternOrder)9 } },
        { "workspace", () => new() { ComputeConfidence = true, Workspace = WorkspaceTier.Smallest } },
    };

    [Theory]
    [MemberData(nameof(BadOptions), DisableDiscoveryEnumeration = true)]
    public void Refuses_a_bad_option_by_name(string named, Func<DecoderOptions> options) =>
        Assert.Contains(named, Assert.Throws<ArgumentException>(() => new Decoder(s_bch, options())).Message, StringComparison.Ordinal);

    [Fact]
    public void Refuses_buffers_of_the_wrong_size_and_says_what_is_needed()
    {
        Decoder decoder = new(s_bch);
        Assert.StartsWith("15 bytes, but bch:127,106 needs 16", Assert.Throws<ArgumentException>(() => decoder.Decode(new byte[15])).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>("mask", () => decoder.Decode(new byte[16], new byte[17]));
        Assert.Throws<ArgumentException>("soft", () => decoder.Decode(new short[128], new byte[16]));
        Assert.Throws<ArgumentException>("frame", () => decoder.Decode(new short[127], new byte[15]));
        Assert.Throws<ArgumentException>("frames", () => decoder.DecodeBatch(new byte[33], [], new DecodeResult[2]));
        Assert.Throws<ArgumentException>("frame", () => new Decoder(BlockCode.Parse("modes")).Decode(new byte[3]));
    }

    [Theory]
    [InlineData("modes")]
    [InlineData("bch:31,21")]
    public void Only_a_random_code_can_be_drawn_afresh(string spec) =>
        Assert.Throws<InvalidOperationException>(() => new Decoder(BlockCode.Parse(spec)).Rekey(new byte[32], 0));

    [Fact]
    public void Ignores_padding_and_clears_it() => Gen.Select(Gen.Enum<WorkspaceTier>(), Gen.Int[0, 2], Gen.Bool).Check(60, (given, random) =>
    {
        BlockCode code = BlockCode.Parse("golay:23,12");
        byte[] sent = random.NextCodeword(code);
        byte[] frame = sent.Flipped([23, .. Enumerable.Range(4, given.Item2)]);
        Decoder decoder = new(code, new() { Workspace = given.Item1 }) { Filter = given.Item3 ? new Filter(candidate => !candidate.Bit(23)) : null };

        Assert.Equal(given.Item2, decoder.Decode(frame, [0xFF, 0xFF, 0xFF]).Flips);
        Assert.Equal(sent, frame);
    });

    [Fact]
    public void Every_soft_convention_gives_the_same_result() => Gen.Select(Gen.Bool, Gen.Bool, Gen.Bool).Check(120, (format, random) =>
    {
        (bool lowBitFirst, bool positiveIsOne, bool bytes) = format;
        short[] soft = [.. random.NextSoft(random.NextCodeword(s_bch), 127, 0.5, 60).Select(value => (short)(Math.Clamp((int)value, -255, 255) | 1))];
        IEnumerable<int> values = (lowBitFirst ? soft.Chunk(8).SelectMany(Enumerable.Reverse) : soft).Select(value => positiveIsOne ? -value : value);
        short[] converted = [.. values.Select(value => (short)(bytes ? (255 - value) / 2 : value))];
        byte[] expected = new byte[16], frame = new byte[16];

        Assert.Equal(
            new Decoder(s_bch).Decode(soft, expected),
            new Decoder(s_bch, new() { LowBitFirst = lowBitFirst, PositiveIsOne = positiveIsOne, ByteSoftBits = bytes }).Decode(converted, frame));
        Assert.Equal(expected, frame);
    });

    [Fact]
    public void A_frame_of_any_length_decodes_as_under_the_code_of_that_length() =>
        Gen.Select(Gen.OneOf("modes:", "crc:CRC-16/KERMIT,", "crc:CRC-12/UMTS,", "crc:CRC-40/GSM,"), Gen.Enum<WorkspaceTier>(), Gen.Enum<PatternOrder>()).Check(60, (given, random) =>
    {
        DecoderOptions options = new() { Workspace = given.Item2, Order = given.Item3, MaxQueries = 20_000 };
        BlockCode code = BlockCode.Parse(given.Item1);
        Decoder decoder = new(code, options);
        for (int i = 0; i < 8; i++)
        {
            int messageBits = 8 * random.Next(1, 12), n = messageBits + code.CheckBits;
            Decoder exact = new(BlockCode.Parse($"{given.Item1}n={n}"), options);
            short[] soft = random.NextSoft(code.Encoded(random.NextFrame(messageBits)), n, 0.5, 100);
            byte[] expected = Frames.Signs(soft), frame = Frames.Signs(soft);
            Assert.Equal(
                Answer.Of(i % 2 == 0 ? exact.Decode(expected) : exact.Decode(soft, expected), expected),
                Answer.Of(i % 2 == 0 ? decoder.Decode(frame) : decoder.Decode(soft, frame), frame));
        }
    });

    [Fact]
    public void A_batch_gives_what_single_calls_give()
    {
        Random random = new(4);
        short[][] soft = [.. Enumerable.Range(0, 40).Select(_ => random.NextSoft(random.NextCodeword(s_bch), 127, 0.45, 100))];
        byte[][] masks = [.. soft.Select(values => Frames.With(127, Frames.WeakestFirst(values).Take(12)))];
        Decoder decoder = new(s_bch);
        var results = new DecodeResult[40];

        byte[][] single = [.. soft.Select(Frames.Signs)];
        byte[] batch = [.. single.SelectMany(frame => frame)];
        decoder.DecodeBatch(batch, masks.SelectMany(mask => mask).ToArray(), results);
        Assert.Equal(single.Select((frame, i) => decoder.Decode(frame, masks[i])).ToArray(), results);
        Assert.Equal(single.SelectMany(frame => frame), batch);

        decoder.DecodeBatch(soft.SelectMany(values => values).ToArray(), batch, results);
        Assert.Equal(single.Select((frame, i) => decoder.Decode(soft[i], frame)).ToArray(), results);
        Assert.Equal(single.SelectMany(frame => frame), batch);
    }

    [Theory]
    [InlineData("rlc:128,104", PatternOrder.Srgrand)]
    [InlineData("rlc:128,104", PatternOrder.Orbgrand1)]
    [InlineData("rlc:128,104", PatternOrder.Graded)]
    [InlineData("rlc:128,104", PatternOrder.Burst)]
    [InlineData("rs:31,27", PatternOrder.Srgrand)]
    public void Allocates_nothing_per_frame(string spec, PatternOrder order)
    {
        Random random = new(6);
        BlockCode code = BlockCode.Parse(spec);
        Decoder decoder = new(code, new() { Order = order, MaxQueries = 50_000, ComputeConfidence = true });
        short[][] soft = [.. Enumerable.Range(0, 50).Select(_ => random.NextSoft(random.NextCodeword(code), code.Length, 0.45, 100))];
        byte[][] hard = [.. soft.Select(Frames.Signs)];
        byte[] frame = new byte[code.FrameBytes], message = new byte[code.MessageBytes], key = new byte[32];
        int DecodeAll()
        {
            int repairs = 0;
            for (int i = 0; i < soft.Length; i++)
            {
                if (code.SymbolBits == 1)
                {
                    decoder.Rekey(key, 0);
                }

                repairs += decoder.Decode(soft[i], frame).Status == DecodeStatus.Corrected ? 1 : 0;
                code.ExtractMessage(frame, message);
                decoder.Encode(message, frame);
                hard[i].CopyTo(frame, 0);
                decoder.Decode(frame, hard[0]);
                decoder.Decode(frame);
            }

            return repairs;
        }

        DecodeAll();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int repaired = DecodeAll();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(0, allocated);
        Assert.InRange(repaired, 10, 50);
    }
}
