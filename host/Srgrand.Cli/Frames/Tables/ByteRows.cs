using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>
/// A logic analyser's export, with a byte in each row. A frame ends at a length or before a gap. An export may mix the
/// rows of several analysers, which a <c>name</c> column tells apart.
/// </summary>
internal sealed partial class ByteRows(LineReader lines, FrameSyntax syntax)
{
    private const int MostAnalysers = 64;

    private static readonly string[] ValueNames = ["data", "value", "byte"];

    private readonly List<Packet> open = [];
    private Header? header;

    public static bool IsRow(Header header, ReadOnlySpan<byte> row) => header.TimeColumn >= 0 && Cells.ToStrings(row, header.Separator)
        .Where((cell, i) => i == ValueColumn(header) ? cell.Length <= 3 || Prefixed().IsMatch(cell) : ValueColumn(header) < 0 && Prefixed().IsMatch(cell))
        .Any();

    public IEnumerable<Find> Read()
    {
        while (ReadRow() is string[] cells)
        {
            if (RowOf(cells) is not (string name, double time, string value))
            {
                yield return new(lines.LineNumber) { Skipped = "other line" };
                continue;
            }

            foreach (Packet silent in open.FindAll(packet => Math.Abs(time - packet.LastTime) > syntax.SplitGap))
            {
                yield return Close(silent);
            }

            Packet packet = open.Find(other => other.Name == name) ?? Open(name);
            byte? next = ByteOf(value);
            packet.LastTime = time;
            packet.Fault ??= next is null ? $"on line {lines.LineNumber}, {InputException.Quote(value)} is not a byte; export in hex, or give --input-format hex or decimal"
                : syntax.SplitGap is not null && double.IsNaN(time) ? $"line {lines.LineNumber} has no time"
                : packet.Bytes.Count == ReceivedFrame.MaxBytes ? $"no gap comes within the limit of {ReceivedFrame.MaxBytes} bytes; lower --split-gap"
                : null;
            packet.Bytes.AddRange(packet.Bytes.Count < ReceivedFrame.MaxBytes ? [next ?? 0] : []);
            if (packet.Bytes.Count == syntax.SplitBytes)
            {
                yield return Close(packet);
            }
        }

        while (open is [Packet last, ..])
        {
            yield return Close(last);
        }
    }

    private static int ValueColumn(Header header) => Array.FindIndex(header.Names, ValueNames.Contains);

    private static double SecondsIn(string name) => Unit().Match(name).Groups[1].Value switch { "m" => 1e-3, "u" or "µ" or "μ" => 1e-6, "n" => 1e-9, _ => 1 };

    private string[]? ReadRow()
    {
        while (lines.TryReadContent(out ReadOnlySpan<byte> line))
        {
            string[] cells = Cells.ToStrings(line, header?.Separator ?? Cells.DetectSeparator(line));
            if (cells.Any(cell => CellLooks.IsNumber(cell) || Prefixed().IsMatch(cell)) || !Headings.IsHeading(line)
                || (open is not [] && cells.Length != header?.Names.Length))
            {
                return cells;
            }

            header = new(line, syntax);
        }

        return null;
    }

    /// <summary>Null for a row with no byte, such as a start condition or a chip select.</summary>
    private (string Name, double Time, string Value)? RowOf(string[] cells)
    {
        string[] names = header?.Names ?? [];
        int value = syntax.Column is not null ? syntax.Column.In(names)?.Start.Value ?? -1
            : header is not null && ValueColumn(header) >= 0 ? ValueColumn(header)
            : (header?.Names.Length ?? cells.Length) is <= 2 and int width ? width - 1
            : -1;
        int time = header?.TimeColumn ?? (cells.Length > 1 && value > 0 ? 0 : -1);
        if (value < 0 || (time < 0 && syntax.SplitGap is not null))
        {
            throw new FormatException($"{lines.Name}, line {lines.LineNumber}: " + (value < 0
                ? $"choose the column of bytes with --column{(header is null ? "" : $"; the header has {InputException.Quote(string.Join(", ", names), 200)}")}"
                : "--split-gap needs a column with 'time' in its name"));
        }

        string Cell(int column) => column >= 0 && column < cells.Length ? cells[column] : "";

        double seconds = Numbers.TryParse(Cell(time), out double number) ? number * SecondsIn(names.ElementAtOrDefault(time) ?? "")
            : DateTimeOffset.TryParse(Cell(time), System.Globalization.CultureInfo.InvariantCulture, out DateTimeOffset moment)
                ? (moment - DateTimeOffset.UnixEpoch).TotalSeconds
            : double.NaN;
        return Cell(value) == "" ? null : (Cell(Array.IndexOf(names, "name")), seconds, Cell(value));
    }

    // Without a prefix, 10 could be hex, decimal or two characters.
    private byte? ByteOf(string cell) =>
        Prefixed().Match(cell) is { Success: true } hex ? Convert.ToByte(hex.Groups[1].Value, 16)
        : syntax.Format == InputFormat.Hex && cell.Length <= 2 && cell.All(char.IsAsciiHexDigit) ? Convert.ToByte(cell, 16)
        : syntax.Format == InputFormat.Decimal && CellLooks.IsCounter(cell) && byte.TryParse(cell, out byte number) ? number
        : null;

    private Packet Open(string name)
    {
        open.Add(open.Count < MostAnalysers ? new Packet(name, lines.LineNumber)
            : throw new FormatException($"{lines.Name}, line {lines.LineNumber}: the name column has more than the limit of {MostAnalysers} analysers"));
        return open[^1];
    }

    private Find Close(Packet packet)
    {
        open.Remove(packet);
        return new(packet.Line)
        {
            Bytes = [.. packet.Bytes],
            Fault = packet.Fault ?? (packet.Bytes.Count < syntax.SplitBytes ? $"this frame ends after {packet.Bytes.Count} of its {syntax.SplitBytes} bytes" : null),
        };
    }

    // Saleae's older export may show a byte as a character and in hex: A (0x41).
    [GeneratedRegex(@"(?:^|\()0[xX]([0-9a-fA-F]{1,2})\)?$")]
    private static partial Regex Prefixed();

    [GeneratedRegex(@"[\[(_ ]([muµμn])s\b")]
    private static partial Regex Unit();

    private sealed class Packet(string name, long line)
    {
        public string Name => name;

        public long Line => line;

        public List<byte> Bytes { get; } = [];

        public double LastTime { get; set; }

        public string? Fault { get; set; }
    }
}
