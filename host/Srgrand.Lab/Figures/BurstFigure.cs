using Srgrand.Lab.Channels;
using Srgrand.Lab.Comparison;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Figures;

/// <summary>Hard decisions with no interleaver: the burst order beside two decoders that expect scattered errors.</summary>
internal static class BurstFigure
{
    private static readonly double[] Points = [0.02, 0.01, 0.005, 0.003, 0.002, 0.001];

    public static Table Compute(Effort effort) => Table.Of("bursts",
        from receiver in new Receiver[] { new(ComparisonKind.BerlekampMassey), new(PatternOrder.Grand), new(PatternOrder.Burst) }
        let experiment = new Experiment(BlockCode.Parse("bch:127,106"), new ChannelModel(ChannelKind.Markov), receiver)
        from point in effort.Sweep(experiment, Points, errors: 100, frames: 100_000)
        select point.ToRow());
}
