namespace Srgrand.Core;

/// <summary>Patterns as ascending lists of indices.</summary>
internal static unsafe class Patterns
{
    /// <summary>Adds an index to a pattern that has <paramref name="weight"/> so far.</summary>
    public static void Insert(Indices pattern, int weight, int index)
    {
        for (; weight > 0 && pattern[weight - 1] > index; weight--)
        {
            pattern[weight] = pattern[weight - 1];
        }

        pattern[weight] = (ushort)index;
    }

    /// <summary>Whether one pattern is lexicographically before another of the same weight.</summary>
    public static bool Precedes(Indices pattern, Indices other, int weight)
    {
        int slot = 0;
        while (slot < weight - 1 && pattern[slot] == other[slot])
        {
            slot++;
        }

        return pattern[slot] < other[slot];
    }
}
