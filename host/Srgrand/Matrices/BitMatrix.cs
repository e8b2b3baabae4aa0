namespace Srgrand.Matrices;

/// <summary>A dense matrix over GF(2), stored by row.</summary>
internal sealed class BitMatrix(int rows, int columns)
{
    private readonly int rowWords = (columns + 63) / 64;
    private readonly ulong[] words = new ulong[rows * ((columns + 63) / 64)];

    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    public bool this[int row, int column]
    {
        get => (Row(row)[column / 64] & (1UL << column)) != 0;
        set
        {
            ref ulong word = ref Row(row)[column / 64];
            word = value ? word | (1UL << column) : word & ~(1UL << column);
        }
    }

    /// <summary>Column c is bit c % 64 of word c / 64.</summary>
    public Span<ulong> Row(int row) => words.AsSpan(row * rowWords, rowWords);
}
