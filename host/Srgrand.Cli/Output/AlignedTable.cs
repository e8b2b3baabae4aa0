using System.Text;

namespace Srgrand.Cli.Output;

/// <summary>A table that can be streamed: rows are printed in batches, and a column only ever widens.</summary>
internal sealed class AlignedTable(Destination destination, string[] columns)
{
    private const int BatchRows = 256;

    private readonly int[] widths = Array.ConvertAll(columns, name => name.Length);
    private readonly bool[] holdsNumbers = new bool[columns.Length];
    private readonly List<string[]> rows = [columns];
    private readonly List<string> row = [];
    private bool hasData;

    public void Add(string cell, bool isNumber)
    {
        widths[row.Count] = Math.Max(widths[row.Count], cell.Length);
        holdsNumbers[row.Count] |= isNumber;
        row.Add(cell);
    }

    public void EndRow()
    {
        rows.Add([.. row]);
        row.Clear();
        hasData = true;
        if (rows.Count >= BatchRows)
        {
            Flush();
        }
    }

    public void Flush()
    {
        // The header waits for the first row, which gives the widths.
        if (!hasData)
        {
            return;
        }

        foreach (string[] cells in rows)
        {
            IEnumerable<string> padded = cells.Select((cell, i) => holdsNumbers[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]));
            destination.Write(Encoding.UTF8.GetBytes(string.Join("  ", padded).TrimEnd() + "\n"));
        }

        rows.Clear();
    }
}
