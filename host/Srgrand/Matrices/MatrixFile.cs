using System.Text;
using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Matrices;

/// <summary>Reads a binary matrix from an alist file or from rows of 0 and 1.</summary>
internal static partial class MatrixFile
{
    public const int MaxColumns = 4096;

    /// <summary>Room for a generator matrix, or for many dependent checks.</summary>
    public const int MaxRows = 8192;

    private const int LongestName = 200;

    /// <exception cref="InputException">The file is unreadable, malformed or past the limits.</exception>
    public static BitMatrix Read(string path, out bool isCalledGenerator)
    {
        using LineReader lines = LineReader.Open(path);
        return Read(lines, out isCalledGenerator);
    }

    /// <inheritdoc cref="Read(string, out bool)"/>
    public static BitMatrix Read(LineReader lines, out bool isCalledGenerator)
    {
        isCalledGenerator = false;
        List<long> numbers = [];
        bool hasRowLabels = false;
        for (int headings = 0; lines.TryReadContent(out ReadOnlySpan<byte> line); headings++)
        {
            // The last name before the rows counts.
            string start = Encoding.UTF8.GetString(line[..Math.Min(line.Length, LongestName)]);
            isCalledGenerator = !ChecksName().IsMatch(start) && (isCalledGenerator || GeneratorName().IsMatch(start));
            if (headings < Headings.MaxLines && !line.Contains((byte)'[') && (Headings.IsHeading(line) || IsColumnNumbers(line, numbers)))
            {
                hasRowLabels = Headings.LeavesRoomForRowLabels(line);
                continue;
            }

            // "10 11" could be the size of an alist, but as a row it would have cells of two bits, which nobody writes.
            bool isAlist = AlistReader.TryReadNumbers(line, numbers, out _) && numbers is [> 1, > 0] && !DenseReader.IsGrouped(line);
            return isAlist ? new AlistReader(lines).Read(numbers[0], numbers[1]) : new DenseReader(lines, hasRowLabels).Read(line);
        }

        throw new InputException(lines.Name, "no matrix found; expected an alist, or rows of 0 and 1");
    }

    internal static void CheckSize(LineReader lines, long rows, long columns)
    {
        if (columns > MaxColumns)
        {
            throw lines.Error($"{columns} columns, but the limit is {MaxColumns}");
        }

        if (rows > MaxRows)
        {
            throw lines.Error($"{rows} rows, but the limit is {MaxRows}");
        }
    }

    private static bool IsColumnNumbers(ReadOnlySpan<byte> line, List<long> numbers) =>
        AlistReader.TryReadNumbers(line, numbers, out _) && numbers is [0 or 1, _, _, ..] && numbers.Index().All(number => number.Item == numbers[0] + number.Index);

    [GeneratedRegex(@"(?:^|[\s""*])(?:g|gen|g_?mat\w*|g_\w+|g[0-9]+)(?:\[\w*\])*""?\s*(?:[=:]|<-)|generator(?![ _]?poly)", RegexOptions.IgnoreCase)]
    private static partial Regex GeneratorName();

    [GeneratedRegex(@"\bH\b|(?i:check)")]
    private static partial Regex ChecksName();
}
