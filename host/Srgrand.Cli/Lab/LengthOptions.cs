using System.CommandLine;
using Srgrand.Lab.Simulation;

namespace Srgrand.Cli.Lab;

/// <summary>When a point has been simulated for long enough.</summary>
internal sealed class LengthOptions(long defaultErrors, long defaultFrames)
{
    private const ulong Most = 1_000_000_000_000;

    private readonly Option<ulong?> minErrors = Options.Count("--min-errors", "N",
        $"End a point once it has so many errors; 0 never does. Default: {defaultErrors}.", 0, Most);
    private readonly Option<ulong?> maxFrames = Options.Count("--max-frames", "N", $"End a point after so many frames. Default: {defaultFrames}.", 1, Most);

    public void AddTo(Command command)
    {
        command.Add(minErrors);
        command.Add(maxFrames);
    }

    public Simulator Apply(ParseResult parsed, Simulator simulator) =>
        simulator with { MinErrors = (long?)parsed.GetValue(minErrors) ?? defaultErrors, MaxFrames = (long?)parsed.GetValue(maxFrames) ?? defaultFrames };
}
