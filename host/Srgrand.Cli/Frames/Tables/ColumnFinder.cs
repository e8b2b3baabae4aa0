using System.Text;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>
/// Works out from the looks of one row which columns hold the frame. Where a number could be a counter or a part of the
/// frame, the code's check decides, and failing that the user must.
/// </summary>
internal sealed class ColumnFinder(FrameSyntax syntax)
{
    private const int MostColumns = 64;
    private const int MostLeading = 3;
    private const int LeastDigitsAmongValues = 6;

    public RowProbe Probe { get; } = new(syntax);

    /// <summary>For a row that is not plainly one frame, though it may fit as one.</summary>
    public Verdict Find(ReadOnlySpan<byte> row, bool fitsWhole, Header? header = null)
    {
        byte separator = Cells.DetectSeparator(row);
        string[] cells = Cells.ToStrings(row, separator);
        int[] candidates = cells.Length is > 1 and <= MostColumns ? Probe.Candidates(cells, header) : [];
        candidates = candidates is [0, 1] && IsSpelledApart(cells[0], cells[1]) ? [1] : candidates;
        Columns? part = BytesAfterLabels(row, separator, cells)
            ?? (candidates is [int only] ? new(separator, only..(only + 1)) : null);
        (int first, int count) = part?.Frame.GetOffsetAndLength(cells.Length) ?? (0, 0);
        string[] others =
            [.. cells.Where((cell, i) => (i < first || i >= first + count) && header?.IsAboutFrames(i, cell) != true)];
        if (fitsWhole)
        {
            bool isTableRow = candidates is not [] && (separator != Cells.Blanks || cells.Length == 2);
            return WholeOrPart(row, part, others, startsWithLabel: isTableRow && CellLooks.MayBeLabel(cells[0]));
        }

        if (part is null)
        {
            return WhyNone(cells, candidates, separator);
        }

        // One of too many or too few soft values may look like a short frame.
        int digits = part.Pick(row).ToArray().Count(next => char.IsAsciiHexDigit((char)next));
        bool isNumber = CellLooks.IsCounter(cells[first]);
        if (count == 1 && header is null && digits < LeastDigitsAmongValues && (isNumber || cells.Length > 1 + MostLeading))
        {
            return new(null);
        }

        // The frame may have a slip, and its mask must not pass for it. Nor may a mask that lost its zeros be dropped.
        if (others.Any(cell => MayBeFrameWithSlip(cell, digits) && !IsSpelledApart(cell, cells[first]))
            || (cells.Length == 2 && first == 0 && others is [string second] && MayBeShortMask(second)))
        {
            return new(null) { Advice = $"if only column {part} is the frame, give --column {part}" };
        }

        bool mayBeTitle = !others.All(CellLooks.IsNumber) && (separator == Cells.Blanks || isNumber);
        return new(mayBeTitle && !Probe.Passes(part.Pick(row)) ? null : part);
    }

    /// <summary>Warns of a row of bytes that passes its check without the number at one of its ends.</summary>
    public string? DoubtEnds(ReadOnlySpan<byte> row)
    {
        string[] cells = Cells.ToStrings(row, Cells.DetectSeparator(row));
        if (cells.Length < 2 || !syntax.Shape.Varies)
        {
            return null;
        }

        (Columns after, Columns before) = (new(null, 1..), new(null, ..(cells.Length - 1)));
        if (Probe.Passes(row))
        {
            return cells[0].Length > 2 && IsZero(cells[0]) && !cells.All(IsZero) && Probe.Passes(after.Pick(row))
                ? "the check is blind to the zeros that start the line. If they are an offset, give --column 2-"
                : null;
        }

        Columns? part = CellLooks.IsCounter(cells[0]) && Probe.Passes(after.Pick(row)) ? after
            : CellLooks.IsCounter(cells[^1]) && Probe.Passes(before.Pick(row)) ? before
            : null;
        return part is null ? null
            : $"the line passes the check only without its {(part == after ? "first" : "last")} number. "
                + $"If that is no part of the frame, give --column {part}";
    }

    private static bool IsZero(string cell) => cell.Trim('0') == "";

    // 24-03-02 could be three bytes, but not beside bytes that are spelled otherwise.
    private static bool IsSpelledApart(string label, string bytes) =>
        CellLooks.MayBeLabel(label) && label.AsSpan().ContainsAny('-', ':') && !bytes.AsSpan().ContainsAny('-', ':');

    private static bool MayBeShortMask(string cell) => cell.All(char.IsAsciiHexDigit) && !CellLooks.IsMoment(cell);

    private static bool MayBeFrameWithSlip(string cell, int digits) =>
        !CellLooks.IsMeasure(cell) && !CellLooks.IsMoment(cell) && 2 * cell.Count(char.IsAsciiHexDigit) > digits
        && !cell.Split(' ', '-', '_', '.').All(part => Headings.IsWord(Encoding.UTF8.GetBytes(part)) || part.Length == 1);

    private static Verdict WhyNone(string[] cells, int[] candidates, byte separator)
    {
        bool isTableRow = separator != Cells.Blanks && cells.Length is > 1 and <= 1 + MostLeading
            && CellLooks.IsNumber(cells[0]) && cells[0].Length != 2 && !cells.All(CellLooks.IsNumber);
        return new(null)
        {
            Fault = candidates is [int one, int two, ..] && cells.Length > 2
                ? $"columns {one + 1} and {two + 1} could each be the frame; choose with --column, and --mask-column for a mask"
                : null,
            Advice = candidates is [] && isTableRow ? "no other column is a frame either, and --column N shows why" : null,
        };
    }

    private Verdict WholeOrPart(ReadOnlySpan<byte> row, Columns? part, string[] others, bool startsWithLabel)
    {
        // A length that is fixed, or nearly so, is evidence enough. Many CRCs are blind to zeros before a frame.
        bool partPasses = part is not null && Probe.Passes(part.Pick(row));
        if (!syntax.Shape.Varies || syntax.Shape.StepBits > 8 || (Probe.Passes(row) && !(partPasses && others.All(IsZero))))
        {
            return new(null) { IsWhole = true };
        }

        if (part is null ? !startsWithLabel : !others.All(CellLooks.MayBeLabel) && !(partPasses && others.Length == 1))
        {
            return new(null);
        }

        // Messages have no check to ask, and people do space their fields.
        string doubt = $"{InputException.Quote(others[0])} could be a counter or a part of the frame; "
            + $"give --column {part?.ToString() ?? "N"} to leave it out, or --column 1- to keep it";
        return partPasses || (part is not null && others.All(CellLooks.IsMoment)) ? new(part)
            : syntax.IsCodeword is null && Cells.DetectSeparator(row) == Cells.Blanks ? new(null) { IsWhole = true, Warning = doubt }
            : new(null) { Fault = doubt };
    }

    /// <summary>The columns of bytes that follow a few labels of another width.</summary>
    private Columns? BytesAfterLabels(ReadOnlySpan<byte> row, byte separator, string[] cells)
    {
        if (cells is not [_, .., { Length: <= 4 } usual, string last] || last.Length > usual.Length)
        {
            return null;
        }

        int start = Array.FindLastIndex(cells, cells.Length - 2, cell => cell.Length != usual.Length) + 1;
        (Columns rest, string[] bytes) = (new(separator, start..), cells[start..]);
        bool follows = start is > 0 and <= MostLeading && bytes.Length > 2 && cells[..start].All(CellLooks.MayBeLabel);

        // Numbers of two digits may be soft values, unless one has a leading zero.
        return follows && Probe.FitsAsBytes(rest.Pick(row))
            && (!bytes.All(CellLooks.IsNumber) || bytes.Any(cell => cell is ['0', _]) || Probe.Passes(rest.Pick(row))) ? rest : null;
    }
}
