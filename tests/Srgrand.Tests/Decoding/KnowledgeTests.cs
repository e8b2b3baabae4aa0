using CsCheck;

namespace Srgrand.Tests.Decoding;

/// <summary>Pins, known fields and filters.</summary>
public class KnowledgeTests
{
    [Fact]
    public void Pinned_bits_take_their_values_and_leave_the_list() => Gen.Select(Gen.Int[8, 40], Gen.Int[3, 14], Gen.Enum<WorkspaceTier>()).Check(300, (shape, random) =>
    {
        BlockCode code = random.NextCode(shape.Item1, shape.Item2, Texture.Dense);
        int n = code.Length;
        byte[] sent = random.NextCodeword(code);
        int[] pinned = random.NextSubset(Enumerable.Range(0, n), random.Next(1, n + 1));
        short[] soft = random.NextSoft(sent, n, 0.7, 100);
        byte[] received = Frames.Signs(soft);
        bool hard = random.Next(2) == 0;
        int[] list = hard ? [.. Enumerable.Range(0, n).Except(pinned)] : [.. Frames.WeakestFirst(soft).Except(pinned).Take(code.CheckBits)];
        Answer literal = LiteralDecoder.Decode(code, received.Flipped(pinned.Where(i => received.Bit(i) != sent.Bit(i))), LiteralOrders.ByWeight(list), 5000);

        Decoder decoder = new(code, new() { MaxQueries = 5000, Workspace = shape.Item3 });
        decoder.Pin(Frames.With(n, pinned), sent);
        byte[] frame = [.. received];
        DecodeResult result = hard ? decoder.Decode(frame) : decoder.Decode(soft, frame);

        Assert.Equal(literal.Queries, result.Queries);
        Assert.Equal(result.IsDelivered ? literal.Frame : Convert.ToHexString(received), Convert.ToHexString(frame));
        Assert.Equal(frame.Flipped(received.Ones(n)).Ones(n).Length, result.Flips);
        Assert.Equal(literal.Status == DecodeStatus.Clean && result.Flips > 0 ? DecodeStatus.Corrected : literal.Status, result.Status);
    });

    [Theory]
    [MemberData(nameof(OrderCase.Kinds), MemberType = typeof(OrderCase))]
    public void No_order_flips_a_pinned_bit(string kind) => Gen.Bool.Check(80, (confidence, random) =>
    {
        OrderCase given = OrderCase.Next(kind, random, 10);
        BlockCode code = random.NextCode(given.Length, 4, Texture.Dense, given.SymbolBits);
        int[] pinned = random.NextSubset(Enumerable.Range(0, given.Length), random.Next(1, given.Length + 1));
        byte[] values = random.NextFrame(given.Length);
        Decoder decoder = new(code, given.Options with { ComputeConfidence = confidence });
        decoder.Pin(Frames.With(given.Length, pinned), values);
        byte[] frame = [.. given.Received];

        bool delivered = given.Decode(decoder, frame).IsDelivered;

        Assert.True(delivered ? code.IsCodeword(frame) && pinned.All(i => frame.Bit(i) == values.Bit(i)) : frame.SequenceEqual(given.Received));
    });

    [Fact]
    public void An_unknown_address_vetoes_a_repair_but_not_a_clean_frame()
    {
        BlockCode code = BlockCode.Parse("modes");
        byte[] sent = Convert.FromHexString("8D4840D6202CC371C32CE0576098");
        Decoder decoder = new(code);

        decoder.RequireField(8, 24, [0x4D2023]);
        Assert.Equal(DecodeStatus.Clean, decoder.Decode([.. sent]).Status);
        Assert.Equal(DecodeStatus.Abandoned, decoder.Decode(sent.Flipped([12])).Status);

        decoder.RequireField(8, 24, [0x4D2023, 0x4840D6]);
        Assert.Equal(DecodeStatus.Corrected, decoder.Decode(sent.Flipped([12])).Status);
    }

    [Fact]
    public void A_field_past_the_end_of_a_short_frame_admits_nothing()
    {
        Decoder decoder = new(BlockCode.Parse("modes"));
        decoder.RequireField(50, 8, [0]);
        Assert.False(decoder.Decode(Frames.With(56, [3])).IsDelivered);
        Assert.True(decoder.Decode(Frames.With(112, [3])).IsDelivered);
    }
}
