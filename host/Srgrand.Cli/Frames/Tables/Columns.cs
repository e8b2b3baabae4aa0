using Srgrand.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>Takes the frame and its mask out of each row. With no separator given, each row shows its own.</summary>
internal sealed class Columns(byte? separator, Range frame, int? mask = null)
{
    private readonly List<Range> cells = [];
    private byte[] picked = [];

    public Range Frame => frame;

    /// <summary>The last row's cells, without any empty ones at its end.</summary>
    public int CellCount => cells.Count;

    /// <summary>The last row's first cell.</summary>
    public Range FirstCell => cells[0];

    /// <summary>How <c>--column</c> would be told.</summary>
    public override string ToString() =>
        frame.End.IsFromEnd ? $"{frame.Start.Value + 1}-"
        : frame.End.Value == frame.Start.Value + 1 ? $"{frame.End}"
        : $"{frame.Start.Value + 1}-{frame.End}";

    /// <summary>The row as <c>FRAME</c> or <c>FRAME,MASK</c>, or nothing if it lacks a column of the frame.</summary>
    public ReadOnlySpan<byte> Pick(ReadOnlySpan<byte> row)
    {
        Cells.Split(row, separator ?? Cells.DetectSeparator(row), cells);
        (int first, int end) = (frame.Start.Value, frame.End.GetOffset(cells.Count));
        ReadOnlySpan<byte> marks = mask < cells.Count ? row[cells[mask.Value]] : [];
        if (first >= end || end > cells.Count || (end == first + 1 && row[cells[first]].IsEmpty))
        {
            return [];
        }

        if (end == first + 1 && marks.IsEmpty)
        {
            return row[cells[first]];
        }

        // A semicolon leaves decimal commas alone. A colon keeps two parts from passing for a frame and its mask.
        byte joint = marks.IsEmpty && end > first + 2 ? (byte)';' : (byte)':';
        picked = picked.Length <= 2 * row.Length ? new byte[4 * row.Length] : picked;
        int length = 0;
        for (int i = first; i < end; i++)
        {
            Append(row[cells[i]], i + 1 < end ? joint : (byte)',');
        }

        marks.CopyTo(picked.AsSpan(length));
        return picked.AsSpan(0, marks.IsEmpty ? length - 1 : length + marks.Length);

        void Append(ReadOnlySpan<byte> cell, byte after)
        {
            cell.CopyTo(picked.AsSpan(length));
            length += cell.Length;
            picked[length++] = after;
        }
    }
}
