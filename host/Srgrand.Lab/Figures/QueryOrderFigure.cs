using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Figures;

/// <summary>The order of the guesses on seven bits, as the decoder itself numbers them.</summary>
internal static class QueryOrderFigure
{
    private const int Length = 7;
    private const byte Mask = 0b0101_1010;

    public static Table Compute() => Table.Of("query-order",
        from order in new[] { PatternOrder.Grand, PatternOrder.Srgrand }
        from bits in Enumerable.Range(0, 1 << Length)
        let pattern = (byte)(bits << (8 - Length))
        let result = Find(order, pattern)
        where result.IsDelivered
        orderby order descending, result.Queries
        from position in Flips(pattern).DefaultIfEmpty()
        select new (string, object?)[] { ("decoder", Names.Of(order)), ("query", (long)result.Queries), ("position", position) });

    public static Chart Draw(Table table)
    {
        Axis positions = new("position", Min: -0.7, Max: (table.Rows.Max(row => row.OptionalCount("position")) ?? 0) + 0.7, IsWhole: true);
        Panel Guesses(IGrouping<string, Row> rows, int index)
        {
            Sample[] dots = [.. rows.Select(row => new Sample(row.Count("query"), row.OptionalCount("position") ?? double.NaN))];
            string masked = string.Join(", ", dots.Select(dot => dot.Y).Where(double.IsFinite).Distinct().Order());
            return new Panel(
                Receiver.TitleOf(rows.Key) + (rows.Key == "srgrand" ? $", with positions {masked} masked" : ""),
                new Axis("query", Min: 0, Max: dots.Max(dot => dot.X) + 1, IsWhole: true),
                positions,
                [new Curve(null, index, CurveStyle.SmallDots, dots)]);
        }

        return new Chart(
            "The order of the guesses: each column is a pattern, and each dot a flip",
            [.. table.Rows.GroupBy(row => row.Text("decoder")).Select(Guesses)],
            Columns: 1);
    }

    private static IEnumerable<long?> Flips(byte pattern) =>
        Enumerable.Range(0, Length).Where(position => Channels.PackedBits.Get([pattern], position) == 1).Select(position => (long?)position);

    // A codebook of one word makes the decoder report that word's place in the order.
    private static DecodeResult Find(PatternOrder order, byte pattern) =>
        new Decoder(BlockCode.Unchecked(Length), new DecoderOptions { Order = order }) { Filter = new OneWord(pattern) }.Decode(stackalloc byte[1], [Mask]);

    private sealed class OneWord(byte word) : ICodewordFilter
    {
        public bool Accepts(ReadOnlySpan<byte> frame, int flips) => frame[0] == word;
    }
}
