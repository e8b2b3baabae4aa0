using System.Text;
using System.Xml.Linq;
using ScottPlot;
using SkiaSharp;

namespace Srgrand.Lab.Plots;

internal enum ImageKind
{
    Svg,
    Png,
}

/// <summary>Lays out a chart: its title, a grid of panels, and the legend beneath them, where it can cover nothing.</summary>
internal sealed class ChartRenderer
{
    private const int TitleHeight = 40;
    private const int TitleSize = 19;
    private const int LegendRowHeight = 26;
    private const int LegendSize = 15;
    private const int KeyWidth = 46;
    private const int Margin = 24;

    private readonly Chart chart;
    private readonly int columns;
    private readonly int panelWidth;
    private readonly int panelHeight;
    private readonly Curve[] legend;
    private readonly int legendColumns;
    private readonly float legendColumnWidth;

    private ChartRenderer(Chart chart)
    {
        this.chart = chart;
        columns = Math.Min(chart.Columns, chart.Panels.Count);
        panelWidth = columns switch { 1 => 860, 2 => 580, _ => 480 };
        panelHeight = chart.Panels.Count == 1 ? 540 : columns == 1 ? 280 : 470;
        IEnumerable<Curve> curves = chart.Panels.SelectMany(panel => panel.Curves);
        legend =
        [
            .. curves.Where(curve => curve.Label is not null).DistinctBy(curve => curve.Label).OrderBy(curve => curve.Colour == Curve.Ink)
                .Select(curve => curve with { Label = EmbeddedFont.Fit(curve.Label!, LegendSize, Width - KeyWidth - (3 * Margin)) }),
            .. curves.Where(curve => curve.Samples.Any(sample => sample.IsBound)).Take(1)
                .Select(_ => new Curve("none seen: 95% upper bound", Curve.Ink, CurveStyle.Bounds, [])),
        ];
        legendColumnWidth = KeyWidth + Margin + legend.Select(curve => EmbeddedFont.Width(curve.Label!, LegendSize)).DefaultIfEmpty(0).Max();
        legendColumns = Math.Clamp((int)((Width - Margin) / legendColumnWidth), 1, Math.Max(1, legend.Length));
    }

    private int Width => columns * panelWidth;

    private int LegendTop => TitleHeight + ((chart.Panels.Count + columns - 1) / columns * panelHeight);

    private int LegendRows => (legend.Length + legendColumns - 1) / legendColumns;

    private int Height => LegendTop + (LegendRows * LegendRowHeight) + 12;

    public static byte[] Render(Chart chart, ImageKind kind)
    {
        ChartRenderer renderer = new(chart);
        return kind == ImageKind.Png ? renderer.Png() : renderer.Svg();
    }

    private byte[] Png()
    {
        using SKSurface surface = SKSurface.Create(new SKImageInfo(Width, Height));
        Draw(surface.Canvas);
        using SKImage image = surface.Snapshot();
        using SKData encoded = image.Encode(SKEncodedImageFormat.Png, 100);
        return encoded.ToArray();
    }

    private byte[] Svg()
    {
        using MemoryStream stream = new();
        using (SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, Width, Height), stream))
        {
            Draw(canvas);
        }

        stream.Position = 0;
        XElement svg = XElement.Load(stream);
        svg.SetAttributeValue("viewBox", $"0 0 {Width} {Height}");

        // Skia places every letter for our typeface, which garbles the text of a viewer that must use another.
        foreach (XElement text in svg.Descendants(svg.Name.Namespace + "text"))
        {
            text.Value = text.Value.Trim();
            text.SetAttributeValue("x", text.Attribute("x")?.Value.Split(',')[0]);
            text.SetAttributeValue("y", text.Attribute("y")?.Value.Split(',')[0]);
            text.SetAttributeValue("font-family", $"{EmbeddedFont.Name}, Helvetica, Arial, sans-serif");
        }

        return Encoding.UTF8.GetBytes($"{svg}\n");
    }

    private void Draw(SKCanvas canvas)
    {
        using (Plot page = Page())
        {
            RenderOnce(page, canvas, Width, Height);
        }

        for (int index = 0; index < chart.Panels.Count; index++)
        {
            using Plot plot = PanelPlot.Create(chart.Panels[index], panelWidth);
            int saved = canvas.Save();
            canvas.Translate(index % columns * panelWidth, TitleHeight + (index / columns * panelHeight));
            RenderOnce(plot, canvas, panelWidth, panelHeight);
            canvas.RestoreToCount(saved);
        }
    }

    // A plot's first rendering draws everything twice while its axes settle, and an SVG would keep both copies.
    private static void RenderOnce(Plot plot, SKCanvas canvas, int width, int height)
    {
        using SKNoDrawCanvas rehearsal = new(width, height);
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Render(rehearsal, width, height);
        plot.Render(canvas, width, height);
    }

    // The title and the legend, on a plot whose coordinates are pixels from the top left.
    private Plot Page()
    {
        Plot page = EmbeddedFont.NewPlot();
        page.Layout.Frameless();
        page.HideGrid();
        Write(page, EmbeddedFont.Fit(chart.Title, TitleSize, Width - Margin), Width / 2.0, TitleHeight * 0.6, TitleSize, Alignment.MiddleCenter);
        double left = (Width + Margin - ((legend.Length + LegendRows - 1) / Math.Max(1, LegendRows) * legendColumnWidth)) / 2;
        for (int index = 0; index < legend.Length; index++)
        {
            double x = left + (index / LegendRows * legendColumnWidth);
            double y = LegendTop + (((index % LegendRows) + 0.6) * LegendRowHeight);
            Pen pen = new(legend[index].Colour, legend[index].Style);
            pen.Line(page, [new(x, y), new(x + KeyWidth - 10, y)]);
            pen.Markers(page, [new(x + ((KeyWidth - 10) / 2.0), y)]);
            Write(page, legend[index].Label!, x + KeyWidth, y, LegendSize, Alignment.MiddleLeft);
        }

        page.Axes.SetLimits(0, Width, Height, 0);
        return page;
    }

    private static void Write(Plot page, string text, double x, double y, int size, Alignment alignment)
    {
        var label = page.Add.Text(text, x, y);
        (label.LabelFontSize, label.LabelFontColor, label.LabelAlignment) = (size, Colors.Black, alignment);
    }
}
