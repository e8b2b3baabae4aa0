using System.CommandLine;
using Srgrand.Cli.Output;
using Srgrand.Lab.Results;

namespace Srgrand.Cli.Lab;

/// <summary>Writes a result file, or for a table only the columns that a person reads.</summary>
internal sealed class MeasurementWriter : IDisposable
{
    private static readonly string[] TableColumns =
        ["point", "frames", "errors", "bler", "bler_low", "bler_high", "ber", "mask_errors", "abandoned", "undetected", "mean_queries"];

    private readonly bool isTable;
    private readonly RowWriter writer;

    public MeasurementWriter(OutputOptions output, ParseResult parsed)
    {
        isTable = output.FormatOf(parsed) == OutputFormat.Table;
        writer = output.Open(parsed, isTable ? TableColumns : Measurement.Columns);
    }

    public void Write(Measurement measurement)
    {
        (string Column, object? Value)[] row = measurement.ToRow();
        object? Readable(string column) => (column, Array.Find(row, cell => cell.Column == column).Value) switch
        {
            ("bler", double rate) => Rate(rate, measurement.Tally.Errors == 0),
            ("ber", double rate) => Rate(rate, measurement.Tally.BitErrors == 0),
            ("bler_low" or "bler_high", double rate) => Rate(rate, isBound: false),
            ("mean_queries", double mean) => $"{mean,12:F2}",
            (_, var value) => value,
        };
        writer.WriteRow(isTable ? TableColumns.Select(Readable) : row.Select(cell => cell.Value));
        writer.Flush();
    }

    public void Complete() => writer.Complete();

    public void Dispose() => writer.Dispose();

    private static string Rate(double rate, bool isBound) => $"{(isBound ? '<' : ' ')}{rate:0.00e+00}";
}
