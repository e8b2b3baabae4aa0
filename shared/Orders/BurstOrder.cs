namespace Srgrand.Core;

/// <summary>
/// The order of likelihood under Markov noise: a pattern costs so much for each run of neighbouring flips and so much
/// for each flip. Patterns go by cost, then by weight, then in lexicographic order. The list is in the order sent.
/// </summary>
internal static unsafe class BurstOrder
{
    public static SearchEnd Run(ref Search search, int burstCost, int flipCost, bool lowBitFirst)
    {
        int count = search.List.Count;
        int maxWeight = search.MaxWeight < count ? search.MaxWeight : count;
        int joints = 0;
        for (int index = 1; index < count; index++)
        {
            joints += Follows(ref search, index, lowBitFirst) ? 1 : 0;
        }

        search.List.Gather(ref search.Code);
        search.Queries = 1;
        for (int level = burstCost + flipCost; level != Search.NoCostLimit && level <= search.CostLimit;)
        {
            int nextLevel = Search.NoCostLimit;
            if (!search.Spend(maxWeight))
            {
                return SearchEnd.Capped;
            }

            for (int weight = 1; weight <= maxWeight; weight++)
            {
                int spare = level - (weight * flipCost);
                int bursts = spare > 0 ? spare / burstCost : 0;
                int fewest = weight - joints > 1 ? weight - joints : 1;
                if (bursts * burstCost == spare && bursts >= fewest && bursts <= weight)
                {
                    search.FoundCost = level;
                    SearchEnd end = TryShape(ref search, weight, bursts, lowBitFirst);
                    if (end != SearchEnd.NotFound || search.BudgetIsSpent())
                    {
                        return end;
                    }
                }

                bursts = bursts < fewest ? fewest : bursts + 1;
                int dearer = (weight * flipCost) + (bursts * burstCost);
                nextLevel = bursts <= weight && dearer < nextLevel ? dearer : nextLevel;
            }

            level = nextLevel;
        }

        return SearchEnd.NotFound;
    }

    // Whether a listed position was sent straight after the one before it in the list.
    private static bool Follows(ref Search search, int index, bool lowBitFirst)
    {
        int position = search.List.Positions[index];
        int before = search.List.Positions[index - 1];
        return lowBitFirst
            ? Bits.Mirror(position, search.Code.Length) == Bits.Mirror(before, search.Code.Length) + 1
            : position == before + 1;
    }

    private static bool Continues(ref Search search, int slot, int index, bool lowBitFirst) =>
        slot > 0 && index == search.Trial[slot - 1] + 1 && Follows(ref search, index, lowBitFirst);

    // Depth first through the patterns with exactly so many flips and bursts.
    private static SearchEnd TryShape(ref Search search, int weight, int burstsLeft, bool lowBitFirst)
    {
        Indices trial = search.Trial;
        Words columns = search.List.Columns;
        int count = search.List.Count;
        ulong rest = search.Syndrome;
        int slot = 0;
        int next = 0;
        while (!search.BudgetIsSpent())
        {
            if (!search.Spend(1))
            {
                return SearchEnd.Capped;
            }

            int flipsLeft = weight - slot;
            bool room = next + flipsLeft <= count;
            bool continues = room && Continues(ref search, slot, next, lowBitFirst);
            if (continues && burstsLeft == flipsLeft)
            {
                next++;
                continue;
            }

            if (room && (continues || burstsLeft > 0))
            {
                if (flipsLeft > 1)
                {
                    burstsLeft -= continues ? 0 : 1;
                    rest ^= columns[next];
                    trial[slot++] = (ushort)next++;
                    continue;
                }

                int end = continues ? next + 1 : count;
                if (!search.Spend(end - next))
                {
                    return SearchEnd.Capped;
                }

                bool found = Guessing.Scan(ref search, weight, next, end, rest);
                search.Queries += (uint)((found ? trial[slot] + 1 : end) - next);
                if (found)
                {
                    return SearchEnd.Found;
                }
            }

            if (slot == 0)
            {
                break;
            }

            next = trial[--slot];
            burstsLeft += Continues(ref search, slot, next, lowBitFirst) ? 0 : 1;
            rest ^= columns[next++];
        }

        return SearchEnd.NotFound;
    }
}
