using ScottPlot;
using SkiaSharp;

namespace Srgrand.Lab.Plots;

/// <summary>The one typeface of every plot, so that pictures are the same on every machine, with or without fonts of its own.</summary>
internal sealed class EmbeddedFont : IFontResolver
{
    public const string Name = "Inter";

    private static readonly Lazy<SKTypeface> Installed = new(() =>
    {
        using Stream stream = typeof(EmbeddedFont).Assembly.GetManifestResourceStream("Inter-Regular.otf")!;
        SKTypeface typeface = SKTypeface.FromStream(stream);
        Fonts.FontResolvers.Insert(0, new EmbeddedFont(typeface));
        Fonts.Default = Name;
        return typeface;
    });

    private readonly SKTypeface typeface;

    private EmbeddedFont(SKTypeface typeface) => this.typeface = typeface;

    public static Plot NewPlot()
    {
        _ = Installed.Value;
        return new Plot();
    }

    public static float Width(string text, float size)
    {
        using SKFont font = new(Installed.Value, size);
        return font.MeasureText(text);
    }

    /// <summary>The text on one line, without what the typeface or XML lacks, and shortened in the middle to fit.</summary>
    public static string Fit(string text, float size, float width)
    {
        text = string.Concat(text.Select(c => char.IsControl(c) || char.IsSurrogate(c) || !Installed.Value.ContainsGlyph(c) ? '?' : c));
        string fitted = text;
        for (int half = Math.Min(text.Length / 2, 150); half > 0 && Width(fitted, size) > width; half--)
        {
            fitted = $"{text[..half]}…{text[^half..]}";
        }

        return fitted;
    }

    public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => typeface;

    public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => typeface;
}
