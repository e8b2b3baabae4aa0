using System.CommandLine;
using System.Globalization;

namespace Srgrand.Cli.Output;

/// <summary><c>--format</c> and <c>--output</c>, for every command that prints rows.</summary>
internal sealed class OutputOptions
{
    private readonly Option<OutputFormat?> format = Options.Choice<OutputFormat>("--format", "How to write the results. Default: csv, or a table on a terminal.");
    private readonly Option<string?> path = Destination.CreateOption();

    public void AddTo(Command command)
    {
        command.Add(format);
        command.Add(path);
    }

    public string? PathOf(ParseResult parsed) => parsed.GetValue(path);

    public OutputFormat FormatOf(ParseResult parsed) =>
        parsed.GetValue(format) ?? (parsed.GetValue(path) is null or "-" && Terminal.Of(parsed).IsOutputInteractive ? OutputFormat.Table : OutputFormat.Csv);

    /// <summary>Call <see cref="RowWriter.Complete"/> on the result, or a file named by <c>--output</c> is left as it was.</summary>
    public RowWriter Open(ParseResult parsed, params string[] columns)
    {
        Destination destination = new(Terminal.Of(parsed), parsed.GetValue(path));
        return new RowWriter(destination, FormatOf(parsed), columns);
    }

    /// <summary>Writes a single row, which a table shows downwards.</summary>
    public void WriteRecord(ParseResult parsed, (string Name, object? Value)[] fields)
    {
        Destination destination = new(Terminal.Of(parsed), parsed.GetValue(path));
        OutputFormat chosen = FormatOf(parsed);
        bool downwards = chosen == OutputFormat.Table;
        using RowWriter rows = new(destination, chosen, downwards ? ["property", "value"] : Array.ConvertAll(fields, field => field.Name));
        foreach ((string name, object? value) in fields.Where(field => !downwards || field.Value is not null))
        {
            if (downwards)
            {
                rows.Write(name);
                rows.Write(string.Format(CultureInfo.InvariantCulture, value is double ? "{0:g6}" : "{0}", value is bool flag ? (flag ? "true" : "false") : value));
                rows.EndRow();
            }
            else
            {
                WriteCell(rows, value);
            }
        }

        if (!downwards)
        {
            rows.EndRow();
        }

        rows.Complete();
    }

    private static void WriteCell(RowWriter rows, object? value)
    {
        switch (value)
        {
            case double real:
                rows.Write(real);
                break;
            case bool flag:
                rows.Write(flag);
                break;
            case int or ulong:
                rows.Write(Convert.ToUInt64(value, CultureInfo.InvariantCulture));
                break;
            default:
                rows.Write((string?)value);
                break;
        }
    }
}
