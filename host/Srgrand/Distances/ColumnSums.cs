namespace Srgrand.Distances;

/// <summary>Visits the syndromes of error patterns.</summary>
internal static class ColumnSums
{
    /// <summary>The most syndromes that a proof of distance may hold, which takes some tens of megabytes.</summary>
    public const int MostStored = 1 << 20;

    /// <summary>Whether adding any set of so many columns gives a sum that passes a test.</summary>
    public static bool Any(ReadOnlySpan<ulong> columns, int weight, ulong sum, Func<ulong, bool> test)
    {
        if (weight == 0)
        {
            return test(sum);
        }

        for (int i = 0; i <= columns.Length - weight; i++)
        {
            if (Any(columns[(i + 1)..], weight - 1, sum ^ columns[i], test))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A test that remembers each sum, and passes at the first that repeats or that there is no room for.</summary>
    public static Func<ulong, bool> RepeatsIn(HashSet<ulong> seen) => sum => seen.Count > MostStored || !seen.Add(sum);
}
