using Srgrand.Cli.Frames;
using Srgrand.Cli.Frames.Tables;

namespace Srgrand.Cli.Receiving.Inputs;

/// <summary>How symbols are written in an input.</summary>
internal sealed record SymbolSyntax(InputFormat Format)
{
    public bool PositiveIsOne { get; init; }

    /// <summary>Soft values run from 0, a certain 0, to 255, a certain 1.</summary>
    public bool Unsigned { get; init; }

    public bool MirrorBytes { get; init; }

    /// <summary>A fixed factor from the input's soft values to the receiver's.</summary>
    public double? Gain { get; init; }

    /// <summary>For text, where each line has its packet.</summary>
    public ColumnChoice? Column { get; init; }

    public int? Baud { get; init; }

    /// <summary>A soft value with the receiver's sign, in which negative is 1.</summary>
    public double Signed(double value) =>
        Unsigned ? (value < 128 ? 128 - value : 127 - value) : PositiveIsOne ? -value : value;
}
