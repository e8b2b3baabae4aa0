using System.Text;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>
/// Works out from one row which columns hold the frame. Where a number could be a counter or a part of the frame, the
/// code's check decides, and failing that the user must.
/// </summary>
internal sealed class ColumnFinder(FrameSyntax syntax)
{
    private const int MostColumns = 64;
    private const int MostLeading = 3;
    private const int LeastAmongValues = 6;

    private readonly FrameCell reader = new(syntax);
    private readonly ReceivedFrame scratch = new();

    /// <summary>For the first row below a header. A <c>frame</c> column that only counts gives way to another.</summary>
    public Verdict Below(Header header, ReadOnlySpan<byte> row)
    {
        string[] cells = Cells.ToStrings(row, header.Separator);
        if (header.FrameColumns is not [int named, .. int[] others])
        {
            return BelowOtherNames(header, row, cells);
        }

        Columns At(int column) => new(header.Separator, column..(column + 1), header.MaskColumn);

        if (named >= cells.Length || !CellLooks.IsNumber(cells[named]))
        {
            return new(At(named));
        }

        bool fits = Fits(cells[named]);
        int[] rivals = [.. others.Where(column => column < cells.Length && Fits(cells[column]))];
        if (rivals is [] && !fits)
        {
            rivals = Candidates(cells, header).Where(column => column != header.MaskColumn).ToArray() is [int only]
                && cells[only].Length >= 2 * cells[named].Length ? [only] : [];
        }

        return rivals is not [int rival, ..] ? new(At(named))
            : !fits || cells[rival].Length > cells[named].Length ? new(At(rival))
            : cells[rival].Length < cells[named].Length || Passes(Encoding.UTF8.GetBytes(cells[named])) ? new(At(named))
            : new(At(named)) { Warning = $"column {named + 1} was taken as the frame, but may be a counter; choose with --column" };
    }

    /// <summary>For a row that is not plainly one frame. <paramref name="fitsWhole"/> is whether it could be read as one.</summary>
    public Verdict Among(ReadOnlySpan<byte> row, bool fitsWhole, Header? header = null)
    {
        byte separator = Cells.DetectSeparator(row);
        string[] cells = Cells.ToStrings(row, separator);
        int[] candidates = cells.Length is > 1 and <= MostColumns ? Candidates(cells, header) : [];

        // 24-03-02 could be three bytes, but not beside bytes that are spelled otherwise.
        candidates = candidates is [0, 1] && IsSpelledApart(cells[0], cells[1]) ? [1] : candidates;
        Columns? found = AfterNumbers(row, separator, cells)
            ?? (candidates is [int only] ? new(separator, only..(only + 1)) : null);
        (int first, int count) = found?.Frame.GetOffsetAndLength(cells.Length) ?? (0, 0);
        string[] others = [.. cells.Where((cell, i) => (i < first || i >= first + count) && header?.IsAboutFrames(i, cell) != true)];
        if (fitsWhole && header is null)
        {
            bool startsWithNumber = candidates is not [] && (separator != Cells.Blanks || cells.Length == 2) && CellLooks.MayBeLabel(cells[0]);
            return WholeOrPart(row, found, others, startsWithNumber);
        }

        if (found is null)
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

        // The frame may have a slip, and its mask must not pass for it. Nor may a mask that lost its zeros be dropped.
        int digits = found.Pick(row).ToArray().Count(next => char.IsAsciiHexDigit((char)next));
        bool hasRival = others.Any(cell => MayBeFrameWithSlip(cell, digits) && !IsSpelledApart(cell, cells[first]))
            || (cells.Length == 2 && first == 0 && others is [string second] && second.All(char.IsAsciiHexDigit) && !CellLooks.IsMoment(second));

        // One of too many or too few soft values may look like a short frame.
        if (count == 1 && header is null && digits < LeastAmongValues && (CellLooks.IsCounter(cells[first]) || cells.Length > 1 + MostLeading))
        {
            return new(null);
        }

        bool mayBeTitle = !others.All(CellLooks.IsNumber) && (separator == Cells.Blanks || CellLooks.IsCounter(cells[first]));
        return hasRival ? new(null) { Advice = $"if only column {found} is the frame, give --column {found}" }
            : new(mayBeTitle && !Passes(found.Pick(row)) ? null : found);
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
        if (Passes(row))
        {
            return cells[0].Length > 2 && cells[0].Trim('0') == "" && cells.Any(cell => cell.Trim('0') != "") && Passes(after.Pick(row))
                ? "the check is blind to the zeros that start the line. If they are an offset and no part of the frame, give --column 2-"
                : null;
        }

        Columns? part = CellLooks.IsCounter(cells[0]) && Passes(after.Pick(row)) ? after
            : CellLooks.IsCounter(cells[^1]) && Passes(before.Pick(row)) ? before
            : null;
        return part is null ? null
            : $"the line passes the check only without its {(part == after ? "first" : "last")} number. If that is no part of the frame, give --column {part}";
    }

    private static bool IsSpelledApart(string label, string bytes) =>
        CellLooks.MayBeLabel(label) && label.AsSpan().ContainsAny('-', ':') && !bytes.AsSpan().ContainsAny('-', ':');

    private static bool MayBeFrameWithSlip(string cell, int digits) =>
        !CellLooks.IsMeasure(cell) && !CellLooks.IsMoment(cell) && 2 * cell.Count(char.IsAsciiHexDigit) > digits
        && !cell.Split(' ', '-', '_', '.').All(part => Headings.IsWord(Encoding.UTF8.GetBytes(part)) || part.Length == 1);

    private Verdict BelowOtherNames(Header header, ReadOnlySpan<byte> row, string[] cells)
    {
        int[] kept = [.. Enumerable.Range(0, cells.Length).Where(column => !header.IsAboutFrames(column, cells[column]))];
        bool isOfHeader = header.Separator == Cells.Blanks ? cells.Length == header.Names.Length : cells.Length <= header.Names.Length;
        if (!isOfHeader || kept is [] || kept.Length == cells.Length)
        {
            return new(null);
        }

        // Fields of one frame may have such names too.
        if (Passes(row) && cells[0].Any(digit => digit != '0'))
        {
            return new(null) { IsWhole = true };
        }

        if (kept is [int frame, int mask] && mask == header.MaskColumn)
        {
            return new(new Columns(header.Separator, frame..(frame + 1), mask));
        }

        if (kept is [int only] && cells.Length == header.Names.Length && header.Separator != Cells.Blanks)
        {
            return new(new Columns(header.Separator, only..(only + 1)));
        }

        // A column for each value or byte.
        Columns rest = new(header.Separator, kept[0]..(kept[^1] + 1 == header.Names.Length && kept.Length > 1 ? ^0 : kept[^1] + 1));
        ReadOnlySpan<byte> text = rest.Pick(row);
        return kept.Length != 2 && kept[^1] - kept[0] + 1 == kept.Length && Fits(text) && reader.IsEven(text, scratch)
            ? new(rest)
            : Among(row, fitsWhole: false, header);
    }

    private Verdict WholeOrPart(ReadOnlySpan<byte> row, Columns? part, string[] others, bool startsWithNumber)
    {
        // Many CRCs are blind to zeros before a frame.
        bool partPasses = part is not null && Passes(part.Pick(row));

        // A length that is fixed, or nearly so, is evidence enough.
        if (!syntax.Shape.Varies || syntax.Shape.StepBits > 8 || (Passes(row) && !(partPasses && others.All(cell => cell.Trim('0') == ""))))
        {
            return new(null) { IsWhole = true };
        }

        if (part is null ? !startsWithNumber : !others.All(CellLooks.MayBeLabel) && !(partPasses && others.Length == 1))
        {
            return new(null);
        }

        string doubt = $"{InputException.Quote(others[0])} could be a counter or a part of the frame; "
            + $"give --column {part?.ToString() ?? "N"} to leave it out, or --column 1- to keep it";
        return partPasses || (part is not null && others.All(CellLooks.IsMoment)) ? new(part)
            : syntax.IsCodeword is null && Cells.DetectSeparator(row) == Cells.Blanks ? new(null) { IsWhole = true, Warning = doubt }
            : new(null) { Fault = doubt };
    }

    private int[] Candidates(string[] cells, Header? header) =>
    [
        .. Enumerable.Range(0, cells.Length).Where(column =>
            header?.IsAboutFrames(column, cells[column]) != true && !CellLooks.IsMoment(cells[column]) && Fits(cells[column])),
    ];

    /// <summary>The bytes that follow a few numbers of another width.</summary>
    private Columns? AfterNumbers(ReadOnlySpan<byte> row, byte separator, string[] cells)
    {
        int start = cells.Length < 3 ? 0 : Array.FindLastIndex(cells, cells.Length - 2, cell => cell.Length != cells[^2].Length) + 1;
        Columns rest = new(separator, start..);
        return start is > 0 and <= MostLeading && cells[^1].Length <= cells[^2].Length && cells[^2].Length <= 4 && cells.Length - start > 2
            && cells[..start].All(CellLooks.MayBeLabel) && Fits(rest.Pick(row)) && reader.Form == InputFormat.Hex
            && (!cells[start..].All(CellLooks.IsNumber) || cells[start..].Any(cell => cell is ['0', _]) || Passes(rest.Pick(row))) ? rest : null;
    }

    private bool Fits(string cell) => Fits(Encoding.UTF8.GetBytes(cell));

    private bool Fits(ReadOnlySpan<byte> text)
    {
        reader.Forget();
        return reader.Read(text, scratch) is null;
    }

    private bool Passes(ReadOnlySpan<byte> text) => Fits(text) && scratch.Kind == FrameKind.Hard && syntax.IsCodeword?.Invoke(scratch.Bytes.ToArray()) == true;
}
