namespace Srgrand.Tests.Support;

/// <summary>The pattern orders as the manual defines them. All but the first sort every subset, so they suit short lists only.</summary>
internal static class LiteralOrders
{
    private static readonly Comparer<int[]> s_lexicographic = Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    public static IEnumerable<int[]> ByWeight(int[] list, int maxWeight = int.MaxValue) =>
        Enumerable.Range(0, Math.Min(list.Length, maxWeight) + 1).SelectMany(weight => Subsets(list, 0, weight));

    public static IEnumerable<(int[] Pattern, int Cost)> Logistic(short[] soft, int intercept) =>
        ByCost(Frames.WeakestFirst(soft), indices => indices.Sum(index => index + 1 + intercept), indices => [indices.Length]);

    public static int Intercept(short[] soft)
    {
        double[] magnitudes = [.. soft.Select(value => Math.Abs((double)value)).Order()];
        int middle = (soft.Length + 1) / 2;
        double rise = magnitudes[middle - 1] - magnitudes[0];
        return middle < 2 || magnitudes[0] == 0 ? 0 : (int)Math.Clamp(Math.Floor((magnitudes[0] * (middle - 1) / rise) + 0.5) - 1, 0, soft.Length);
    }

    public static IEnumerable<(int[] Pattern, int Cost)> Graded(int[] classOf, int[] costs)
    {
        int[] list = [.. Enumerable.Range(0, classOf.Length).OrderBy(position => classOf[position])];
        return ByCost(
            list,
            indices => indices.Sum(index => costs[classOf[list[index]]]),
            indices => [.. Enumerable.Range(0, costs.Length).Reverse().Select(grade => indices.Count(index => classOf[list[index]] == grade))]);
    }

    /// <summary>The link sends the frame's positions in the order <paramref name="sent"/>.</summary>
    public static IEnumerable<(int[] Pattern, int Cost)> Bursts(int[] sent, int[] masked, int burstCost, int flipCost)
    {
        int[] times = [.. Enumerable.Range(0, sent.Length).Where(time => masked.Contains(sent[time]))];
        return ByCost(
            [.. times.Select(time => sent[time])],
            indices => indices.Sum(index => flipCost + (indices.Any(other => times[other] == times[index] - 1) ? 0 : burstCost)),
            indices => [indices.Length]);
    }

    public static IEnumerable<(int[] Pattern, int Cost)> Symbols(int[] symbols, int symbolBits) =>
        ByWeight(symbols).SelectMany(subset => Values(subset, symbolBits).Select(pattern => (pattern, subset.Length)));

    private static IEnumerable<int[]> Values(int[] symbols, int symbolBits) => symbols.Length == 0 ? [[]] :
        from value in Enumerable.Range(1, (1 << symbolBits) - 1)
        from rest in Values(symbols[1..], symbolBits)
        select Enumerable.Range(0, symbolBits).Where(bit => ((value >> (symbolBits - 1 - bit)) & 1) == 1)
            .Select(bit => (symbols[0] * symbolBits) + bit).Concat(rest).ToArray();

    private static IEnumerable<(int[] Pattern, int Cost)> ByCost(int[] list, Func<int[], int> cost, Func<int[], int[]> tieBreak) =>
        ByWeight([.. Enumerable.Range(0, list.Length)])
            .OrderBy(cost).ThenBy(tieBreak, s_lexicographic).ThenBy(indices => indices, s_lexicographic)
            .Select(indices => (indices.Select(index => list[index]).ToArray(), cost(indices)));

    private static IEnumerable<int[]> Subsets(int[] list, int from, int size)
    {
        if (size == 0)
        {
            yield return [];
        }

        for (int i = from; size > 0 && i <= list.Length - size; i++)
        {
            foreach (int[] rest in Subsets(list, i + 1, size - 1))
            {
                yield return [list[i], .. rest];
            }
        }
    }
}
