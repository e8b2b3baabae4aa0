using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>A way to search one weight. Every one gives the same answer; tests force each in turn.</summary>
internal enum Strategy
{
    Cheapest,
    Scan,
    LookUpLast,
    LookUpLastTwo,
    Eliminate,
}

/// <summary>The paper's order, by weight and then lexicographic. Chooses by cost, weight by weight, between guessing and solving.</summary>
internal static unsafe class WeightSearch
{
    // A list this close to n − k in length has a handful of solutions at most, unless its columns are degenerate.
    private const int SmallNullity = 4;

    [MethodImpl(Kernels.InlineAlways)]
    public static SearchEnd Run(ref FrameDecoder decoder) =>
        !decoder.IsForced() && decoder.ShortList.Run(ref decoder.Search, out SearchEnd end) ? end
        : RunInGeneral(ref decoder.Search, ref decoder.Elimination, decoder.Strategy);

    /// <summary>
    /// The most steps that guessing one weight takes, and the strategy that achieves it. The counts are of the patterns
    /// to cover, of all patterns of this weight, and of all one and two flips lighter.
    /// </summary>
    public static ulong GuessingSteps(ref Search search, ulong patterns, ulong level, ulong lighter, ulong lighterStill, out Strategy strategy)
    {
        // The early patterns of a weight have more completions each, so half of them take at most half of the lookups.
        for (; level >> 1 > patterns && level != Counting.Saturated; level >>= 1)
        {
            lighter -= lighter >> 1;
            lighterStill -= lighterStill >> 1;
        }

        ulong steps = patterns;
        strategy = Strategy.Scan;
        if (search.ByColumn.Usable && lighter < steps / Search.LookupSteps)
        {
            steps = lighter * Search.LookupSteps;
            strategy = Strategy.LookUpLast;
        }

        if (search.ByPair.Usable && lighterStill != 0 && lighterStill < steps / Search.LookupSteps)
        {
            steps = lighterStill * Search.LookupSteps;
            strategy = Strategy.LookUpLastTwo;
        }

        return steps;
    }

    private static SearchEnd RunInGeneral(ref Search search, ref Elimination elimination, Strategy forced)
    {
        SearchEnd end = Find(ref search, ref elimination, forced);
        if (end == SearchEnd.Found)
        {
            search.FoundCost = search.FoundWeight;
            search.Queries = Counting.QueryNumber(search.Found, search.FoundWeight, search.List.Count);
        }

        return end;
    }

    private static SearchEnd Find(ref Search search, ref Elimination elimination, Strategy forced)
    {
        forced = Hooks.CanForceStrategy ? forced : Strategy.Cheapest;
        int count = search.List.Count;
        int maxWeight = search.MaxWeight < search.CostLimit ? search.MaxWeight : search.CostLimit;
        int wrongParity = search.WeightParity() ^ 1;
        ulong solvingSteps = (uint)Elimination.Steps(count, search.Code.Checks);
        bool solveEarly = count <= search.Code.Checks + SmallNullity && search.Budget >= solvingSteps;
        bool maySolve = forced == Strategy.Cheapest || forced == Strategy.Eliminate;
        ulong walkSteps = 0;
        ulong committed = 0;
        ulong lighter = 0;
        ulong level = 1;
        search.Queries = 1;
        for (int weight = 1; weight <= maxWeight && weight <= count && !search.BudgetIsSpent(); weight++)
        {
            ulong lighterStill = lighter;
            lighter = level;
            level = Counting.NextChoose(lighter, count, weight);
            if ((weight & 1) != wrongParity && weight >= search.LeastWeight)
            {
                ulong patterns = search.Budget == Counting.Saturated ? level : Counting.Min(level, search.Budget - search.Queries);
                committed = Counting.Add(committed, GuessingSteps(ref search, patterns, level, lighter, lighterStill, out Strategy strategy));

                // Solving pays once guessing would have cost as much, so neither choice loses more than a factor of two.
                if (maySolve && walkSteps == 0 && (committed >= solvingSteps || (solveEarly && weight > 1) || forced == Strategy.Eliminate))
                {
                    SearchEnd solved = elimination.SolveList(ref search);
                    if (solved != SearchEnd.Found)
                    {
                        return solved;
                    }

                    walkSteps = elimination.WalkSteps();
                }

                if (walkSteps != 0 && walkSteps != Counting.Saturated
                    && (walkSteps <= Counting.Add(committed, solvingSteps) || (forced == Strategy.Eliminate && walkSteps <= 1 << 16)))
                {
                    // Guessing since the elimination has put the original columns back.
                    return search.List.Gathered && elimination.SolveList(ref search) == SearchEnd.Capped
                        ? SearchEnd.Capped
                        : SolutionWalk.Run(ref search, ref elimination, maxWeight);
                }

                SearchEnd end = Guessing.Run(ref search, weight, patterns, maySolve ? strategy : Available(ref search, forced, weight));
                if (end != SearchEnd.NotFound)
                {
                    return end;
                }
            }

            search.Queries = Counting.Add(search.Queries, level);
        }

        return SearchEnd.NotFound;
    }

    private static Strategy Available(ref Search search, Strategy wanted, int weight) =>
        wanted == Strategy.LookUpLastTwo && search.ByPair.Usable && weight > 1 ? wanted
        : wanted != Strategy.Scan && search.ByColumn.Usable ? Strategy.LookUpLast
        : Strategy.Scan;
}
