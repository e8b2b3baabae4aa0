using System.CommandLine;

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

    /// <summary>Call <see cref="RowWriter.Complete"/> on the result, or a file named by <c>--output</c> is left as it was.</summary>
    public RowWriter Open(ParseResult parsed, params string[] columns)
    {
        Destination destination = new(Terminal.Of(parsed), parsed.GetValue(path));
        return new RowWriter(destination, parsed.GetValue(format) ?? (destination.IsInteractive ? OutputFormat.Table : OutputFormat.Csv), columns);
    }
}
