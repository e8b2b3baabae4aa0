using System.Globalization;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>A date or a counter that is as long as the frame beside it makes a line look like <c>FRAME,MASK</c>.</summary>
internal sealed class PairWatch(FrameSyntax syntax)
{
    private const int RowsWatched = 3;
    private const string Advice = "choose the frame with --column, and any mask with --mask-column";

    private readonly List<string[]> rows = [];
    private bool isDone;

    public Verdict? Add(ReadOnlySpan<byte> row, ReceivedFrame frame)
    {
        if (isDone || Cells.ToStrings(row, Cells.DetectSeparator(row)) is not [string first, string second])
        {
            return null;
        }

        bool passes = syntax.IsCodeword?.Invoke(frame.Bytes.ToArray()) == true;
        if (rows is [] && CellLooks.IsMoment(first) && !passes && !CellLooks.IsCounter(second.Replace(":", "", StringComparison.Ordinal)))
        {
            return new(null) { Fault = $"{InputException.Quote(first)} could be a date or time, or a frame before its mask; {Advice}" };
        }

        rows.Add([first, second]);
        bool maskPasses = !passes && (CellLooks.IsCounter(first) || first.StartsWith("000", StringComparison.Ordinal))
            && second.Distinct().Count() > 2 && syntax.IsCodeword?.Invoke(frame.Mask.ToArray()) == true;
        string? warning = rows.Count == 1 && (CellLooks.IsMoment(first) || maskPasses) ? Doubt(first, "frame")
            : rows.Count == 1 && CellLooks.IsMoment(second) ? Doubt(second, "mask")
            : Counts(0) ? Doubt(first, "frame")
            : Counts(1) ? Doubt(second, "mask")
            : null;
        isDone = warning is not null || rows.Count == RowsWatched;
        return new(null) { Warning = warning };
    }

    private static string Doubt(string cell, string role) =>
        $"{InputException.Quote(cell)} was read as a {role}, but looks like a date or a counter. If it is one, {Advice}";

    private bool Counts(int column) => rows.Count == RowsWatched && rows
        .Select((row, i) => long.TryParse(row[column], NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number - i : (long?)null)
        .Distinct().ToArray() is [not null];
}
