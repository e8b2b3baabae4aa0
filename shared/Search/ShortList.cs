using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>
/// Elimination for the usual case, in which a column and a whole pattern each fit 32 bits. List index i is bit
/// count − 1 − i of a pattern, so of two patterns of one weight, the greater comes first.
/// </summary>
internal unsafe struct ShortList
{
    /// <summary>The syndrome takes the place after the last column.</summary>
    public const int MaxCount = 31;

    public const int LargestWalk = 10;

    /// <summary>Where the patterns start in the scratch of <see cref="PortableKernels.Reduce"/>, after the columns.</summary>
    public const int PatternsAt = MaxCount + 1;

    private const int RankedWeights = 16;

    private Halves _scratch;

    // Pascal's triangle with each row summed: the patterns on n places up to each weight.
    private Halves _lighter;
    private bool _hasRanks;

    /// <summary>What <see cref="Run"/> may spend, on top of the search that it may then leave the frame to.</summary>
    public static int MostSteps(int count, int checks) =>
        count > MaxCount || checks > 32 ? 0 : Elimination.Steps(count, checks) + (1 << (count < LargestWalk ? count : LargestWalk));

    public void Allocate(ref Arena arena) => _scratch = arena.TakeHalves(2 * PatternsAt);

    public void AllocateRanks(ref Arena arena, int tier)
    {
        _hasRanks = tier >= Tier.Fast;
        _lighter = arena.TakeHalves(_hasRanks ? PatternsAt * RankedWeights : 0);
    }

    public readonly void FillRanks()
    {
        for (int at = 0; _hasRanks && at < PatternsAt * RankedWeights; at++)
        {
            _lighter[at] = at < RankedWeights || at % RankedWeights == 0 ? 1 : _lighter[at - RankedWeights] + _lighter[at - RankedWeights - 1];
        }
    }

    /// <summary>False if this list is not for it, or has too many solutions to walk.</summary>
    [MethodImpl(Kernels.Inline)]
    public readonly bool Run(ref Search search, out SearchEnd end)
    {
        int count = search.List.Count;
        int checks = search.Code.Checks;
        int steps = Elimination.Steps(count, checks);
        end = SearchEnd.Capped;
        if (count > MaxCount || checks > 32 || count > checks + LargestWalk || search.Budget < (uint)steps || search.HasVetoes())
        {
            return false;
        }

        search.Queries = 1;
        if (!search.Spend(steps))
        {
            return true;
        }

        int nullity = Kernels.Reduce(search.Code.Table, search.Code.FirstColumn, search.List.Positions, count, (uint)search.Syndrome, _scratch);
        if (nullity < 0)
        {
            end = SearchEnd.NotFound;
        }
        else if (nullity <= LargestWalk && search.Spend(1 << nullity))
        {
            end = Take(ref search, Kernels.Lightest(_scratch, nullity, _scratch[PatternsAt + count]));
        }

        return nullity <= LargestWalk;
    }

    [MethodImpl(Kernels.Inline)]
    private readonly SearchEnd Take(ref Search search, uint pattern)
    {
        int weight = Kernels.PopCount(pattern);
        if (weight > search.MaxWeight)
        {
            return SearchEnd.NotFound;
        }

        // The query number is that of the last pattern of this weight, less the patterns after this one.
        int count = search.List.Count;
        bool ranked = Kernels.SpendsSpace && _hasRanks && weight < RankedWeights;
        uint queries = ranked ? _lighter[(count * RankedWeights) + weight] : 0;
        for (int size = 1; size <= weight; size++, pattern &= pattern - 1)
        {
            int after = Kernels.LowestBit(pattern);
            search.Found[weight - size] = (ushort)(count - 1 - after);
            if (ranked)
            {
                queries -= _lighter[(after * RankedWeights) + size] - _lighter[(after * RankedWeights) + size - 1];
            }
        }

        search.FoundWeight = weight;
        search.FoundCost = weight;
        search.Queries = ranked ? queries : Counting.QueryNumber(search.Found, weight, count);
        return SearchEnd.Found;
    }
}
