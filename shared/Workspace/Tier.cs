namespace Srgrand.Core;

/// <summary>How much memory a decoder spends on speed. It changes no result, except where a work cap ends the search.</summary>
internal static class Tier
{
    /// <summary>No tables, and no room to estimate confidence.</summary>
    public const int Smallest = 0;

    /// <summary>Syndrome tables by nibble, and the column index.</summary>
    public const int Compact = 1;

    /// <summary>Syndrome tables by byte, and the column index.</summary>
    public const int Fast = 2;

    /// <summary>The pair index too, for codes of up to <see cref="PairIndex.MaxLength"/> bits.</summary>
    public const int Fastest = 3;
}
