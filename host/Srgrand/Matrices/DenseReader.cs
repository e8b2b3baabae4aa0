using System.Buffers;
using Srgrand.Text;

namespace Srgrand.Matrices;

/// <summary>Rows of 0 and 1, bare or as numpy, MATLAB, JSON or C write them.</summary>
internal sealed class DenseReader(LineReader lines)
{
    private static readonly SearchValues<byte> Separators = SearchValues.Create(" \t,;\"'|[]{}()"u8);

    private readonly List<ulong[]> rows = [];
    private readonly ulong[] row = new ulong[MatrixFile.MaxColumns / 64];
    private int rowLength;
    private int columns;
    private int depth;

    /// <summary>True for bits written in groups, as in <c>1101 100</c>, and too long to be the size of an alist.</summary>
    public static bool IsGrouped(ReadOnlySpan<byte> line)
    {
        int split = line.IndexOfAny(Separators);
        return line.IndexOfAnyExcept("01 \t"u8) < 0 && (split > 4 || line[0] == '0' || line[(split + 1)..].Trim(" \t"u8) is { Length: > 3 } or [(byte)'0', ..]);
    }

    /// <summary>Reads from <paramref name="line"/>, which the reader has just returned, to the end.</summary>
    public BitMatrix Read(ReadOnlySpan<byte> line)
    {
        // What precedes the first bracket is a name: "H = [" or "np.array([".
        line = line[(line.LastIndexOf((byte)'=') is int equals and >= 0 && line[equals..].ContainsAny("[{"u8) ? equals + 1 : 0)..].TrimStart((byte)' ');
        if (line is [>= (byte)'A' and not ((byte)'[' or (byte)'{'), ..] && line.Contains((byte)'['))
        {
            line = line[line.IndexOf((byte)'[')..];
        }

        if (IsColumnNumbers(line) && !lines.TryReadContent(out line))
        {
            line = default;
        }

        do
        {
            ReadLine(line);
        }
        while (lines.TryReadContent(out line));

        if (depth > 0)
        {
            throw lines.Error("the file ends inside a bracket; it may be cut off");
        }

        return rows.Count > 0 ? ToMatrix() : throw lines.Error("the matrix has no rows");
    }

    private static bool IsColumnNumbers(ReadOnlySpan<byte> line)
    {
        List<long> numbers = [];
        return AlistReader.TryReadNumbers(line, numbers, out _) && numbers is [0 or 1, _, _, ..]
            && numbers.Index().All(number => number.Item == numbers[0] + number.Index);
    }

    private void ReadLine(ReadOnlySpan<byte> line)
    {
        // Beside semicolons or tabs, "1,0" is one number.
        bool decimalCommas = depth == 0 && !line.ContainsAny("[{"u8) && line.Contains((byte)',')
            && Cells.DetectSeparator(line) is (byte)';' or (byte)'\t';
        bool continues = false;
        while (!line.IsEmpty)
        {
            int length = decimalCommas ? line.IndexOfAny(" \t;\""u8) : line.IndexOfAny(Separators);
            if (length == 0)
            {
                ReadSeparator(line[0]);
                line = line[1..];
                continue;
            }

            ReadOnlySpan<byte> cell = length < 0 ? line : line[..length];
            line = line[cell.Length..];
            if (cell.StartsWith("dtype="u8) && depth == 0)
            {
                break;
            }

            // MATLAB carries a row on with three dots. Within a line they are numpy leaving cells out.
            continues = cell.SequenceEqual("..."u8) && line.IsEmpty && depth == 1;
            if (!continues)
            {
                ReadCell(cell);
            }
        }

        // numpy wraps a long row inside its own brackets.
        if (depth < 2 && !continues)
        {
            EndRow();
        }
    }

    private void ReadSeparator(byte separator)
    {
        switch ((char)separator)
        {
            case '[' or '{':
                EndRow();
                depth++;
                break;
            case ']' or '}':
                EndRow();
                depth = depth > 0 ? depth - 1 : throw lines.Error($"'{(char)separator}' closes no bracket");
                break;
            case ';' when depth > 0:
                EndRow();
                break;
        }
    }

    private void ReadCell(ReadOnlySpan<byte> cell)
    {
        if (cell.IndexOfAnyExcept("01"u8) < 0)
        {
            foreach (byte digit in cell)
            {
                Append(digit == '1');
            }
        }
        else if (Numbers.TryParseWhole(cell, out long value) && value is 0 or 1)
        {
            Append(value == 1);
        }
        else
        {
            throw lines.Error(cell.SequenceEqual("..."u8)
                ? "'...' stands for cells that were left out; write the whole matrix, for instance with numpy.savetxt"
                : $"{InputException.Quote(cell)} in row {rows.Count + 1} is neither 0 nor 1");
        }
    }

    private void Append(bool bit)
    {
        if (rowLength == MatrixFile.MaxColumns)
        {
            throw lines.Error($"row {rows.Count + 1} has more than the limit of {MatrixFile.MaxColumns} columns");
        }

        row[rowLength / 64] |= bit ? 1UL << rowLength : 0;
        rowLength++;
    }

    private void EndRow()
    {
        if (rowLength == 0)
        {
            return;
        }

        if (rows.Count > 0 && rowLength != columns)
        {
            throw lines.Error($"row {rows.Count + 1} has {rowLength} columns, but row 1 has {columns}");
        }

        columns = rowLength;
        MatrixFile.CheckSize(lines, rows.Count + 1, columns);
        rows.Add(row[..((columns + 63) / 64)]);
        Array.Clear(row);
        rowLength = 0;
    }

    private BitMatrix ToMatrix()
    {
        BitMatrix matrix = new(rows.Count, columns);
        for (int i = 0; i < rows.Count; i++)
        {
            rows[i].CopyTo(matrix.Row(i));
        }

        return matrix;
    }
}
