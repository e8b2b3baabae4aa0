namespace Srgrand.Core;

/// <summary>Walks all solutions of an <see cref="Elimination"/> in Gray order, and keeps the first in query order.</summary>
internal static unsafe class SolutionWalk
{
    public static SearchEnd Run(ref Search search, ref Elimination elimination, int maxWeight)
    {
        int solutions = 1 << elimination.Nullity;
        if (!search.Spend(solutions))
        {
            return SearchEnd.Capped;
        }

        Words freeColumns = search.List.Columns;
        ulong pivots = elimination.Solution;
        ulong bestPivots = 0;
        int bestFree = 0;
        bool found = false;

        // With nothing to refuse a solution, only the last find needs writing out.
        bool deferred = Kernels.SpendsSpace && !search.HasVetoes();
        for (int step = 1, free = 0, freeWeight = 0; ; step++)
        {
            // Where counting bits is slow, it pays to see first whether the free columns alone are too many.
            int weight = Kernels.SpendsSpace || freeWeight <= maxWeight ? freeWeight + Kernels.PopCount(pivots) : freeWeight;
            if (weight <= maxWeight && weight > 0
                && (!found || weight < maxWeight || ComesFirst(ref elimination, pivots, free, bestPivots, bestFree)))
            {
                if (deferred || Offer(ref search, ref elimination, pivots, free))
                {
                    found = true;
                    maxWeight = weight;
                    bestPivots = pivots;
                    bestFree = free;
                }
            }

            if (step == solutions)
            {
                return found && (!deferred || Offer(ref search, ref elimination, bestPivots, bestFree)) ? SearchEnd.Found : SearchEnd.NotFound;
            }

            int changed = (step & 1) != 0 ? 0 : Kernels.LowestBit((uint)step);
            pivots ^= freeColumns[changed];
            free ^= 1 << changed;
            freeWeight += (((free >> changed) & 1) << 1) - 1;
        }
    }

    // Of two patterns of one weight, the earlier holds the lowest index at which they differ.
    private static bool ComesFirst(ref Elimination elimination, ulong pivots, int free, ulong otherPivots, int otherFree) =>
        LowestIndex(ref elimination, pivots & ~otherPivots, free & ~otherFree)
        < LowestIndex(ref elimination, otherPivots & ~pivots, otherFree & ~free);

    private static int LowestIndex(ref Elimination elimination, ulong pivots, int free)
    {
        int lowest = free == 0 ? int.MaxValue : elimination.Free[Kernels.LowestBit((uint)free)];
        for (; pivots != 0; pivots &= pivots - 1)
        {
            int index = elimination.Pivots[Kernels.LowestBit(pivots)];
            lowest = index < lowest ? index : lowest;
        }

        return lowest;
    }

    private static bool Offer(ref Search search, ref Elimination elimination, ulong pivots, int free)
    {
        Indices pattern = search.Trial;
        int weight = 0;
        for (; pivots != 0; pivots &= pivots - 1)
        {
            Patterns.Insert(pattern, weight++, elimination.Pivots[Kernels.LowestBit(pivots)]);
        }

        for (; free != 0; free &= free - 1)
        {
            Patterns.Insert(pattern, weight++, elimination.Free[Kernels.LowestBit((uint)free)]);
        }

        return search.Offer(weight);
    }
}
