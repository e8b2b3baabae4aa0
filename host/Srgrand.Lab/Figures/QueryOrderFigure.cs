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
        from guess in Enumerable.Range(0, 1 << Length).Select(bits => (Pattern: (byte)(bits << 1), Result: Find(order, (byte)(bits << 1)))).OrderBy(guess => guess.Result.Queries)
        where guess.Result.IsDelivered
        from position in Enumerable.Range(0, Length).Where(position => Channels.PackedBits.Get([guess.Pattern], position) == 1).Select(position => (long?)position).DefaultIfEmpty()
        select new (string, object?)[] { ("decoder", Names.Of(order)), ("query", (long)guess.Result.Queries), ("position", position) });

    public static Chart Draw(Table table) => new(
        "The order of the guesses: each column is a pattern, and each dot a flip",
        [
            .. table.Rows.GroupBy(row => row.Text("decoder")).Select((rows, index) => new Panel(
                Receiver.TitleOf(rows.Key) + (rows.Key == "srgrand" ? $", with positions {string.Join(", ", rows.Select(row => row.OptionalCount("position")).OfType<long>().Distinct().Order())} masked" : ""),
                new Axis("query", Min: 0, Max: rows.Max(row => row.Count("query")) + 1, IsWhole: true),
                new Axis("position", Min: -0.7, Max: (table.Rows.Max(row => row.OptionalCount("position")) ?? 0) + 0.7, IsWhole: true),
                [new Curve(null, index, CurveStyle.SmallDots, [.. rows.Select(row => new Sample(row.Count("query"), row.OptionalCount("position") ?? double.NaN))])])),
        ],
        Columns: 1);

    // A codebook of one word makes the decoder report that word's place in the order.
    private static DecodeResult Find(PatternOrder order, byte pattern) =>
        new Decoder(BlockCode.Unchecked(Length), new DecoderOptions { Order = order }) { Filter = new OneWord(pattern) }.Decode(stackalloc byte[1], [Mask]);

    private sealed class OneWord(byte word) : ICodewordFilter
    {
        public bool Accepts(ReadOnlySpan<byte> frame, int flips) => frame[0] == word;
    }
}
