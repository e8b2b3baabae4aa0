using System.Numerics;
using Srgrand.Matrices;

namespace Srgrand.Families;

/// <summary>The rows of a matrix that do not depend on those before them, in reduced echelon form.</summary>
internal sealed class RowBasis
{
    /// <summary>Stops once it has <paramref name="mostRows"/> rows.</summary>
    public RowBasis(BitMatrix matrix, int mostRows)
    {
        int capacity = Math.Min(matrix.Rows, mostRows);
        Reduced = new BitMatrix(capacity, matrix.Columns);
        Recipes = new BitMatrix(capacity, capacity);
        ulong[] unitColumns = UnitColumns(matrix);
        for (int row = 0; row < matrix.Rows && Rank < capacity; row++)
        {
            Add(matrix, row, unitColumns);
        }
    }

    public int Rank => Pivots.Count;

    public List<int> SourceRows { get; } = [];

    public List<int> Pivots { get; } = [];

    public BitMatrix Reduced { get; }

    /// <summary>Row i says which of the source rows sum to reduced row i.</summary>
    public BitMatrix Recipes { get; }

    /// <summary>Whether the source rows were already reduced, with ascending pivots.</summary>
    public bool IsSystematic { get; private set; } = true;

    // Columns with a single one make pivots that need no reduction, wherever a systematic matrix keeps them.
    private static ulong[] UnitColumns(BitMatrix matrix)
    {
        ulong[] once = new ulong[matrix.Row(0).Length];
        ulong[] twice = new ulong[once.Length];
        for (int row = 0; row < matrix.Rows; row++)
        {
            Span<ulong> words = matrix.Row(row);
            for (int i = 0; i < words.Length; i++)
            {
                twice[i] |= once[i] & words[i];
                once[i] |= words[i];
            }
        }

        return [.. twice.Select(word => ~word)];
    }

    private static int FirstOne(ReadOnlySpan<ulong> row, ulong[]? among)
    {
        for (int i = 0; i < row.Length; i++)
        {
            ulong word = among is null ? row[i] : row[i] & among[i];
            if (word != 0)
            {
                return (i * 64) + BitOperations.TrailingZeroCount(word);
            }
        }

        return -1;
    }

    private static void AddTo(Span<ulong> target, ReadOnlySpan<ulong> source)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] ^= source[i];
        }
    }

    private void Add(BitMatrix matrix, int source, ulong[] unitColumns)
    {
        int row = Rank;
        matrix.Row(source).CopyTo(Reduced.Row(row));
        Recipes.Row(row).Clear();
        Recipes[row, row] = true;
        bool changed = false;
        for (int earlier = 0; earlier < row; earlier++)
        {
            changed |= Cancel(row, earlier, Pivots[earlier]);
        }

        int pivot = FirstOne(matrix.Row(source), unitColumns) is >= 0 and int unit ? unit : FirstOne(Reduced.Row(row), null);
        if (pivot < 0)
        {
            return;
        }

        for (int earlier = 0; earlier < row; earlier++)
        {
            changed |= Cancel(earlier, row, pivot);
        }

        IsSystematic &= !changed && (row == 0 || pivot > Pivots[^1]);
        SourceRows.Add(source);
        Pivots.Add(pivot);
    }

    private bool Cancel(int row, int pivotRow, int pivot)
    {
        bool needed = Reduced[row, pivot];
        if (needed)
        {
            AddTo(Reduced.Row(row), Reduced.Row(pivotRow));
            AddTo(Recipes.Row(row), Recipes.Row(pivotRow));
        }

        return needed;
    }
}
