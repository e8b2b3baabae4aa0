using System.Text;
using Srgrand.Cli.Frames.Printouts;
using Srgrand.Cli.Frames.Tables;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>
/// Reads frames from text. A line that is plainly a frame is taken at once. Any other is offered to the readers of
/// printouts, and then searched for a column that holds the frame.
/// </summary>
internal sealed class TextFrameReader : IFrameReader
{
    // A longer line holds no packet that the readers of printouts could take, so they are spared it.
    private const int LongestPrintout = 16 * ReceivedFrame.MaxBytes;

    private readonly LineReader lines;
    private readonly FrameSyntax syntax;
    private readonly FrameCell cell;
    private readonly FlagField? flags;
    private readonly Table table;
    private readonly Titles titles;
    private readonly OffsetDump dump;
    private readonly LogLine log;
    private readonly IPrintout[] printouts;
    private IEnumerator<Find>? finds;
    private long count;
    private long lastLine;

    public TextFrameReader(LineReader lines, FrameSyntax syntax, Remarks remarks)
    {
        (this.lines, this.syntax, Remarks) = (lines, syntax, remarks);
        (cell, table, dump, log) = (new(syntax), new(lines, syntax, remarks), new(lines), new(lines));
        flags = syntax.FlaggedBits is int bits ? new FlagField(syntax, bits) : null;
        titles = new(lines, syntax, table);
        printouts = [new Rtl433Rows(lines), new CArray(lines, syntax), dump, new WrappedDump(lines, syntax, remarks)];
    }

    public Action? BeforeWaiting { set => lines.BeforeWaiting = value; }

    public Remarks Remarks { get; }

    public bool TryRead(ReceivedFrame frame)
    {
        try
        {
            if (!TryFill(frame))
            {
                return End();
            }
        }
        catch (InputException)
        {
            Count();
            throw;
        }

        frame.Number = Count();
        return true;
    }

    public InputException Error(string cause) => new(lines.Name, lastLine, cause);

    public void Dispose() => lines.Dispose();

    private long Count()
    {
        for (int i = 0; count == 0 && i < titles.Notes.Count; i++)
        {
            Remarks.Note(titles.Notes[i]);
        }

        return ++count;
    }

    private bool End()
    {
        if (count > 0)
        {
            return false;
        }

        Remarks.WhyEmpty ??= Remarks.Skips.Any() ? null : titles.Any ? "nothing follows its header" : "it has only comments and blank lines";
        return table.LacksName && titles.Any ? throw table.MissingName()
            : !Remarks.Skips.Any() && titles.TakeLonely() is InputException lonely ? throw lonely
            : false;
    }

    private bool TryFill(ReceivedFrame frame)
    {
        while (true)
        {
            if (finds is not null)
            {
                if (TryTakeFind(finds, frame))
                {
                    return true;
                }
            }
            else if (!lines.TryReadContent(out ReadOnlySpan<byte> line))
            {
                return false;
            }
            else if (!IsIgnored(line) && TryTakeLine(line, frame))
            {
                return true;
            }
        }
    }

    private bool IsIgnored(ReadOnlySpan<byte> line)
    {
        lastLine = lines.LineNumber;
        if (count == 0 && table.LacksName)
        {
            titles.SeekNames(line);
            return true;
        }

        // dump1090 sends this to keep a connection alive.
        return line.SequenceEqual("*0000;"u8) || dump.IsClosedBy(line);
    }

    private bool TryTakeLine(ReadOnlySpan<byte> line, ReceivedFrame frame)
    {
        bool isPicked = table.TryPick(line, out ReadOnlySpan<byte> text, out string? fault);
        if (count == 0 && cell.IsColumnNumbers(text) && titles.TrySkip(line, null))
        {
            return false;
        }

        fault ??= isPicked ? ReadCell(text, frame) : ReadRow(text, frame, mayBePrintout: true);
        if (fault is null || finds is not null)
        {
            return finds is null;
        }

        if (TrySkipModeAC(text))
        {
            return false;
        }

        string? byteRow = table.WhyByteRow(line);
        bool isHeading = byteRow is null && (count == 0 ? Headings.IsHeading(line) && titles.TrySkip(line, fault) : titles.IsRepeat(line));
        return isHeading ? false : throw Error(byteRow ?? fault);
    }

    private bool TryTakeFind(IEnumerator<Find> source, ReceivedFrame frame)
    {
        if (!source.MoveNext())
        {
            source.Dispose();
            finds = null;
            return false;
        }

        Find find = source.Current;
        if (find.Skipped is string noun)
        {
            Remarks.Skip(noun);
            return false;
        }

        lastLine = find.At;
        if (find is not { Fault: null, Text: string found })
        {
            return (find.Fill(frame, syntax) ?? flags?.Apply([], frame)) is string why ? throw Error(why) : true;
        }

        byte[] row = Encoding.UTF8.GetBytes(found);
        string? fault = table.TryPick(row, out ReadOnlySpan<byte> text, out string? unpicked)
            ? unpicked ?? ReadCell(text, frame)
            : ReadRow(text, frame, mayBePrintout: false);
        return fault is null ? true : TrySkipModeAC(text) ? false : throw Error(fault);
    }

    private bool TrySkipModeAC(ReadOnlySpan<byte> text)
    {
        if (!Avr.IsModeAC(text))
        {
            return false;
        }

        Remarks.Skip("Mode A/C line");
        return true;
    }

    private string? ReadCell(ReadOnlySpan<byte> text, ReceivedFrame frame) =>
        flags is null ? cell.Read(text, frame) : cell.Read(flags.Split(text, out ReadOnlySpan<byte> marks), frame) ?? flags.Apply(marks, frame);

    /// <summary>Fills the frame, returns why the row is none, or leaves <see cref="finds"/> to give what it holds.</summary>
    private string? ReadRow(ReadOnlySpan<byte> row, ReceivedFrame frame, bool mayBePrintout)
    {
        string? fault = ReadCell(row, frame);
        return fault is not null || !cell.IsEven(row, frame) ? ReadUnevenRow(row, frame, fault, mayBePrintout)
            : flags is null && frame.CameAsBytes ? table.Confirm(row, frame)
            : null;
    }

    private string? ReadUnevenRow(ReadOnlySpan<byte> row, ReceivedFrame frame, string? fault, bool mayBePrintout)
    {
        if (row.Length > LongestPrintout || (count == 0 && fault is not null && Headings.IsHeading(row) && new Header(row, syntax).IsKnown && !row.ContainsAny(":="u8)))
        {
            return fault;
        }

        string line = Encoding.UTF8.GetString(row);
        if (mayBePrintout && Array.Exists(printouts, printout => Offer(printout, line)))
        {
            return null;
        }

        Verdict verdict = table.Search(row, fitsWhole: fault is null);
        if (mayBePrintout && (verdict.Columns is null || Cells.DetectSeparator(row) == Cells.Blanks) && Offer(log, line))
        {
            return null;
        }

        table.Follow(verdict, row);
        return verdict.Columns is Columns columns ? ReadCell(columns.Pick(row), frame)
            : verdict.Fault ?? (fault is not null && verdict.Advice is string advice ? $"{fault}; {advice}" : fault);
    }

    private bool Offer(IPrintout printout, string line)
    {
        finds = printout.Read(line)?.GetEnumerator();
        log.IsLog |= finds is not null;
        return finds is not null;
    }
}
