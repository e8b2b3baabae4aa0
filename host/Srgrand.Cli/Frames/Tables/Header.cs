using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>A row of column names, and what the names say of their columns.</summary>
internal sealed partial class Header
{
    // Dozens of columns are soft values or bytes.
    private const int MostNamed = 16;

    private static readonly string[] FrameNames = ["hex", "received", "frame", "packet", "data", "codeword", "message"];
    private static readonly string[] MessageNames = ["message", "hex", "data"];

    public Header(ReadOnlySpan<byte> line, FrameSyntax syntax)
    {
        Separator = Cells.DetectSeparator(line);
        string[] names = Names = Array.ConvertAll(Cells.ToStrings(line, Separator), name => name.ToLowerInvariant());
        int mask = syntax.HardOnly ? -1 : Array.FindIndex(names, name => syntax.FlaggedBits is not null
            ? name is "flags" or "flag"
            : name.Contains("mask", StringComparison.Ordinal) && !name.Contains("size", StringComparison.Ordinal));

        // In decode's own results, "frame" is a number.
        IEnumerable<string> wanted = syntax.HardOnly ? MessageNames
            : FrameNames.Where(name => name != "frame" || names is not ["frame", "status", ..]);
        int[] frames = [.. wanted.Select(name => Array.IndexOf(names, name)).Where(index => index >= 0)];

        // Words with blanks between them are a title, unless they are just these two.
        bool isTable = Separator == Cells.Blanks ? names.Length == 2 && mask >= 0 : names.Length is > 1 and <= MostNamed;
        MaskColumn = mask >= 0 ? mask : null;
        FrameColumns = !isTable ? [] : frames is [] && mask >= 0 && names.Length == 2 ? [1 - mask] : frames;
    }

    public byte Separator { get; }

    /// <summary>In lower case.</summary>
    public string[] Names { get; }

    /// <summary>The columns with a name for frames, the likeliest first.</summary>
    public int[] FrameColumns { get; }

    /// <summary>The column of masks, or of flags if those are expected.</summary>
    public int? MaskColumn { get; }

    /// <summary>True for a header of frames, as against a title or a stray word.</summary>
    public bool IsKnown => FrameColumns is not [] || (Names is [string only] && FrameNames.Contains(only));

    public int TimeColumn => Array.FindIndex(Names, name => name.Contains("time", StringComparison.Ordinal));

    /// <summary>Whether the cell says when a frame came, which it was or how strong. A title has such words too.</summary>
    public bool IsAboutFrames(int column, string cell) => column < Names.Length && AboutFrames().IsMatch(Names[column])
        && (CellLooks.IsNumber(cell) || !cell.All(char.IsAsciiHexDigit) || Names.All(name => name != "" && name.All(char.IsLetter)))
        && !Names.Any(CellLooks.IsMoment);

    [GeneratedRegex(@"time|date|stamp|^(?:|ts?|n|no\.?|nr|idx|index|seq\w*|count\w*|cnt|row|line|num\w*|offset|day|epoch|m?s|millis|rssi.*|snr.*|lqi)$")]
    private static partial Regex AboutFrames();
}
