using System.CommandLine;
using System.Diagnostics;
using Srgrand.Cli.Output;
using Srgrand.Lab.Figures;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Text;

namespace Srgrand.Cli.Lab;

internal sealed class ReproduceCommand : Command
{
    private static readonly string Choices = string.Join(", ", Figure.All.Select(figure => figure.Name));

    private readonly Argument<string[]> names = new("FIGURE") { Description = $"Any of {Choices}. Default: all.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string?> folder =
        new("--output", "-o") { HelpName = "FOLDER", Description = "Where each figure's picture and CSV go. Default: figures." };
    private readonly Option<ImageKind?> format = Cli.Options.Choice<ImageKind>("--format", "The kind of picture. Default: svg.");
    private readonly Option<double?> effort = Cli.Options.Create<double?>(
        "--effort",
        "quick|full|X",
        $"How many frames to simulate: full is {Effort.Full} times quick, and a number is X times. Default: quick.",
        "quick, full or a number from 0.001 to 10000",
        text => text == "quick" ? Effort.Quick : text == "full"
            ? Effort.Full : Numbers.TryParse(text, out double scale) && scale is >= 0.001 and <= 10_000 ? scale : null);

    private readonly RunOptions run = new();

    public ReproduceCommand()
        : base("reproduce", "Make the figures of the SRGRAND paper, and ours, each with its numbers.")
    {
        Add(names);
        Array.ForEach<Option>([folder, format, effort], Add);
        run.AddTo(this);
        SetAction(Run);
    }

    private static Figure Find(string name) => Figure.All.FirstOrDefault(figure => figure.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException($"there is no figure or option {InputException.Quote(name)}; the figures are {Choices}");

    private void Run(ParseResult parsed)
    {
        Terminal terminal = Terminal.Of(parsed);
        IReadOnlyList<Figure> figures = parsed.GetValue(names) is { Length: > 0 } chosen ? Array.ConvertAll(chosen, Find) : Figure.All;
        ImageKind kind = parsed.GetValue(format) ?? ImageKind.Svg;
        string root = parsed.GetValue(folder) ?? "figures";
        if (root.Length == 0 || File.Exists(root))
        {
            throw new UsageException($"--output needs a folder, not {InputException.Quote(root)}");
        }

        Directory.CreateDirectory(root);
        using ProgressLine progress = new(terminal);
        Effort work = new(run.Read(parsed, progress), parsed.GetValue(effort) ?? Effort.Quick);
        foreach (Figure figure in figures)
        {
            work.Simulator.Interrupt.ThrowIfCancellationRequested();
            Stopwatch watch = Stopwatch.StartNew();
            string stem = Path.Join(root, figure.Name);
            void Save(Table table, string path) => table.WriteTo(columns => new RowWriter(new Destination(terminal, path), OutputFormat.Csv, columns));

            Table table = figure.Compute(work);
            progress.Clear();
            Save(table, $"{stem}.csv");
            string picture = $"{stem}.{Cli.Options.NameOf(kind)}";
            AtomicFile.WriteAllBytes(picture, ChartRenderer.Render(figure.Draw(table), kind));
            terminal.Error.WriteLine($"Wrote {picture} and its CSV in {watch.Elapsed.TotalSeconds:F1} s.");
            if (figure.Summarise?.Invoke(table) is Table summary)
            {
                Save(summary, $"{stem}-summary.csv");
                summary.WriteTo(columns => new RowWriter(new Destination(terminal, null), OutputFormat.Table, columns));
            }
        }
    }
}
