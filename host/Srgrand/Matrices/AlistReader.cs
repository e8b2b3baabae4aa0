using Srgrand.Text;

namespace Srgrand.Matrices;

/// <summary>
/// MacKay's alist: the size, the largest weights, each column's and each row's weight, then the rows of each column
/// and the columns of each row, counted from 1 and perhaps padded with zeros.
/// </summary>
internal sealed class AlistReader(LineReader lines)
{
    private readonly List<long> numbers = [];
    private int next;

    /// <summary>Replaces <paramref name="numbers"/> with a line's whole numbers, or gives the cell that is none.</summary>
    public static bool TryReadNumbers(ReadOnlySpan<byte> line, List<long> numbers, out ReadOnlySpan<byte> wrong)
    {
        numbers.Clear();
        foreach (Range range in line.SplitAny(" \t,;\""u8))
        {
            wrong = line[range];
            if (wrong.IsEmpty)
            {
                continue;
            }

            if (!Numbers.TryParseWhole(wrong, out long number) || number < 0)
            {
                return false;
            }

            numbers.Add(number);
        }

        wrong = default;
        return true;
    }

    /// <summary>Reads what follows the first line, which gave the size.</summary>
    public BitMatrix Read(long columns, long rows)
    {
        MatrixFile.CheckSize(lines, rows, columns);
        long heaviestColumn = Next("the largest weights");
        long heaviestRow = Next("the largest weights");
        int[] columnWeights = ReadWeights("column", (int)columns, Math.Min(heaviestColumn, rows));
        int[] rowWeights = ReadWeights("row", (int)rows, Math.Min(heaviestRow, columns));
        if (columnWeights.Sum() != rowWeights.Sum())
        {
            throw lines.Error($"the column weights add up to {columnWeights.Sum()}, but the row weights to {rowWeights.Sum()}");
        }

        BitMatrix matrix = new((int)rows, (int)columns);
        ReadColumns(matrix, columnWeights);
        CheckRows(matrix, rowWeights);
        while (TryNext(out long extra))
        {
            if (extra != 0)
            {
                throw lines.Error($"{extra} follows the last row's list; the lists hold more than the weights say");
            }
        }

        return matrix;
    }

    private int[] ReadWeights(string kind, int count, long largest)
    {
        int[] weights = new int[count];
        for (int i = 0; i < count; i++)
        {
            long weight = Next($"the {kind} weights");
            weights[i] = weight <= largest
                ? (int)weight
                : throw lines.Error($"{kind} {i + 1} has weight {weight}, but the first two lines allow at most {largest}");
        }

        return weights;
    }

    private void ReadColumns(BitMatrix matrix, int[] weights)
    {
        for (int column = 0; column < weights.Length; column++)
        {
            string list = $"column {column + 1}";
            for (int i = 0; i < weights[column]; i++)
            {
                int row = NextIndex(list, "row", matrix.Rows, isFirst: i == 0);
                matrix[row, column] = !matrix[row, column] ? true : throw lines.Error($"{list} lists row {row + 1} twice");
            }
        }
    }

    // The totals agree, so if every row entry is a distinct column entry, both halves describe one matrix.
    private void CheckRows(BitMatrix matrix, int[] weights)
    {
        int[] lastRowOf = new int[matrix.Columns];
        for (int row = 0; row < weights.Length; row++)
        {
            string list = $"row {row + 1}";
            for (int i = 0; i < weights[row]; i++)
            {
                int column = NextIndex(list, "column", matrix.Columns, isFirst: i == 0);
                if (!matrix[row, column])
                {
                    throw lines.Error($"{list} lists column {column + 1}, but that column does not list {list}");
                }

                lastRowOf[column] = lastRowOf[column] <= row ? row + 1 : throw lines.Error($"{list} lists column {column + 1} twice");
            }
        }
    }

    private int NextIndex(string list, string kind, int count, bool isFirst)
    {
        long index = Next(list);

        // Zeros pad the list before this one.
        while (index == 0 && isFirst)
        {
            index = Next(list);
        }

        return index switch
        {
            0 => throw lines.Error($"{list} has fewer entries than its weight; an alist counts from 1, and 0 is padding"),
            _ when index > count => throw lines.Error($"{list} lists {kind} {index}, but there are only {count}"),
            _ => (int)index - 1,
        };
    }

    private long Next(string wanted) => TryNext(out long number) ? number : throw lines.Error($"the alist is cut off at {wanted}");

    private bool TryNext(out long number)
    {
        while (next == numbers.Count)
        {
            if (!lines.TryReadContent(out ReadOnlySpan<byte> line))
            {
                number = 0;
                return false;
            }

            next = 0;
            if (!TryReadNumbers(line, numbers, out ReadOnlySpan<byte> wrong))
            {
                throw lines.Error($"{InputException.Quote(wrong)} is not a count or an index");
            }
        }

        number = numbers[next++];
        return true;
    }
}
