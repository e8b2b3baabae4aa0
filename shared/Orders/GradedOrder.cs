namespace Srgrand.Core;

/// <summary>
/// Two to eight classes of positions, each with a cost per flip. Patterns go by total cost; then by their flips in each
/// class, fewest in the strongest class first, then in the next strongest; then in lexicographic order.
/// </summary>
internal static unsafe class GradedOrder
{
    /// <summary>The list holds one class after another. Slot c has the start of class c, and the slot after the last has its end.</summary>
    public const int StartsAt = 0;

    public const int CostsAt = StartsAt + Settings.MaxClasses + 1;

    private const int FlipsAt = CostsAt + Settings.MaxClasses;

    /// <summary><paramref name="ends"/> is scratch for <see cref="Search.MaxFlips"/> indices.</summary>
    public static SearchEnd Run(ref Search search, int classCount, Indices ends)
    {
        search.List.Gather(ref search.Code);
        search.Queries = 1;
        for (int cost = 0; cost != Search.NoCostLimit && cost <= search.CostLimit && !search.BudgetIsSpent();)
        {
            search.FoundCost = cost;
            SearchEnd end = TryCost(ref search, classCount, ends, ref cost);
            if (end != SearchEnd.NotFound)
            {
                return end;
            }
        }

        return SearchEnd.NotFound;
    }

    // Counts through every share of flips among the classes that costs no more than the level, trying those that meet it.
    // The cheapest share found to cost more is the next level.
    private static SearchEnd TryCost(ref Search search, int classCount, Indices ends, ref int level)
    {
        Ints slots = search.Slots;
        int wrongParity = search.WeightParity() ^ 1;
        int nextLevel = Search.NoCostLimit;
        int cost = 0;
        int weight = 0;
        for (int grade = 0; grade < classCount; grade++)
        {
            slots[FlipsAt + grade] = 0;
        }

        for (int grade = 0; grade < classCount && !search.BudgetIsSpent();)
        {
            int flips = slots[FlipsAt + grade];
            int raised = cost + slots[CostsAt + grade];
            bool fits = flips < slots[StartsAt + grade + 1] - slots[StartsAt + grade] && weight < search.MaxWeight;
            if (!search.Spend(1))
            {
                return SearchEnd.Capped;
            }

            if (!fits || raised > level)
            {
                nextLevel = fits && raised < nextLevel ? raised : nextLevel;
                cost -= flips * slots[CostsAt + grade];
                weight -= flips;
                slots[FlipsAt + grade++] = 0;
                continue;
            }

            slots[FlipsAt + grade]++;
            cost = raised;
            weight++;
            grade = 0;
            if (cost == level && (weight & 1) == wrongParity)
            {
                search.Queries = Counting.Add(search.Queries, CountShare(slots, classCount));
            }
            else if (cost == level)
            {
                SearchEnd end = TryShare(ref search, classCount, weight, ends);
                if (end != SearchEnd.NotFound)
                {
                    return end;
                }
            }
        }

        level = nextLevel;
        return SearchEnd.NotFound;
    }

    private static ulong CountShare(Ints slots, int classCount)
    {
        ulong patterns = 1;
        for (int grade = 0; grade < classCount; grade++)
        {
            patterns = Counting.Multiply(patterns, Counting.Choose(slots[StartsAt + grade + 1] - slots[StartsAt + grade], slots[FlipsAt + grade]));
        }

        return patterns;
    }

    private static SearchEnd TryShare(ref Search search, int classCount, int weight, Indices ends)
    {
        Ints slots = search.Slots;
        Indices trial = search.Trial;
        Words columns = search.List.Columns;

        // A flip stays below its end, which leaves room for the later flips of its class.
        int slot = 0;
        for (int grade = 0; grade < classCount; grade++)
        {
            for (int later = slots[FlipsAt + grade] - 1; later >= 0; later--)
            {
                ends[slot++] = (ushort)(slots[StartsAt + grade + 1] - later);
            }
        }

        ulong rest = search.Syndrome;
        int next = 0;
        slot = 0;
        while (true)
        {
            for (; ; slot++, next++)
            {
                next = FirstInClass(slots, next, ends[slot]);
                if (slot == weight - 1)
                {
                    break;
                }

                trial[slot] = (ushort)next;
                rest ^= columns[next];
            }

            if (!search.Spend(ends[slot] - next))
            {
                return SearchEnd.Capped;
            }

            bool found = Guessing.Scan(ref search, weight, next, ends[slot], rest);
            search.Queries = Counting.Add(search.Queries, (uint)((found ? trial[slot] + 1 : ends[slot]) - next));
            if (found)
            {
                return SearchEnd.Found;
            }

            do
            {
                if (slot == 0 || search.BudgetIsSpent())
                {
                    return SearchEnd.NotFound;
                }

                next = trial[--slot];
                rest ^= columns[next++];
            }
            while (next == ends[slot]);
        }
    }

    // The least index from `next` on, in the class that holds the index before `end`.
    private static int FirstInClass(Ints slots, int next, int end)
    {
        int grade = 0;
        while (slots[StartsAt + grade + 1] < end)
        {
            grade++;
        }

        return next > slots[StartsAt + grade] ? next : slots[StartsAt + grade];
    }
}
