using System.CommandLine;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Cli.Lab;

/// <summary>The options of every command that simulates.</summary>
internal sealed class RunOptions
{
    private readonly Option<ulong?> seed = Options.Count("--seed", "S", "The same seed gives the same numbers. Default: 1.");
    private readonly Option<int?> threads = Options.Whole("--threads", "N", "Does not change the numbers. Default: every core.", 1, 1024);

    public void AddTo(Command command)
    {
        command.Add(seed);
        command.Add(threads);
    }

    /// <summary>From here on Ctrl-C ends the simulation, not the process.</summary>
    public Simulator Read(ParseResult parsed, ProgressLine progress) => new()
    {
        Origin = new Origin(parsed.GetValue(seed) ?? 1),
        Threads = parsed.GetValue(threads) ?? Environment.ProcessorCount,
        Interrupt = Terminal.Of(parsed).CatchInterrupt(),
        Progress = progress.Show,
    };
}
