using System.Buffers;
using Srgrand.Text;

namespace Srgrand.Matrices;

/// <summary>Rows of 0 and 1, bare or as numpy, MATLAB, JSON or C write them.</summary>
internal sealed class DenseReader(LineReader lines, bool hasRowLabels)
{
    private static readonly SearchValues<byte> Separators = SearchValues.Create(" \t,;\"'|[]{}()"u8);

    private readonly List<ulong[]> rows = [];
    private readonly ulong[] row = new ulong[MatrixFile.MaxColumns / 64];
    private int rowLength;
    private int columns;
    private int depth;

    /// <summary>True for bits written in groups, as in <c>1101 100</c>, and too long to be the size of a usable alist.</summary>
    public static bool IsGrouped(ReadOnlySpan<byte> line)
    {
        int split = line.IndexOfAny(Separators);
        return line.IndexOfAnyExcept("01 \t"u8) < 0 && (split > 3 || line[0] == '0' || line[(split + 1)..].Trim(" \t"u8) is { Length: > 2 } or [(byte)'0', ..]);
    }

    /// <summary>Reads from <paramref name="line"/>, which the reader has just returned, to the end.</summary>
    public BitMatrix Read(ReadOnlySpan<byte> line)
    {
        line = WithoutName(line);
        do
        {
            ReadLine(hasRowLabels ? Cells.AfterFirst(line) : line);
        }
        while (lines.TryReadContent(out line));

        if (depth > 0)
        {
            throw lines.Error("the file ends inside a bracket; it may be cut off");
        }

        return rows.Count > 0 ? ToMatrix() : throw lines.Error("the matrix has no rows");
    }

    /// <summary>Drops <c>H =</c>, <c>int h[3][7] =</c> or <c>np.array(</c>.</summary>
    private static ReadOnlySpan<byte> WithoutName(ReadOnlySpan<byte> line)
    {
        if (!char.IsAsciiLetter((char)line[0]))
        {
            return line;
        }

        int equals = line.IndexOf((byte)'=');
        line = equals >= 0 && !line[..equals].EndsWith("dtype"u8) ? line[(equals + 1)..] : line;
        return line[Math.Max(0, line.IndexOfAny("[{"u8))..];
    }

    // "1,0" is one number where something else stands between the cells, and no comma has a blank after it.
    private static bool HasDecimalCommas(ReadOnlySpan<byte> line) =>
        line.Contains((byte)',') && line.ContainsAny(" \t;\""u8) && !line.ContainsAny("[]{}"u8)
        && line.Count((byte)',') == line.Count(",0"u8) + line.Count("\",\""u8);

    private void ReadLine(ReadOnlySpan<byte> line)
    {
        line = line.TrimEnd(" \t,"u8);
        if (line.IndexOf(",,"u8) >= 0 || line.TrimEnd((byte)';').IndexOf(";;"u8) >= 0)
        {
            throw lines.Error($"row {rows.Count + 1} has an empty cell; write 0 for it");
        }

        bool decimalCommas = depth == 0 && HasDecimalCommas(line);
        bool continues = false;
        while (!line.IsEmpty)
        {
            int length = decimalCommas && line[0] != ',' ? line.IndexOfAny(" \t;\""u8) : line.IndexOfAny(Separators);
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
