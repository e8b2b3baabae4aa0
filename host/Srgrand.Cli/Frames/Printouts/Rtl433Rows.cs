using System.Globalization;
using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Printouts;

/// <summary>rtl_433's rows, <c>{40}f0d3f0d611</c> or <c>[00] {40} f0 d3 f0 d6 11 : 1111…</c>, also among its other output.</summary>
internal sealed partial class Rtl433Rows(LineReader lines) : IPrintout
{
    public IEnumerable<Find>? Read(string line) =>
        Row().Matches(line) is { Count: > 0 } rows ? rows.Select(FindIn)
        : OtherOutput().IsMatch(line) ? [new(lines.LineNumber) { Skipped = "other line" }]
        : null;

    private Find FindIn(Match row)
    {
        int bits = int.Parse(row.Groups[1].Value, CultureInfo.InvariantCulture);
        string digits = row.Groups[2].Value.Replace(" ", "", StringComparison.Ordinal);
        int padded = (bits + 7) / 8 * 2;
        return bits == 0 ? new(lines.LineNumber) { Skipped = "empty row" }
            : 4 * digits.Length < bits || digits.Length > padded
                ? new(lines.LineNumber) { Fault = $"the row is said to have {bits} bits, but has {Counted.Of(digits.Length, "hex digit")}" }
            : new(lines.LineNumber) { Bytes = Convert.FromHexString(digits.PadRight(padded, '0')), Bits = bits };
    }

    [GeneratedRegex(@"\{ *([0-9]{1,5})\} *(?:0x)?((?>[0-9a-fA-F]+ ?)+)")]
    private static partial Regex Row();

    // Its names are padded to ten columns. The data line repeats a row, without its length.
    [GeneratedRegex(@"^(?:bitbuffer::|_ _ _|(?=.{9} :)(?:time|model|count|num_rows|rows|len|data) )")]
    private static partial Regex OtherOutput();
}
