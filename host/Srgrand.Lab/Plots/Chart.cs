namespace Srgrand.Lab.Plots;

/// <summary>What a picture shows. Its panels share one legend, in which curves with the same label stand once.</summary>
internal sealed record Chart(string Title, IReadOnlyList<Panel> Panels, int Columns = 2);

internal sealed record Panel(string Title, Axis X, Axis Y, IReadOnlyList<Curve> Curves)
{
    /// <summary>A heat map beneath the curves, which fills the axes' limits. Row 0 is at the top.</summary>
    public (double[,] Values, string Label)? Field { get; init; }

    public IReadOnlyList<Bar> Bars { get; init; } = [];
}

/// <summary>A bar that runs to the right from zero, on linear axes. Its text stands in it, or after a short one.</summary>
internal sealed record Bar(double Y, double Thickness, double Length, int Colour, string Text);

/// <summary>Limits that are not given are taken from the data.</summary>
internal sealed record Axis(string Label, bool IsLogarithmic = false, double? Min = null, double? Max = null, bool IsWhole = false)
{
    /// <summary>Labels for the values 0, 1, 2 and so on, in place of numbers.</summary>
    public IReadOnlyList<string>? Names { get; init; }
}

/// <param name="Label">The legend's entry, if any.</param>
/// <param name="Colour">An index into the palette, which also picks the marker. <see cref="Ink"/> is black.</param>
/// <param name="Style">How the samples are drawn.</param>
/// <param name="Samples">Those that the axes cannot show are left out.</param>
internal sealed record Curve(string? Label, int Colour, CurveStyle Style, IReadOnlyList<Sample> Samples)
{
    public const int Ink = -1;
}

/// <summary>A point, with the interval of its Y if it was measured. A bound is drawn as a triangle that points down.</summary>
internal readonly record struct Sample(double X, double Y, double Low = double.NaN, double High = double.NaN, bool IsBound = false);

internal enum CurveStyle
{
    Line,
    Dashed,
    Measured,
    MeasuredDashed,
    Dots,
    SmallDots,
    Diamonds,
    Bounds,

    /// <summary>The legend's key for bars.</summary>
    Swatch,
}
