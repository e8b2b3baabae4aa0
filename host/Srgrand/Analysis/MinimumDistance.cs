using System.Numerics;
using Srgrand.Core;

namespace Srgrand.Analysis;

/// <summary>A code's minimum distance in symbols, or a lower bound on it where finding it would take more than about a second.</summary>
internal readonly record struct MinimumDistance(int Value, bool IsExact)
{
    private const int MostMessageBits = 22;
    private const ulong MostStored = 1 << 20;
    private const ulong MostLookedUp = 12_000_000;

    public static MinimumDistance Of(BlockCode code) =>
        code.KnownDistance is int known ? new(known, true)
        : code.SymbolBits > 1 ? new(1, false)
        : code.MessageLength <= MostMessageBits ? new(LightestCodeword(code), true)
        : MeetInTheMiddle(code.Columns.ToArray(), code.View.EvenWeight != 0);

    // Each free column of H gives a basis codeword: itself and the pivots that sum to it.
    private static int LightestCodeword(BlockCode code)
    {
        Elimination elimination = default;
        Arena arena = default;
        elimination.Allocate(ref arena);
        ulong[] free = code.Columns.ToArray();
        elimination.Solve(free, free.Length, 0);

        int lightest = int.MaxValue;
        ulong pivots = 0;
        for (uint step = 1; step < 1U << elimination.Nullity; step++)
        {
            pivots ^= free[BitOperations.TrailingZeroCount(step)];
            lightest = Math.Min(lightest, BitOperations.PopCount(pivots) + BitOperations.PopCount(step ^ (step >> 1)));
        }

        return lightest;
    }

    // Two patterns with one syndrome differ by a codeword: of weight 2t − 1 if one is lighter than t, or else 2t.
    private static MinimumDistance MeetInTheMiddle(ulong[] columns, bool even)
    {
        HashSet<ulong> seen = [0];
        for (int weight = 1; ; weight++)
        {
            ulong patterns = Counting.Choose(columns.Length, weight);
            if (!even && patterns > MostLookedUp)
            {
                return new((2 * weight) - 1, false);
            }

            if (!even && AnySum(columns, 0, weight, 0, seen.Contains))
            {
                return new((2 * weight) - 1, true);
            }

            if (AnySum(columns, 0, weight, 0, sum => (ulong)seen.Count > MostStored || !seen.Add(sum)))
            {
                return new(2 * weight, (ulong)seen.Count <= MostStored);
            }
        }
    }

    private static bool AnySum(ulong[] columns, int from, int weight, ulong sum, Func<ulong, bool> test)
    {
        for (int i = from; i <= columns.Length - weight; i++)
        {
            if (weight == 1 ? test(sum ^ columns[i]) : AnySum(columns, i + 1, weight - 1, sum ^ columns[i], test))
            {
                return true;
            }
        }

        return false;
    }
}
