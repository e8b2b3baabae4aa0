using System.Text;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>Knows where a text's rows hold their frames: from the options, from a header, or from an earlier row.</summary>
internal sealed class Table(LineReader lines, FrameSyntax syntax, Remarks remarks)
{
    private readonly Lazy<ColumnFinder> finder = new(() => new(syntax));
    private readonly PairWatch pairs = new(syntax);
    private Columns? chosen = Choose(syntax, null);
    private Header? header;
    private bool awaitsFirstRow;
    private bool hasRowLabels;
    private Columns? found;
    private int foundWidth;
    private byte? joinedBy;
    private bool endsWereChecked;

    /// <summary>Whether an option names a column that no header has had yet.</summary>
    public bool LacksName => chosen is null && (syntax.Column ?? syntax.MaskColumn) is not null;

    /// <summary>Takes the line as the header if it has the names that the options give.</summary>
    public bool TryFindNames(ReadOnlySpan<byte> line) => (chosen = Choose(syntax, new Header(line, syntax))) is not null;

    public FormatException MissingName()
    {
        string[] names = header?.Names ?? [];
        ColumnChoice? missing = new[] { syntax.Column, syntax.MaskColumn }.FirstOrDefault(choice => choice is not null && choice.In(names) is null);
        return new($"{lines.Name}: " + (missing is null ? "--mask-column needs --column, since no header names the frame"
            : $"no column is named {InputException.Quote(missing.Text)}, which {missing.Option} asks for; "
                + (header is null ? "there is no header, so give its number" : $"the header has {InputException.Quote(string.Join(", ", names), 200)}")));
    }

    public void Start(Header names, bool leavesRoomForRowLabels)
    {
        (header, awaitsFirstRow, found) = (names, names.Names.Length > 1, null);
        hasRowLabels = leavesRoomForRowLabels && names.FrameColumns is [];
        chosen = chosen is not null && names is { MaskColumn: not null, Separator: not Cells.Blanks } ? Choose(syntax, names) : chosen;
    }

    /// <summary>The frame's part of a row, or false if no columns are known for it.</summary>
    public bool TryPick(ReadOnlySpan<byte> row, out ReadOnlySpan<byte> text, out string? fault)
    {
        fault = null;
        if (chosen is not null)
        {
            text = chosen.Pick(row);
            fault = text.IsEmpty ? $"the line has nothing in column {chosen}" : null;
            return true;
        }

        if (awaitsFirstRow && header is not null && (header.FrameColumns is not [] || (!hasRowLabels && syntax.FlaggedBits is null)))
        {
            Verdict verdict = new NamedColumns(header, finder.Value).Find(row);
            Follow(verdict, row);
            (awaitsFirstRow, fault) = (false, verdict.Fault);
            foundWidth = verdict.Columns is null ? foundWidth : header.Names.Length;
        }

        text = found is null ? [] : found.Pick(row);
        if (found is not null && IsOfTable(row, found))
        {
            return true;
        }

        text = hasRowLabels ? Cells.AfterFirst(row) : row;
        return fault is not null;
    }

    /// <summary>Looks twice at a row that reads as a frame with no guessing, and returns any reason to refuse it.</summary>
    public string? Confirm(ReadOnlySpan<byte> row, ReceivedFrame frame)
    {
        Verdict? verdict = frame.Kind == FrameKind.Masked ? pairs.Add(row, frame)
            : endsWereChecked || !row.ContainsAny(" \t,;"u8) ? null
            : new(null) { Warning = finder.Value.DoubtEnds(row) };
        endsWereChecked = true;
        Warn(verdict?.Warning);
        return verdict?.Fault;
    }

    public Verdict Search(ReadOnlySpan<byte> row, bool fitsWhole) =>
        (fitsWhole && joinedBy == Cells.DetectSeparator(row)) || syntax.FlaggedBits is not null ? new(null) : finder.Value.Find(row, fitsWhole);

    /// <summary>Keeps to the verdict from now on.</summary>
    public void Follow(Verdict verdict, ReadOnlySpan<byte> row)
    {
        joinedBy = verdict.IsWhole ? Cells.DetectSeparator(row) : joinedBy;
        Warn(verdict.Warning);
        if (verdict.Columns is not Columns columns)
        {
            return;
        }

        if (found is null && header?.FrameColumns.Contains(columns.Frame.Start.Value) != true)
        {
            remarks.Note($"{lines.Name}, line {lines.LineNumber}: the frame was taken from column {columns}; --column chooses another");
        }

        columns.Pick(row);
        (found, foundWidth) = (columns, columns.CellCount);
    }

    /// <summary>Says so if a row that is no frame is one byte of a logic analyser's export.</summary>
    public string? WhyByteRow(ReadOnlySpan<byte> row) =>
        header is not null && syntax.Shape.BitsIn(1) == 0 && ByteRows.IsRow(header, row)
            ? "each row has one byte, as a logic analyser exports them; say where frames end with --split-gap SECONDS or --split-bytes N"
            : null;

    private static Columns? Choose(FrameSyntax syntax, Header? header)
    {
        string[] names = header?.Names ?? [];
        Range? frame = syntax.Column is not null ? syntax.Column.In(names)
            : syntax.MaskColumn is not null && header?.FrameColumns is [int named, ..] ? named..(named + 1)
            : null;
        int? mask = syntax.MaskColumn is null ? header?.MaskColumn : syntax.MaskColumn.In(names)?.Start.Value;
        if (frame is not Range columns || (mask is null && syntax.MaskColumn is not null))
        {
            return null;
        }

        bool overlaps = mask >= columns.Start.Value && mask < columns.End.GetOffset(int.MaxValue);
        return overlaps && syntax.MaskColumn is not null
            ? throw new UsageException("--mask-column is one of the frame's own columns")
            : new(header?.Separator, columns, overlaps ? null : mask);
    }

    // Lines of other forms may stand among a table's rows.
    private bool IsOfTable(ReadOnlySpan<byte> row, Columns columns) =>
        header?.FrameColumns is [_, ..] ? columns.CellCount <= foundWidth && (columns.CellCount > 1 || row.Contains(header.Separator))
        : columns.Frame.End.IsFromEnd ? columns.CellCount > 2 && (header is not null || CellLooks.MayBeLabel(Encoding.UTF8.GetString(row[columns.FirstCell])))
        : columns.CellCount > 1 && (columns.CellCount == foundWidth || (header is not null && columns.CellCount < foundWidth));

    private void Warn(string? warning)
    {
        if (warning is not null)
        {
            remarks.Warnings.Enqueue($"{lines.Name}, line {lines.LineNumber}: {warning}");
        }
    }
}
