using System.CommandLine;

namespace Srgrand.Cli.Lab;

internal static class LabCommands
{
    public static IEnumerable<Command> All() =>
        [new AdviseCommand(), new SimulateCommand(), new MergeCommand(), new PlotCommand(), new TheoryCommand(), new ReproduceCommand()];
}
