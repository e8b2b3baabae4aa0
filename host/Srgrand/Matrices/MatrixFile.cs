using Srgrand.Text;

namespace Srgrand.Matrices;

/// <summary>Reads a binary matrix from an alist file or from rows of 0 and 1.</summary>
internal static class MatrixFile
{
    public const int MaxColumns = 4096;

    /// <summary>Room for a generator matrix, or for many dependent checks.</summary>
    public const int MaxRows = 8192;

    /// <exception cref="InputException">The file is unreadable, malformed or past the limits.</exception>
    public static BitMatrix Read(string path)
    {
        using LineReader lines = LineReader.Open(path);
        return Read(lines);
    }

    /// <inheritdoc cref="Read(string)"/>
    public static BitMatrix Read(LineReader lines)
    {
        List<long> numbers = [];
        bool hasRowLabels = false;
        for (int headings = 0; lines.TryReadContent(out ReadOnlySpan<byte> line); headings++)
        {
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
}
