using ScottPlot;

namespace Srgrand.Lab.Plots;

/// <summary>Draws curves, in a panel and in the legend alike. Coordinates are those of the plot.</summary>
internal sealed class Pen(int colourIndex, CurveStyle style)
{
    // Okabe and Ito's colours, which stay apart for the colour-blind, then two more.
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#6A3D9A", "#7F7F7F"];

    private static readonly MarkerShape[] Shapes =
        [MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledDiamond,
            MarkerShape.FilledTriangleUp, MarkerShape.OpenCircle, MarkerShape.OpenSquare, MarkerShape.OpenDiamond];

    private readonly Color colour = colourIndex == Curve.Ink ? Colors.Black : Color.FromHex(Palette[colourIndex % Palette.Length]);

    public void Line(Plot plot, Coordinates[] points)
    {
        if (points.Length > 1 && style is CurveStyle.Line or CurveStyle.Dashed or CurveStyle.Measured or CurveStyle.MeasuredDashed)
        {
            var line = plot.Add.ScatterLine(points, colour);
            line.LineWidth = 2;
            line.LinePattern = style is CurveStyle.Dashed or CurveStyle.MeasuredDashed ? LinePattern.DenselyDashed : LinePattern.Solid;

            // ScottPlot leaves the dashes on its paint, and Skia's SVG writer complains of them at the next marker.
            plot.Add.Line(points[0], points[0]).LineColor = colour;
        }
    }

    public void Markers(Plot plot, Coordinates[] points)
    {
        (MarkerShape shape, float size) = style switch
        {
            CurveStyle.Measured or CurveStyle.MeasuredDashed => (Shapes[Math.Max(colourIndex, 0) % Shapes.Length], 8f),
            CurveStyle.Dots => (MarkerShape.FilledCircle, 9),
            CurveStyle.SmallDots => (MarkerShape.FilledCircle, 5.5f),
            CurveStyle.Diamonds => (MarkerShape.FilledDiamond, 13),
            CurveStyle.Bounds => (MarkerShape.OpenTriangleDown, 12),
            CurveStyle.Swatch => (MarkerShape.FilledSquare, 16),
            _ => (MarkerShape.None, 0),
        };
        if (points.Length > 0 && size > 0)
        {
            plot.Add.Markers(points, shape, size, colour).MarkerStyle.LineWidth = 1.5f;
        }
    }

    public void Bar(Plot plot, Bar bar, bool textInside)
    {
        var box = plot.Add.Rectangle(0, bar.Length, bar.Y - (bar.Thickness / 2), bar.Y + (bar.Thickness / 2));
        (box.FillColor, box.LineColor) = (colour, Colors.White);

        // Text is placed by its left end, so that it stays readable in a viewer whose typeface is wider than ours.
        var text = plot.Add.Text(bar.Text, textInside ? 0 : bar.Length, bar.Y);
        (text.LabelFontSize, text.LabelAlignment, text.OffsetX) = (15, Alignment.MiddleLeft, 6);
        text.LabelFontColor = textInside ? Colors.White : Colors.Black;
    }

    public void Interval(Plot plot, double x, double low, double high)
    {
        var bar = plot.Add.Line(x, low, x, high);
        bar.LineColor = colour;
        bar.LineWidth = 1.2f;
    }
}
