using ScottPlot;

namespace Srgrand.Lab.Plots;

/// <summary>Turns one panel into a ScottPlot plot.</summary>
internal static class PanelPlot
{
    public static Plot Create(Panel panel, int width)
    {
        Sample[] all = [.. panel.Curves.SelectMany(curve => curve.Samples)];
        Scale x = new(panel.X, all.Select(sample => sample.X));
        Scale y = new(panel.Y, all.SelectMany(sample => new[] { sample.Y, sample.Low, sample.High }));
        Plot plot = EmbeddedFont.NewPlot();
        if (panel.Field is var (values, label))
        {
            var map = plot.Add.Heatmap(values);
            map.Rectangle = new CoordinateRect(x.Low, x.High, y.Low, y.High);
            map.Colormap = new ScottPlot.Colormaps.Viridis();
            map.Smooth = true;
            var bar = plot.Add.ColorBar(map);
            bar.Label = label;
            bar.LabelStyle.FontSize = 15;
            bar.LabelStyle.OffsetX = 8;
            bar.Axis.TickLabelStyle.FontSize = 14;
        }

        foreach (Curve curve in panel.Curves)
        {
            Draw(plot, curve, x, y);
        }

        foreach (Bar bar in panel.Bars)
        {
            new Pen(bar.Colour, CurveStyle.Swatch).Bar(plot, bar, textInside: bar.Length > x.High / 2);
        }

        x.ApplyTo(plot.Axes.Bottom);
        y.ApplyTo(plot.Axes.Left);
        plot.Axes.Left.Label.OffsetX = -8;
        plot.Title(EmbeddedFont.Fit(panel.Title, 16, width - 100), 16);
        plot.Grid.IsVisible = panel.Field is null && panel.Bars.Count == 0;
        plot.Grid.MinorLineColor = Colors.Black.WithAlpha(0.04);
        plot.Grid.XAxisStyle.MinorLineStyle.Width = panel.X.IsLogarithmic ? 1 : 0;
        plot.Grid.YAxisStyle.MinorLineStyle.Width = panel.Y.IsLogarithmic ? 1 : 0;
        plot.Layout.Fixed(new PixelPadding(left: 88, right: panel.Field is null ? 28 : 125, bottom: 62, top: 42));
        return plot;
    }

    private static void Draw(Plot plot, Curve curve, Scale x, Scale y)
    {
        Sample[] samples = [.. curve.Samples.Where(sample => x.CanShow(sample.X) && y.CanShow(sample.Y))];
        Coordinates[] Placed(bool bounds) =>
            [.. samples.Where(sample => sample.IsBound == bounds).Select(sample => new Coordinates(x.Place(sample.X), y.Place(sample.Y)))];

        Pen pen = new(curve.Colour, curve.Style);
        pen.Line(plot, Placed(bounds: false));
        pen.Markers(plot, Placed(bounds: false));
        new Pen(curve.Colour, CurveStyle.Bounds).Markers(plot, Placed(bounds: true));
        foreach (Sample sample in samples.Where(sample => !sample.IsBound && y.CanShow(sample.Low) && y.CanShow(sample.High)))
        {
            pen.Interval(plot, x.Place(sample.X), y.Place(sample.Low), y.Place(sample.High));
        }
    }
}
