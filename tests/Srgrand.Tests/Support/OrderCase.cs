namespace Srgrand.Tests.Support;

/// <summary>A short frame, options for one order, and every pattern of that order with its cost.</summary>
internal sealed record OrderCase(DecoderOptions Options, int SymbolBits, int Length, byte[] Received, (int[] Pattern, int Cost)[] Order, OrderCase.Call Decode)
{
    public delegate DecodeResult Call(Decoder decoder, byte[] frame);

    public static TheoryData<string> Kinds => ["weight", "orbgrand", "orbgrand1", "graded soft", "graded mask", "burst", "burst mask", "symbols", "symbols soft"];

    public static OrderCase Next(string kind, Random random, int longest)
    {
        int symbolBits = kind.StartsWith("symbols", StringComparison.Ordinal) ? random.Next(2, 9) : 1;
        int n = Math.Max(random.Next(2, longest + 1) / symbolBits, 1) * symbolBits;
        int floor = random.NextOf(0, 0, 5, 40);
        short[] soft = [.. Enumerable.Range(0, n).Select(_ => (short)((floor + random.Next(random.NextOf(3, 30))) * random.NextOf(-1, 1)))];
        int[] all = [.. Enumerable.Range(0, n)];
        int[] masked = random.NextSubset(all, random.Next(n + 1));
        DecodeResult Soft(Decoder decoder, byte[] frame) => decoder.Decode(soft, frame);
        DecodeResult Masked(Decoder decoder, byte[] frame) => decoder.Decode(frame, Frames.With(n, masked));
        OrderCase Case(DecoderOptions options, IEnumerable<(int[], int)> order, Call call) => new(options, symbolBits, n, Frames.Signs(soft), [.. order], call);

        int[] costs = [.. Enumerable.Range(0, random.Next(2, 9)).Select(_ => 1 + random.Next(random.NextOf(3, 10, 255))).Order()];
        int[] thresholds = random.NextSubset(Enumerable.Range(floor + 1, 30), costs.Length - 1);
        DecoderOptions graded = new() { Order = PatternOrder.Graded, ClassCosts = costs, ClassThresholds = thresholds };
        DecoderOptions burst = new() { Order = PatternOrder.Burst, BurstCost = costs[^1], FlipCost = random.NextOf(1, 2, costs[0]), LowBitFirst = random.Next(2) == 0 };
        int[] sent = burst.LowBitFirst ? [.. all.Chunk(8).SelectMany(Enumerable.Reverse)] : all;
        int size = random.Next(1, 5);
        return kind switch
        {
            "weight" => Case(new(), LiteralOrders.ByWeight(masked).Select(pattern => (pattern, pattern.Length)), Masked),
            "orbgrand" => Case(new() { Order = PatternOrder.Orbgrand }, LiteralOrders.Logistic(soft, 0), Soft),
            "orbgrand1" => Case(new() { Order = PatternOrder.Orbgrand1 }, LiteralOrders.Logistic(soft, LiteralOrders.Intercept(soft)), Soft),
            "graded soft" => Case(graded, LiteralOrders.Graded([.. soft.Select(value => thresholds.Count(least => Math.Abs(value) >= least))], costs), Soft),
            "graded mask" => Case(graded, LiteralOrders.Graded([.. all.Select(position => masked.Contains(position) ? 0 : 1)], [costs[0], costs[^1]]), Masked),
            "burst" => Case(burst, LiteralOrders.Bursts(sent, all, burst.BurstCost.Value, burst.FlipCost.Value), (decoder, frame) => decoder.Decode(frame)),
            "burst mask" => Case(burst, LiteralOrders.Bursts(sent, masked, burst.BurstCost.Value, burst.FlipCost.Value), Masked),
            "symbols" => Case(new(), LiteralOrders.Symbols([.. masked.Select(position => position / symbolBits).Distinct()], symbolBits), Masked),
            _ => Case(new() { MaskSize = size }, LiteralOrders.Symbols([.. Frames.WeakestFirst(soft).Select(position => position / symbolBits).Distinct().Take(size)], symbolBits), Soft),
        };
    }
}
