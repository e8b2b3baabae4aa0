using System.Text;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>Works out from a header and the row below it which columns hold the frame.</summary>
internal sealed class NamedColumns(Header header, ColumnFinder finder)
{
    private readonly RowProbe probe = finder.Probe;

    public Verdict Find(ReadOnlySpan<byte> row)
    {
        string[] cells = Cells.ToStrings(row, header.Separator);
        return header.FrameColumns is [int named, .. int[] others] ? ByName(cells, named, others) : ByElimination(row, cells);
    }

    private Verdict At(int column) => new(new Columns(header.Separator, column..(column + 1), header.MaskColumn));

    // A column called "frame" may only count the frames. A frame is never shorter than what was made of it.
    private Verdict ByName(string[] cells, int named, int[] others)
    {
        if (named >= cells.Length || !CellLooks.IsNumber(cells[named]))
        {
            return At(named);
        }

        (string number, bool fits) = (cells[named], probe.Fits(cells[named]));
        int[] rivals = [.. others.Where(column => column < cells.Length && probe.Fits(cells[column]))];
        if (rivals is [] && !fits
            && probe.Candidates(cells, header).Where(column => column != header.MaskColumn).ToArray() is [int only]
            && cells[only].Length >= 2 * number.Length)
        {
            return At(only);
        }

        return rivals is not [int rival, ..] ? At(named)
            : !fits || cells[rival].Length > number.Length ? At(rival)
            : cells[rival].Length < number.Length || probe.Passes(Encoding.UTF8.GetBytes(number)) ? At(named)
            : At(named) with { Warning = $"column {named + 1} was taken as the frame, but may be a counter; choose with --column" };
    }

    // The frame is among the columns that are not called time, index or the like.
    private Verdict ByElimination(ReadOnlySpan<byte> row, string[] cells)
    {
        int width = header.Names.Length;
        int[] kept = [.. Enumerable.Range(0, cells.Length).Where(column => !header.IsAboutFrames(column, cells[column]))];
        bool isOfHeader = header.Separator == Cells.Blanks ? cells.Length == width : cells.Length <= width;
        if (!isOfHeader || kept is [] || kept.Length == cells.Length)
        {
            return new(null);
        }

        // Fields of one frame may have such names too.
        if (probe.Passes(row) && cells[0].Any(digit => digit != '0'))
        {
            return new(null) { IsWhole = true };
        }

        if ((kept is [_, int mask] && mask == header.MaskColumn)
            || (kept is [_] && cells.Length == width && header.Separator != Cells.Blanks))
        {
            return kept[0] == header.MaskColumn ? new(null) { Fault = "the table has a mask, but no column for the frame" } : At(kept[0]);
        }

        // A column for each value or byte.
        Columns rest = new(header.Separator, kept[0]..(kept[^1] + 1 == width && kept.Length > 1 ? ^0 : kept[^1] + 1));
        return kept.Length != 2 && kept[^1] - kept[0] + 1 == kept.Length && probe.FitsEvenly(rest.Pick(row))
            ? new(rest)
            : finder.Find(row, fitsWhole: false, header);
    }
}
