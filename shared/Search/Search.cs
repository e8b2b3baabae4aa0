using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>How a search ended. Whether a find lies within the budget is for the caller to check.</summary>
internal enum SearchEnd
{
    NotFound,
    Found,
    Capped,
}

/// <summary>What every pattern order works on: the listed positions, the syndrome to explain, the limits, and the find.</summary>
internal unsafe struct Search
{
    /// <summary>A syndrome has at most 64 bits, so if any pattern explains it, one of at most 64 flips does.</summary>
    public const int MaxFlips = 64;

    public const int NoCostLimit = int.MaxValue;

    /// <summary>What a lookup in an index counts for, where comparing one column is one step.</summary>
    public const int LookupSteps = 4;

    public Code Code;
    public PositionList List;
    public HashChains ByColumn;
    public HashChains ByPair;
    public Hooks Hooks;
    public KnownField Field;

    /// <summary>The frame that patterns apply to.</summary>
    public Bytes Frame;

    public ulong Syndrome;

    /// <summary>Whether <see cref="Hooks"/> has a say on each codeword.</summary>
    public bool Filtered;

    /// <summary>2⁶⁴ − 1 never runs out.</summary>
    public ulong Budget;

    /// <summary>Lighter patterns are already ruled out.</summary>
    public int LeastWeight;

    public int MaxWeight;
    public int CostLimit;
    public ulong StepsLeft;

    /// <summary>The pattern under test, as ascending list indices.</summary>
    public Indices Trial;

    public Indices Found;
    public int FoundWeight;
    public int FoundCost;

    /// <summary>The number of the find, or else the patterns ruled out so far.</summary>
    public ulong Queries;

    /// <summary>A pattern to pass over, when looking for a tie with it.</summary>
    public Indices Excluded;

    public int ExcludedWeight;

    /// <summary>Scratch for whichever order runs.</summary>
    public Ints Slots;

    public void Allocate(ref Arena arena, int maxLength, int tier)
    {
        List.Allocate(ref arena, maxLength, tier);
        Slots = arena.TakeInts(MaxFlips / 2);
        Trial = arena.TakeIndices(MaxFlips);
        Found = arena.TakeIndices(MaxFlips);
        Excluded = arena.TakeIndices(tier == Tier.Smallest ? 0 : MaxFlips);
        ColumnIndex.Allocate(ref ByColumn, ref arena, maxLength, tier);
        PairIndex.Allocate(ref ByPair, ref arena, maxLength, tier);
    }

    /// <summary>Pays for work before it is done. False if that would pass the cap.</summary>
    [MethodImpl(Kernels.Inline)]
    public bool Spend(int steps)
    {
        if (StepsLeft < (uint)steps)
        {
            return false;
        }

        StepsLeft -= (uint)steps;
        return true;
    }

    /// <summary>Whether a pattern that explains the syndrome may yet be passed over.</summary>
    [MethodImpl(Kernels.InlineAlways)]
    public readonly bool HasVetoes() => Filtered || (Field.Width | ExcludedWeight) != 0;

    [MethodImpl(Kernels.Inline)]
    public readonly bool BudgetIsSpent() => Queries >= Budget && Budget != Counting.Saturated;

    /// <summary>The parity that the weight of every solution has, or −1 if the code does not fix it.</summary>
    public readonly int WeightParity() => Code.EvenWeight == 0 ? -1 : Kernels.Parity(Code.EvenWeight & Syndrome);

    /// <summary>Takes the trial pattern, which explains the syndrome, as the find, unless it is vetoed.</summary>
    public bool Offer(int weight)
    {
        if (!Accepts(weight))
        {
            return false;
        }

        for (int slot = 0; slot < weight; slot++)
        {
            Found[slot] = Trial[slot];
        }

        FoundWeight = weight;
        return true;
    }

    public bool Accepts(int weight)
    {
        if (weight == ExcludedWeight && TrialIsExcluded())
        {
            return false;
        }

        if (!Filtered && Field.Width == 0)
        {
            return true;
        }

        Apply(Trial, weight);
        bool accepted = (Field.Width == 0 || Field.Admits(Frame, Code.Length)) && (!Filtered || Hooks.Accepts(Frame, Code.Length, weight));
        Apply(Trial, weight);
        return accepted;
    }

    [MethodImpl(Kernels.Inline)]
    public readonly void Apply(Indices pattern, int weight)
    {
        for (int slot = 0; slot < weight; slot++)
        {
            Bits.Flip(Frame, List.Positions[pattern[slot]]);
        }
    }

    [MethodImpl(Kernels.InlineAlways)]
    private readonly bool TrialIsExcluded()
    {
        int slot = 0;
        while (slot < ExcludedWeight && Trial[slot] == Excluded[slot])
        {
            slot++;
        }

        return slot == ExcludedWeight;
    }
}
