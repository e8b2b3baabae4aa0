using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>
/// Solves H·z = s in place, one word a column. Afterwards bit b of a word stands for the pivot column of row b, so
/// <see cref="Solution"/> names one solution, and each free column names the pivots that sum to it.
/// </summary>
internal unsafe struct Elimination
{
    /// <summary>Free columns past this many are counted but not kept.</summary>
    public const int MaxFree = 64;

    private const int LargestWalk = 30;

    public ulong Solution;
    public int Nullity;

    /// <summary>The index of each row's pivot column.</summary>
    public Indices Pivots;

    /// <summary>The indices of the free columns, ascending. Their words move to the front of the column buffer.</summary>
    public Indices Free;

    /// <summary>The most word operations for so many columns.</summary>
    [MethodImpl(Kernels.Inline)]
    public static int Steps(int count, int checks)
    {
        int rank = count < checks ? count : checks;
        return count + (rank * count) - ((rank * (rank + 1)) >> 1);
    }

    public void Allocate(ref Arena arena)
    {
        Pivots = arena.TakeIndices(CodeTable.MaxChecks);
        Free = arena.TakeIndices(MaxFree);
    }

    /// <summary>Solves for the whole list. Found means that there are solutions.</summary>
    public SearchEnd SolveList(ref Search search)
    {
        if (!search.Spend(Steps(search.List.Count, search.Code.Checks)))
        {
            return SearchEnd.Capped;
        }

        search.List.Gather(ref search.Code);
        search.List.Gathered = false;
        return Solve(search.List.Columns, search.List.Count, search.Syndrome) ? SearchEnd.Found : SearchEnd.NotFound;
    }

    /// <summary>False if there is no solution.</summary>
    public bool Solve(Words columns, int count, ulong syndrome)
    {
        ulong pivotRows = 0;
        int nullity = 0;
        for (int index = 0; index < count; index++)
        {
            ulong column = columns[index];
            ulong newRows = column & ~pivotRows;
            if (newRows == 0)
            {
                if (nullity < MaxFree)
                {
                    columns[nullity] = column;
                    Free[nullity] = (ushort)index;
                }

                nullity++;
                continue;
            }

            // Earlier free columns lie within earlier pivot rows, so only later columns change.
            ulong pivot = newRows & (~newRows + 1);
            pivotRows |= pivot;
            Pivots[Kernels.LowestBit(pivot)] = (ushort)index;
            Kernels.Eliminate(columns, index + 1, count, pivot, column ^ pivot);
            syndrome ^= (syndrome & pivot) != 0 ? column ^ pivot : 0;
        }

        Solution = syndrome;
        Nullity = nullity;
        return (syndrome & ~pivotRows) == 0;
    }

    /// <summary>The number of solutions, or saturated if they are too many to walk.</summary>
    public readonly ulong WalkSteps() => Nullity <= LargestWalk ? 1U << Nullity : Counting.Saturated;
}
