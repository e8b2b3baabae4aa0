using CsCheck;

namespace Srgrand.Tests.Decoding;

public class PatternOrderTests
{
    [Theory]
    [MemberData(nameof(OrderCase.Kinds), MemberType = typeof(OrderCase))]
    public void Gives_each_pattern_its_own_number_in_order_of_cost(string kind) => Gen.Enum<WorkspaceTier>().Check(12, (tier, random) =>
    {
        OrderCase given = OrderCase.Next(kind, random, 9);
        Decoder decoder = new(BlockCode.Unchecked(given.Length, given.SymbolBits), given.Options with { Workspace = tier });
        for (int i = 0; i < given.Order.Length; i++)
        {
            byte[] only = given.Received.Flipped(given.Order[i].Pattern);
            decoder.Filter = new Filter(candidate => candidate.SequenceEqual(only));
            byte[] frame = [.. given.Received];
            Assert.Equal((ulong)i + 1, given.Decode(decoder, frame).Queries);
            Assert.Equal(only, frame);
        }
    });

    [Theory]
    [MemberData(nameof(OrderCase.Kinds), MemberType = typeof(OrderCase))]
    public void Matches_the_literal_decoder_under_every_limit(string kind) => Gen.Select(Gen.Int[1, 11], Gen.Enum<Texture>(), Gen.Enum<WorkspaceTier>()).Check(200, (shape, random) =>
    {
        OrderCase given = OrderCase.Next(kind, random, 11);
        BlockCode code = random.NextCode(given.Length, shape.Item1, shape.Item2, given.SymbolBits);
        Func<byte[], bool>? veto = random.NextOf<Func<byte[], bool>?>(null, null, candidate => candidate.Sum(value => value) % 3 == 0, _ => false);
        int? maxWeight = random.NextOf<int?>(null, null, 1, 3);
        int[][] order = [.. given.Order.Select(entry => entry.Pattern).Where(pattern => !(pattern.DistinctBy(position => position / given.SymbolBits).Count() > maxWeight))];
        Answer Literal(ulong budget) => LiteralDecoder.Decode(code, given.Received, order, budget, order.Length == given.Order.Length, veto);

        ulong queries = Literal(ulong.MaxValue).Queries;
        foreach (ulong budget in new[] { ulong.MaxValue, queries, Math.Max(1, queries - 1) })
        {
            Decoder decoder = new(code, given.Options with { MaxQueries = budget, MaxWeight = maxWeight, Workspace = shape.Item3 }) { Filter = veto is null ? null : new Filter(veto) };
            byte[] frame = [.. given.Received];
            DecodeResult result = given.Decode(decoder, frame);
            Assert.Equal(Literal(budget), Answer.Of(result, frame));
            Assert.InRange(result.Steps, 0UL, decoder.GetStepBound());
        }
    });

    [Theory]
    [MemberData(nameof(OrderCase.Kinds), MemberType = typeof(OrderCase))]
    public void Flags_a_tie_exactly_when_another_codeword_costs_the_same(string kind) => Gen.Select(Gen.Int[2, 6], Gen.Enum<Texture>()).Check(200, (shape, random) =>
    {
        OrderCase given = OrderCase.Next(kind, random, 10);
        BlockCode code = random.NextCode(given.Length, shape.Item1, shape.Item2, given.SymbolBits);
        var codewords = given.Order.Where(entry => code.IsCodeword(given.Received.Flipped(entry.Pattern))).Take(2).ToArray();
        Decoder decoder = new(code, given.Options with { ComputeConfidence = true });
        byte[] frame = [.. given.Received];

        DecodeResult result = given.Decode(decoder, frame);

        Assert.Equal(codewords.Length == 2 && codewords[0].Cost == codewords[1].Cost, result.IsTied);
        Assert.Equal(given.Received.Flipped(codewords.Length == 0 ? [] : codewords[0].Pattern), frame);
        Assert.Equal(result.Status == DecodeStatus.Corrected, result.Confidence.HasValue);
        Assert.InRange(result.Steps, 0UL, decoder.GetStepBound());
    });

    [Theory]
    [InlineData(PatternOrder.Orbgrand)]
    [InlineData(PatternOrder.Orbgrand1)]
    public void Solving_for_the_ranked_order_finds_what_walking_it_does(PatternOrder order) =>
        Gen.Select(Gen.OneOf(Gen.Int[12, 60], Gen.Int[120, 200]), Gen.OneOf(Gen.Int[4, 24], Gen.Int[4, 64]), Gen.Enum<Texture>()).Check(250, (shape, random) =>
    {
        BlockCode code = random.NextCode(shape.Item1, shape.Item2, shape.Item3);
        DecoderOptions options = new()
        {
            Order = order,
            MaxQueries = (ulong)random.Next(1, random.NextOf(30, 3000, 200_000)),
            MaxWeight = random.NextOf<int?>(null, null, 1, 2, 5),
            ComputeConfidence = random.Next(4) == 0,
        };
        Decoder walking = new(code, options with { Workspace = WorkspaceTier.Fast }), solving = new(code, options);
        int fieldWidth = random.NextOf(0, 0, 2);
        Array.ForEach([walking, solving], decoder => decoder.RequireField(3, fieldWidth, [1]));
        for (int i = 0; i < 6; i++)
        {
            short[] soft = random.NextSoft(random.NextCodeword(code), code.Length, random.NextOf(0.35, 0.5, 0.7), 200);
            byte[] expected = new byte[code.FrameBytes], frame = new byte[code.FrameBytes];
            DecodeResult walked = walking.Decode(soft, expected), solved = solving.Decode(soft, frame);
            Assert.Equal((Answer.Of(walked, expected), walked.IsTied, walked.Confidence), (Answer.Of(solved, frame), solved.IsTied, solved.Confidence));
        }
    });

    [Fact]
    public void The_ranked_order_is_counted_rightly_at_the_end_of_its_table()
    {
        // Ranks 60 and 68 make the last level that is solved for, and 60 and 69 the first that is walked.
        BlockCode code = BlockCode.Parse("rlc:200,136");
        foreach (int second in new[] { 67, 68 })
        {
            short[] soft = [.. Enumerable.Range(0, 200).Select(i => (short)(i == 59 || i == second ? -1 - i : 1 + i))];
            DecodeResult result = new Decoder(code, new() { Order = PatternOrder.Orbgrand, MaxQueries = ulong.MaxValue }).Decode(soft, new byte[25]);

            // Partitions into distinct parts of each smaller sum, the single flip, and the pairs that start at ranks 1 to 60.
            ulong[] ways = [1, .. new ulong[60 + second]];
            for (int part = 1; part < ways.Length; part++)
            {
                for (int sum = ways.Length - 1; sum >= part; sum--)
                {
                    ways[sum] += ways[sum - part];
                }
            }

            Assert.Equal(ways.Aggregate((total, count) => total + count) + 1 + 60, result.Queries);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Finds_the_nearest_word_of_a_codebook_that_is_not_linear(int symbolBits) => Gen.Int[1, 30].Check(40, (size, random) =>
    {
        const int n = 12;
        byte[][] codebook = [.. Enumerable.Range(0, size).Select(_ => random.NextFrame(n))];
        byte[] received = random.NextFrame(n);
        Decoder decoder = new(BlockCode.Unchecked(n, symbolBits)) { Filter = new Filter(candidate => codebook.Any(candidate.SequenceEqual)) };
        byte[] frame = [.. received];

        Assert.True(decoder.Decode(frame).IsDelivered);

        Assert.Contains(frame, codebook);
        Assert.Equal(codebook.Min(word => WrongSymbols(word, received, n, symbolBits)), WrongSymbols(frame, received, n, symbolBits));
    });

    [Fact]
    public void Finds_the_nearest_Reed_Solomon_codeword() => Gen.OneOf("rs:7,3", "rs:7,2", "rs:15,11,shorten=9").Check(30, (spec, random) =>
    {
        BlockCode code = BlockCode.Parse(spec);
        byte[] received = random.NextFrame(code.Length);
        int nearest = LiteralOrders.ByWeight([.. Enumerable.Range(0, code.MessageLength)])
            .Min(ones => WrongSymbols(code.Encoded(Frames.With(code.MessageLength, ones)), received, code.Length, code.SymbolBits));
        byte[] frame = [.. received];

        new Decoder(code).Decode(frame);

        Assert.True(code.IsCodeword(frame));
        Assert.Equal(nearest, WrongSymbols(frame, received, code.Length, code.SymbolBits));
    });

    [Theory]
    [InlineData("rs:255,251", 4)]
    [InlineData("rs:255,247", 8)]
    public void Fills_as_many_erased_bytes_as_there_are_checks(string spec, int erasures)
    {
        Random random = new(5);
        BlockCode code = BlockCode.Parse(spec);
        byte[] sent = random.NextCodeword(code);
        byte[] frame = [.. sent];
        byte[] mask = new byte[255];
        foreach (int symbol in random.NextSubset(Enumerable.Range(0, 255), erasures))
        {
            frame[symbol] ^= (byte)random.Next(1, 256);
            mask[symbol] = 0x10;
        }

        Assert.Equal(DecodeStatus.Corrected, new Decoder(code, new() { MaxQueries = ulong.MaxValue }).Decode(frame, mask).Status);
        Assert.Equal(sent, frame);
    }

    [Fact]
    public void Two_classes_survive_a_mask_that_missed_an_error()
    {
        BlockCode code = BlockCode.Parse("bch:127,106");
        byte[] sent = new Random(1).NextCodeword(code);
        byte[] mask = Frames.With(127, [3, 20, 21, 50, 77, 90]);
        byte[] frame = sent.Flipped([20, 77, 100]);

        Assert.Equal(DecodeStatus.Exhausted, new Decoder(code).Decode(frame, mask).Status);
        Assert.Equal(DecodeStatus.Corrected, new Decoder(code, new() { Order = PatternOrder.Graded }).Decode(frame, mask).Status);
        Assert.Equal(sent, frame);
    }

    [Fact]
    public void The_burst_order_repairs_a_run_far_past_the_distance()
    {
        BlockCode code = BlockCode.Parse("crc:CRC-32,n=512");
        byte[] sent = new Random(1).NextCodeword(code);
        byte[] frame = sent.Flipped(Enumerable.Range(300, 11));

        Assert.Equal(11, new Decoder(code, new() { Order = PatternOrder.Burst, BurstCost = 8 }).Decode(frame).Flips);
        Assert.Equal(sent, frame);
    }

    private static int WrongSymbols(byte[] a, byte[] b, int length, int symbolBits) =>
        a.Flipped(b.Ones(length)).Ones(length).DistinctBy(position => position / symbolBits).Count();
}
