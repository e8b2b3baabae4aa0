namespace Srgrand.Core;

/// <summary>The most steps that any frame can take, from the code, the settings and the workspace. docs/architecture.md derives it.</summary>
internal static class WorkBound
{
    public static ulong Steps(ref FrameDecoder decoder)
    {
        ulong steps = SearchSteps(ref decoder, decoder.MaxQueries);
        if (decoder.Settings.WantsConfidence())
        {
            // The search for a tie finishes a cost level, each of whose patterns is an earlier one with one more flip.
            int length = decoder.Search.Code.FullLength << (decoder.Search.Code.SymbolBits - 1);
            ulong tieSteps = SearchSteps(ref decoder, Counting.Multiply(decoder.MaxQueries, (uint)(2 * length)));
            uint visitSteps = (uint)(4 * Search.LookupSteps + (decoder.Search.ByColumn.Usable ? 0 : decoder.Search.Code.FullLength));
            steps = Counting.Add(Counting.Add(steps, tieSteps), Counting.Multiply((uint)(3 * Confidence.VisitsFor(decoder.Search.Code.Checks + 1, decoder.MaxQueries)), visitSteps));
        }

        return decoder.Settings.MaxSteps != 0 ? Counting.Min(steps, decoder.Settings.MaxSteps) : steps;
    }

    // Any order falls back to the one by weight on a frame that has too little evidence for it.
    private static ulong SearchSteps(ref FrameDecoder decoder, ulong budget)
    {
        uint length = (uint)decoder.Search.Code.FullLength;
        ulong patterns = Counting.Add(Counting.Min(budget, Counting.UpToWeight((int)length, Limits.MaxWeight(ref decoder.Settings, 1), 1)), length);
        ulong byWeight = decoder.Search.Code.SymbolBits > 1 ? SymbolSteps(ref decoder, budget) : WeightSteps(ref decoder, budget);
        ulong ranked = decoder.Settings.Order switch
        {
            Order.Orbgrand or Order.Orbgrand1 when Kernels.SpendsSpace && decoder.LogisticSolver.Counts.Usable =>
                Counting.Add(Counting.Multiply(patterns, 3), LogisticSolver.MostReductionSteps),
            Order.Orbgrand or Order.Orbgrand1 => patterns,
            Order.Graded => Counting.Add(patterns, GradedOverhead(ref decoder.Settings, budget)),
            Order.Burst => Counting.Multiply(Counting.Add(patterns, Search.MaxFlips), 4 * Search.MaxFlips * Search.MaxFlips),
            _ => 0,
        };
        return ranked > byWeight ? ranked : byWeight;
    }

    private static ulong WeightSteps(ref FrameDecoder decoder, ulong budget)
    {
        int length = decoder.Search.Code.FullLength;
        int limit = decoder.Settings.MaxMaskSize;
        ulong worst = 0;
        for (int count = limit != 0 && limit < length ? limit : length; count > 0; count--)
        {
            ulong steps = ListSteps(ref decoder, count, budget);
            worst = steps > worst ? steps : worst;
        }

        return worst;
    }

    // Guessing every weight that the budget reaches; or some of them, two eliminations and a walk no longer than the rest.
    private static ulong ListSteps(ref FrameDecoder decoder, int count, ulong budget)
    {
        int maxWeight = Limits.MaxWeight(ref decoder.Settings, 1);
        ulong guessing = 0;
        ulong queries = 1;
        ulong lighter = 0;
        ulong level = 1;
        for (int weight = 1; weight <= maxWeight && weight <= count && queries < budget; weight++)
        {
            ulong lighterStill = lighter;
            lighter = level;
            level = Counting.NextChoose(lighter, count, weight);
            guessing = Counting.Add(guessing, WeightSearch.GuessingSteps(ref decoder.Search, Counting.Min(level, budget - queries), level, lighter, lighterStill, out _));
            queries = Counting.Add(queries, level);
        }

        return queries == Counting.Saturated && budget == Counting.Saturated
            ? Counting.Saturated
            : Counting.Add(Counting.Multiply(guessing, 2), (uint)((3 * Elimination.Steps(count, decoder.Search.Code.Checks)) + count + ShortList.MostSteps(count, decoder.Search.Code.Checks)));
    }

    // A subset of w symbols takes one elimination and at most 2^(w·m) solutions, and counts for (2^m − 1)^w queries.
    private static ulong SymbolSteps(ref FrameDecoder decoder, ulong budget)
    {
        int symbolBits = decoder.Search.Code.SymbolBits;
        int symbols = decoder.Search.Code.FullLength / symbolBits;
        ulong steps = 0;
        ulong values = 1;
        for (int weight = 1; weight <= Limits.MaxWeight(ref decoder.Settings, symbolBits) && weight <= symbols && values < budget; weight++)
        {
            int bitCount = weight * symbolBits;
            values *= (uint)((1 << symbolBits) - 1);
            ulong subsets = Counting.Min(Counting.Choose(symbols, weight), Counting.Add(budget / values, 1));
            ulong each = Counting.Add(Counting.Multiply(Bits.LowOnes(bitCount), (uint)bitCount), (uint)(bitCount + Elimination.Steps(bitCount, decoder.Search.Code.Checks)));
            steps = Counting.Add(steps, Counting.Multiply(subsets, each));
        }

        return steps;
    }

    // Each cost level counts through the cheaper shares of flips. All parts of a pattern come before it,
    // so one that the budget reaches has at most log₂(budget) + 1 flips.
    private static ulong GradedOverhead(ref Settings settings, ulong budget)
    {
        int flips = 1;
        for (; budget > 1 && flips < Search.MaxFlips; budget >>= 1)
        {
            flips++;
        }

        int classCount = settings.ClassCosts == 0 ? 2 : settings.ClassCount();
        int dearest = settings.ClassCosts == 0 ? OrderListing.DefaultUnmaskedCost : settings.ClassCost(classCount - 1);
        return Counting.Multiply(Counting.Choose(flips + classCount, classCount), (uint)(((flips * dearest) + 1) * (classCount + 1)));
    }
}
