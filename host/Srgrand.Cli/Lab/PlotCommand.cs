using System.CommandLine;
using Srgrand.Cli.Output;
using Srgrand.Lab.Figures;
using Srgrand.Lab.Plots;
using Srgrand.Text;

namespace Srgrand.Cli.Lab;

internal sealed class PlotCommand : Command
{
    private readonly ResultInput input = new("Results of simulate, merge, theory or reproduce, or counts of packets. Default: standard input.");
    private readonly Option<string?> output =
        new("--output", "-o") { HelpName = "FILE", Description = "The picture, ending in .svg or .png. Default: the first file's name with .svg." };
    private readonly Option<string?> title = Cli.Options.Text("--title", "TEXT", "The picture's title. Default: what its curves have in common.");

    public PlotCommand()
        : base("plot", "Draw result files as SVG or PNG.")
    {
        Add(input.Argument);
        Add(output);
        Add(title);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string[] sources = input.Paths(parsed);
        string path = parsed.GetValue(output)
            ?? (sources[0] != "-" ? Path.ChangeExtension(sources[0], "svg")
                : throw new UsageException("name a result file, or with standard input give --output plot.svg"));
        ImageKind kind = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".svg" => ImageKind.Svg,
            ".png" => ImageKind.Png,
            _ => throw new UsageException($"--output needs a name that ends in .svg or .png, not {InputException.Quote(path)}"),
        };
        Chart chart = ResultFiles.Draw(input.Read(parsed));
        if (sources.Any(source => Path.GetFullPath(source) == Path.GetFullPath(path)))
        {
            throw new UsageException($"the picture would replace its own input, {path}; give another --output");
        }

        AtomicFile.WriteAllBytes(path, ChartRenderer.Render(chart with { Title = parsed.GetValue(title) ?? chart.Title }, kind));
        Terminal.Of(parsed).Error.WriteLine($"Wrote {path}.");
    }
}
