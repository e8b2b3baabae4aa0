using System.CommandLine;
using Srgrand.Cli.Output;
using Srgrand.Lab.Results;

namespace Srgrand.Cli.Lab;

internal sealed class MergeCommand : Command
{
    private readonly ResultInput input = new("Results of simulate. Default: standard input.");
    private readonly OutputOptions output = new();

    public MergeCommand()
        : base("merge", "Add up the shards of a simulation, or runs with different seeds.")
    {
        Add(input.Argument);
        output.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        Measurement[] merged = Merger.Merge(input.Read(parsed));
        using (MeasurementWriter writer = new(output, parsed))
        {
            Array.ForEach(merged, writer.Write);
            writer.Complete();
        }

        foreach (string warning in Merger.MissingShards(merged))
        {
            Terminal.Of(parsed).Complain($"{warning}; the rates hold, from fewer frames");
        }
    }
}
