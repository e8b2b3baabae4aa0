using Srgrand.Cli.Output;
using Srgrand.Lab.Results;

namespace Srgrand.Cli.Lab;

/// <summary>Writes the laboratory's tables.</summary>
internal static class TableOutput
{
    public static void WriteRow(this RowWriter writer, IEnumerable<object?> cells)
    {
        foreach (object? cell in cells)
        {
            switch (cell)
            {
                case long count:
                    writer.Write(count);
                    break;
                case double number:
                    writer.Write(number, "G9");
                    break;
                case bool flag:
                    writer.Write(flag);
                    break;
                default:
                    writer.Write(cell?.ToString());
                    break;
            }
        }

        writer.EndRow();
    }

    /// <summary>Writes every row, completes the writer and disposes of it.</summary>
    public static void WriteTo(this Table table, Func<string[], RowWriter> open)
    {
        using RowWriter writer = open([.. table.Columns]);
        foreach (Row row in table.Rows)
        {
            writer.WriteRow(row.Cells);
        }

        writer.Complete();
    }
}
