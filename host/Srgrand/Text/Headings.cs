namespace Srgrand.Text;

/// <summary>Tells a title or a header row from data with a slip in it, which must be reported and not skipped.</summary>
internal static class Headings
{
    /// <summary>No more lines than this are skipped before the data.</summary>
    public const int MaxLines = 16;

    /// <summary>
    /// True if a good part of the line is words: runs of letters and digits that start with a letter and could be
    /// neither a number nor slightly mistyped hex.
    /// </summary>
    public static bool IsHeading(ReadOnlySpan<byte> line)
    {
        if (line.ContainsAnyInRange((byte)0, (byte)8) || line.ContainsAnyInRange((byte)'\v', (byte)31))
        {
            return false;
        }

        string[] cells = Cells.ToStrings(line, Cells.DetectSeparator(line));
        if (cells.Length > 2 && 2 * cells.Count(cell => Numbers.TryParse(cell, out _)) > cells.Length)
        {
            return false;
        }

        return AreNumberedNames(cells) || IsMostlyWords(line);
    }

    /// <summary>True for a header of several names after an empty cell, as pandas and R write above their row numbers.</summary>
    public static bool LeavesRoomForRowLabels(ReadOnlySpan<byte> header) =>
        Cells.ToStrings(header, Cells.DetectSeparator(header)) is ["", _, _, _, ..] names && names.Count(string.IsNullOrEmpty) == 1;

    // Such as b0, b1, b2, each of which could be hex.
    private static bool AreNumberedNames(string[] cells) =>
        cells is [[_, .., '0' or '1'] first, _, _, ..] && char.IsAsciiLetter(first[0])
        && cells.Index().All(cell => cell.Item == $"{first[..^1]}{first[^1] - '0' + cell.Index}");

    private static bool IsMostlyWords(ReadOnlySpan<byte> line)
    {
        int wordBytes = 0;
        int otherBytes = 0;
        for (int i = 0; i < line.Length; i++)
        {
            int start = i;
            while (i < line.Length && (char.IsAsciiLetterOrDigit((char)line[i]) || line[i] is (byte)'_' or > 127))
            {
                i++;
            }

            if (IsWord(line[start..i]))
            {
                wordBytes += i - start;
            }
            else
            {
                otherBytes += i - start;
            }
        }

        // A short line of words may carry a date and a time. A ruler has neither words nor digits.
        bool isRuler = line.Length >= 3 && line.Trim("-=_*+| \t"u8).IsEmpty;
        return isRuler || (wordBytes >= 3 && (char.IsAsciiDigit((char)line[0]) ? 1 : 4) * wordBytes >= otherBytes);
    }

    /// <summary>True for letters and digits that could be neither a number nor slightly mistyped hex.</summary>
    public static bool IsWord(ReadOnlySpan<byte> run)
    {
        if (run.IsEmpty || char.IsAsciiDigit((char)run[0]) || Numbers.TryParse(run, out _))
        {
            return false;
        }

        int foreign = 0;
        foreach (byte b in run)
        {
            foreign += char.IsAsciiHexDigit((char)b) ? 0 : 1;
        }

        bool isMistypedHex = foreign == 1 && run.Length > 4 && run.ContainsAnyInRange((byte)'0', (byte)'9');
        return foreign > 0 && 7 * foreign >= run.Length && !isMistypedHex;
    }
}
