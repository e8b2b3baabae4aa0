using Srgrand.Lab.Channels;
using Srgrand.Lab.Figures;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Tests;

/// <summary>Short runs of the claims beyond the paper. docs/results.md has the long ones.</summary>
public class SoftDecodingTests
{
    public static TheoryData<PatternOrder> Orders => [.. Enum.GetValues<PatternOrder>()];

    [Fact]
    public void Two_bits_come_within_04_dB_of_one_line_Orbgrand_and_three_within_015()
    {
        double orbgrand = Decibels(new Receiver(PatternOrder.Orbgrand1), 5.7);
        Assert.InRange(Decibels(new Receiver(PatternOrder.Graded) { Classes = 4 }, 5.75) - orbgrand, -0.3, 0.4);
        Assert.InRange(Decibels(new Receiver(PatternOrder.Graded) { Classes = 8 }, 5.65) - orbgrand, -0.3, 0.15);
    }

    [Fact]
    public void Two_classes_beat_the_papers_best_threshold_by_02_dB()
    {
        double paper = new[] { 3e-4, 7e-4, 1e-3 }.Min(rate => Decibels(new Receiver(new DecoderOptions { MaskOnly = true }) { MaskErrorRate = rate }, 6.7));
        Assert.True(Decibels(new Receiver(PatternOrder.Graded) { Classes = 2 }, 6.2) < paper - 0.2);
    }

    [Theory]
    [InlineData("capolar:128,116", 4, PatternOrder.Srgrand, false)]
    [InlineData("capolar:128,116", 4, PatternOrder.Graded, false)]
    [InlineData("capolar:128,116", 4, PatternOrder.Orbgrand, true)]
    [InlineData("capolar:128,116", 4, PatternOrder.Orbgrand1, false)]
    [InlineData("golay:24,12", 2, PatternOrder.Orbgrand1, false)]
    public void Confidence_is_within_a_factor_of_one_and_a_half_in_every_bin_with_100_errors(string spec, double point, PatternOrder order, bool estimatesScale)
    {
        Receiver receiver = new(new DecoderOptions { Order = order, ComputeConfidence = true }) { EstimatesScale = estimatesScale };
        var bins = Runs.Of(spec, ChannelKind.Awgn, receiver).Frames(point, 40_000).Calibration.Bins.Where(bin => bin.Errors >= ConfidenceFigure.EnoughErrors).ToArray();
        Assert.True(bins.Length >= 3);
        Assert.All(bins, bin => Assert.InRange(bin.Errors / bin.Predicted, 1 / ConfidenceFigure.Tolerance, ConfidenceFigure.Tolerance));
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void Pure_noise_is_accepted_as_often_as_the_bound_says(PatternOrder order)
    {
        Experiment experiment = Runs.Of("crc:CRC-16/KERMIT,n=64", ChannelKind.Noise, new Receiver(new DecoderOptions { Order = order, MaxFalseAccept = 0.01 }));
        Tally tally = experiment.Frames(7, 60_000);
        double bound = new Decoder(experiment.At(7).Code, experiment.At(7).Options).FalseAcceptBound;

        // The bound is nearly tight, so a count far below it would mean a search that stops early.
        Assert.InRange(tally.Errors, 0.7 * bound * tally.Frames, (bound * tally.Frames) + (3.5 * Math.Sqrt(bound * tally.Frames)));
    }

    [Fact]
    public void The_burst_order_loses_a_tenth_of_the_frames_that_Grand_does_on_a_Markov_channel()
    {
        long Errors(PatternOrder order) => Runs.Of("bch:63,45", ChannelKind.Markov, new Receiver(order)).Frames(0.005, 10_000).Errors;
        Assert.InRange(Errors(PatternOrder.Burst), 1, Errors(PatternOrder.Grand) / 10);
    }

    private static double Decibels(Receiver receiver, double near) => Runs.Of("capolar:128,116", ChannelKind.Awgn, receiver).Decibels(near);
}
