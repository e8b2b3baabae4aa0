using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace Srgrand.Lab.Plots;

/// <summary>An axis fitted to its data. ScottPlot's axes are linear, so a logarithmic one plots exponents and labels them.</summary>
internal sealed class Scale
{
    private readonly Axis axis;

    public Scale(Axis axis, IEnumerable<double> values)
    {
        this.axis = axis;
        double[] shown = [.. values.Where(CanShow).Select(Place).DefaultIfEmpty(0)];
        double margin = shown.Max() - shown.Min() > 1e-9 * Math.Max(1, Math.Abs(shown[0]))
            ? (shown.Max() - shown.Min()) * 0.05
            : axis.IsLogarithmic ? 0.5 : Math.Max(0.1 * Math.Abs(shown[0]), 0.05);
        Low = axis.Min is double min ? Place(min) : shown.Min() - margin;
        High = Math.Max(axis.Max is double max ? Place(max) : shown.Max() + margin, Low + margin);

        // Room for at least two labelled ticks.
        double widening = axis.IsLogarithmic ? Math.Max(0, 0.8 - (High - Low)) / 2 : 0;
        (Low, High) = (Low - widening, High + widening);
    }

    public double Low { get; }

    public double High { get; }

    public bool CanShow(double value) => Math.Abs(value) < (axis.IsLogarithmic ? double.MaxValue : 1e30) && (value > 0 || !axis.IsLogarithmic);

    public double Place(double value) => axis.IsLogarithmic ? Math.Log10(value) : value;

    public void ApplyTo(IAxis target)
    {
        target.Label.Text = axis.Label;
        target.Label.FontSize = 16;
        target.TickLabelStyle.FontSize = 14;
        target.Range.Set(Low, High);
        target.TickGenerator = axis.IsLogarithmic ? new NumericManual([.. LogarithmicTicks()])
            : axis.Names is not null ? new NumericManual([.. axis.Names.Select((name, index) => Tick.Major(index, name))])
            : new NumericAutomatic { IntegerTicksOnly = axis.IsWhole, MinimumTickSpacing = axis.IsWhole ? 10 : 45, LabelFormatter = Plain };
        target.MinorTickStyle.Length = axis.IsLogarithmic ? 2 : 0;
    }

    private static string Plain(double value) => (Math.Round(value, 12) + 0.0).ToString("G6", CultureInfo.InvariantCulture).Replace('-', '−');

    private static string PowerOfTen(int exponent) =>
        exponent == 0 ? "1" : "10" + string.Concat(exponent.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));

    private IEnumerable<Tick> LogarithmicTicks()
    {
        int stride = (int)Math.Ceiling((High - Low) / 10);
        bool isNarrow = High - Low < 2.2;
        for (int decade = (int)Math.Floor(Low); decade <= High; decade++)
        {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++)
            {
                double at = decade + Math.Log10(digit);
                if (isNarrow && digit is 1 or 2 or 5)
                {
                    yield return Tick.Major(at, decade is >= -4 and <= 4 ? Plain(digit * Math.Pow(10, decade)) : $"{digit}·{PowerOfTen(decade)}");
                }
                else
                {
                    yield return digit == 1 && decade % stride == 0 ? Tick.Major(at, PowerOfTen(decade)) : Tick.Minor(at);
                }
            }
        }
    }
}
