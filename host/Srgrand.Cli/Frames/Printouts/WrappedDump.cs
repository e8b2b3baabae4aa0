using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Printouts;

/// <summary>
/// A packet on several lines with no offsets, which runs on while its lines are full: the dumps of Zephyr and the nRF5 SDK,
/// which have text after a bar, and ESP-IDF's <c>ESP_LOG_BUFFER_HEX</c>.
/// </summary>
internal sealed partial class WrappedDump(LineReader lines, FrameSyntax syntax, Remarks remarks) : IPrintout
{
    private bool hasWarned;

    public IEnumerable<Find>? Read(string line)
    {
        Match first = Row().Match(line);
        bool isEsp = first.Groups["tag"].Success && IsFull(first) && syntax.Format != InputFormat.Hex;
        return first.Groups["bar"].Success || isEsp ? [Gather(first)] : null;
    }

    private static byte[] BytesOf(Match row) => Convert.FromHexString(row.Groups["bytes"].Value.Replace(" ", "", StringComparison.Ordinal));

    private static bool IsFull(Match row) => row.Groups["bar"].Success ? row.Groups["bar"].Length <= 2 : BytesOf(row).Length == 16;

    private Find Gather(Match first)
    {
        long at = lines.LineNumber;
        List<byte> bytes = [.. BytesOf(first)];
        for (Match row = first; IsFull(row) && 8 * bytes.Count < syntax.Shape.MaxBits && lines.TryReadText() is string line;)
        {
            Match next = Row().Match(line);
            if (line == "" && lines.HasLineReady)
            {
                continue;
            }

            if (!next.Success || next.Groups["tag"].Value != first.Groups["tag"].Value || next.Groups["bar"].Success != first.Groups["bar"].Success)
            {
                lines.PutBack(line);
                break;
            }

            bytes.AddRange(BytesOf(row = next));
            if (row.Groups["tag"].Success && syntax.Shape.Varies && !hasWarned)
            {
                hasWarned = true;
                remarks.Warnings.Enqueue($"{lines.Name}, line {at}: full lines of the log were joined to the next, so a packet that just fills "
                    + "its last line runs on. Log another line between packets, or give --length; --input-format hex keeps ESP-IDF's lines apart");
            }
        }

        return new(at) { Bytes = [.. bytes] };
    }

    [GeneratedRegex(@"^(?:[EWIDV] \([0-9:.]+\) (?<tag>[^:]+): |(?<tag><[a-z]+> \w+): +|(?<tag>[EWID]): (?=.*\|))?(?<bytes>[0-9a-fA-F]{2}(?: {1,2}[0-9a-fA-F]{2})*)(?:(?<bar> *\|).{0,17})?$")]
    private static partial Regex Row();
}
