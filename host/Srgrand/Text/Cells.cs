using System.Text;

namespace Srgrand.Text;

/// <summary>Splits a line into cells, as ranges of it. Quotes around a cell, blanks and empty last cells are dropped.</summary>
internal static class Cells
{
    /// <summary>The separator that stands for any run of spaces and tabs.</summary>
    public const byte Blanks = (byte)' ';

    /// <summary>
    /// The separator that a line uses: a semicolon, a tab or a comma, in that order since a comma may be a decimal
    /// one, and otherwise <see cref="Blanks"/>. Quoted text and trailing separators are not looked at.
    /// </summary>
    public static byte DetectSeparator(ReadOnlySpan<byte> line)
    {
        byte separator = Blanks;
        bool quoted = false;
        byte previous = 0;
        foreach (byte b in line.TrimEnd(" \t,;"u8))
        {
            quoted ^= b == '"';
            if (!quoted && b == ';')
            {
                return b;
            }

            // A tab after a comma only aligns the next cell.
            if (!quoted && ((b == '\t' && previous != ',') || (b == ',' && separator == Blanks)))
            {
                separator = b;
            }

            previous = b is (byte)' ' or (byte)'\t' ? previous : b;
        }

        return separator;
    }

    /// <summary>Replaces the contents of <paramref name="cells"/> with the line's cells.</summary>
    public static void Split(ReadOnlySpan<byte> line, byte separator, List<Range> cells)
    {
        cells.Clear();
        line = line.TrimEnd(" \t,;"u8);
        bool quoted = false;
        int start = 0;
        for (int i = 0; i <= line.Length; i++)
        {
            if (i < line.Length)
            {
                byte b = line[i];
                quoted ^= b == '"';
                if (quoted || (b != separator && (b != '\t' || separator != Blanks)))
                {
                    continue;
                }
            }

            if (i > start || separator != Blanks)
            {
                cells.Add(Unwrap(line, start, i));
            }

            start = i + 1;
        }

        while (cells.Count > 0 && line[cells[^1]].IsEmpty)
        {
            cells.RemoveAt(cells.Count - 1);
        }
    }

    /// <summary>The line without its first cell, which must hold no separator.</summary>
    public static ReadOnlySpan<byte> AfterFirst(ReadOnlySpan<byte> line) => line[(line.IndexOfAny(",;"u8) + 1)..];

    /// <summary>The cells as strings, for files where speed does not matter.</summary>
    public static string[] ToStrings(ReadOnlySpan<byte> line, byte separator)
    {
        List<Range> cells = [];
        Split(line, separator, cells);
        string[] texts = new string[cells.Count];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = Encoding.UTF8.GetString(line[cells[i]]).Replace("\"\"", "\"", StringComparison.Ordinal);
        }

        return texts;
    }

    private static Range Unwrap(ReadOnlySpan<byte> line, int start, int end)
    {
        TrimBlanks(line, ref start, ref end);

        // ="0012" is how a spreadsheet is told to keep leading zeros.
        start += line[start..end].StartsWith("=\""u8) ? 1 : 0;
        if (line[start..end] is [(byte)'"', .., (byte)'"'] or [(byte)'\'', .., (byte)'\''])
        {
            start++;
            end--;
            TrimBlanks(line, ref start, ref end);
        }

        return start..end;
    }

    private static void TrimBlanks(ReadOnlySpan<byte> line, ref int start, ref int end)
    {
        while (start < end && line[start] is (byte)' ' or (byte)'\t')
        {
            start++;
        }

        while (start < end && line[end - 1] is (byte)' ' or (byte)'\t')
        {
            end--;
        }
    }
}
