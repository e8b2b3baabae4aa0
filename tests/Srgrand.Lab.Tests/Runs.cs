using Srgrand.Lab.Channels;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Tests;

internal static class Runs
{
    public static Experiment Of(string spec, ChannelKind channel, Receiver receiver) => new(BlockCode.Parse(spec), new ChannelModel(channel), receiver);

    public static Tally Frames(this Experiment experiment, double point, long frames, ulong seed = 1) =>
        new Simulator { MinErrors = 0, MaxFrames = frames, Origin = new Origin(seed) }.Measure(experiment, point).Tally;

    /// <summary>The Eb/N0 at which one frame in a thousand is lost, from a point on either side of a guess.</summary>
    public static double Decibels(this Experiment experiment, double near)
    {
        Simulator simulator = new() { MinErrors = 150, MaxFrames = 120_000 };
        Crossing? crossing = Crossing.Of([simulator.Measure(experiment, near - 0.2), simulator.Measure(experiment, near + 0.2)], 1e-3);
        Assert.True(crossing is not null, $"{experiment.Setup} does not cross 1e-3 within 0.2 dB of {near}.");
        return crossing.Value.Point;
    }
}
