using Srgrand.Cli.Frames.Tables;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>The titles and the header above a text's first frame.</summary>
internal sealed class Titles(LineReader lines, FrameSyntax syntax, Table table)
{
    private readonly List<string> notes = [];
    private byte[] last = [];
    private int count;
    private bool hasHeader;
    private InputException? lonely;

    public IReadOnlyList<string> Notes => notes;

    public bool Any => count > 0;

    /// <summary>Files that were joined repeat their header.</summary>
    public bool IsRepeat(ReadOnlySpan<byte> line) => line.SequenceEqual(last);

    /// <summary>The error to report if no frame follows: a word on its own is a mistake and not a title.</summary>
    public InputException? TakeLonely()
    {
        (InputException? fault, lonely) = (lonely, null);
        return fault;
    }

    /// <summary>Skips lines until the one with the names that the options give, and that one too.</summary>
    public void SeekNames(ReadOnlySpan<byte> line)
    {
        if (table.TryFindNames(line))
        {
            (hasHeader, last, lonely) = (true, line.ToArray(), null);
        }
        else if (count < Headings.MaxLines && Headings.IsHeading(line))
        {
            // The header is kept for the message, so a wordy row must not replace it.
            Header header = new(line, syntax);
            if (!header.Names.Any(CellLooks.IsNumber))
            {
                table.Start(header, leavesRoomForRowLabels: false);
            }
        }
        else
        {
            throw table.MissingName();
        }

        count++;
    }

    /// <summary>The fault is why the line is no frame, or null for a row that numbers the columns.</summary>
    public bool TrySkip(ReadOnlySpan<byte> line, string? fault)
    {
        Header header = new(line, syntax);

        // Words are a bad row if they follow a row's number, or stand below a header, even with a header's word among them.
        bool isNumbered = fault is not null && header is { Separator: not Cells.Blanks, Names: [{ Length: <= 3 } first, _, ..] } && CellLooks.IsCounter(first);
        if (count++ >= Headings.MaxLines || isNumbered || (hasHeader && (!header.IsKnown || header.Names.Any(CellLooks.IsNumber))))
        {
            return false;
        }

        if (header.Names is ["mask"])
        {
            throw lines.Error("the only column is the mask; a line needs the frame too, as HEX,MASK");
        }

        table.Start(header, Headings.LeavesRoomForRowLabels(line));
        (hasHeader, last) = (header.IsKnown, line.ToArray());
        lonely = header.IsKnown || fault is null ? null : lonely ?? lines.Error(fault);
        if (!header.IsKnown)
        {
            notes.Add($"{lines.Name}, line {lines.LineNumber}: {InputException.Quote(line)} was skipped as a heading");
        }

        return true;
    }
}
