namespace Srgrand;

/// <summary>How much memory a decoder spends on speed. It changes the steps that a frame takes, and nothing else.</summary>
public enum WorkspaceTier
{
    /// <summary>No tables, and no room to estimate confidence.</summary>
    Smallest = 0,

    /// <summary>Syndrome tables by nibble, and an index of the columns.</summary>
    Compact = 1,

    /// <summary>Syndrome tables by byte, and an index of the columns.</summary>
    Fast = 2,

    /// <summary>An index of pairs of columns too, for codes of up to 256 bits.</summary>
    Fastest = 3,
}
