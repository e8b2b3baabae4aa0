using System.Globalization;
using Srgrand.Lab.Channels;
using Srgrand.Lab.Comparison;
using Srgrand.Lab.Design;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Tests;

/// <summary>Short runs against figures that other decoders gave. docs/results.md has the long ones.</summary>
public class PublishedResultTests
{
    private const int Batches = 20;

    [Theory]
    [InlineData("bch:127,106", PatternOrder.Grand, 0.01, 696, 20_000, 85_103)]
    [InlineData("bch:127,106", PatternOrder.Srgrand, 0.01, 21, 400_000, 215)]
    [InlineData("bch:127,106", PatternOrder.Srgrand, 0.02, 1728, 400_000, 10_398)]
    [InlineData("rlc:127,106", PatternOrder.Srgrand, 0.02, 1927, 400_000, 10_415)]
    [InlineData("rm:128,99", PatternOrder.Grand, 0.01, 521, 20_000, 257_412)]
    [InlineData("rm:128,99", PatternOrder.Srgrand, 0.02, 166, 400_000, 16_095)]
    public void The_srbsc_agrees_with_a_literal_decoder(string spec, PatternOrder order, double point, int errors, int frames, double meanQueries)
    {
        DecoderOptions options = new() { Order = order, MaxQueries = Budgets.PatternsUpTo(BlockCode.Parse(spec).Length, 4) };
        Experiment experiment = Runs.Of(spec, ChannelKind.Srbsc, new Receiver(options) { DrawsFreshCodes = spec.StartsWith("rlc", StringComparison.Ordinal) });
        AssertAgrees(experiment, point, errors, frames, meanQueries, frames / 4);
    }

    [Theory]
    [InlineData("grand")]
    [InlineData("orbgrand")]
    [InlineData("orbgrand1")]
    [InlineData("berlekamp-massey")]
    public void Awgn_agrees_with_the_published_curves(string decoder)
    {
        Receiver receiver = Enum.TryParse(decoder, ignoreCase: true, out PatternOrder order) ? new(order) : new(ComparisonKind.BerlekampMassey);
        var rows = ReferenceData.Rows("data/published-curves.csv").Where(row => row["decoder"] == decoder).ToArray();
        Assert.True(rows.Length >= 8);
        Assert.All(rows, row =>
        {
            double Cell(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
            AssertAgrees(
                Runs.Of(row["code"], ChannelKind.Awgn, receiver),
                Cell("ebn0_db"),
                (long)Cell("errors"),
                (long)Cell("frames"),
                row["mean_queries"].Length > 0 ? Cell("mean_queries") : null,
                (long)Math.Clamp(Cell("frames") * 200 / Cell("errors"), 2000, 200_000));
        });
    }

    [Theory]
    [InlineData("capolar:128,116", 5e-4, 7.9, 6.7, 6.2)]
    [InlineData("capolar:512,500", 5e-4, 8.6, 7.6, 7.3)]
    [InlineData("bch:1023,1013", 3e-4, 8.85, 8.25, 8.0)]
    public void The_threshold_mask_needs_the_signal_that_a_literal_decoder_did(string spec, double maskErrorRate, double hard, double maskOnly, double weakestFirst)
    {
        void AssertNeeds(double decibels, Receiver receiver) => Assert.Equal(decibels, Runs.Of(spec, ChannelKind.Awgn, receiver).Decibels(decibels), 0.15);
        AssertNeeds(hard, new Receiver(PatternOrder.Grand));
        AssertNeeds(maskOnly, new Receiver(new DecoderOptions { MaskOnly = true }) { MaskErrorRate = maskErrorRate });
        AssertNeeds(weakestFirst, new Receiver(PatternOrder.Srgrand) { MaskErrorRate = maskErrorRate });
    }

    private static void AssertAgrees(Experiment experiment, double point, long errors, long frames, double? meanQueries, long ourFrames)
    {
        Tally[] batches = [.. Enumerable.Range(1, Batches).Select(seed => experiment.Frames(point, ourFrames / Batches, (ulong)seed))];
        Sampling.AssertSameShare(errors, frames, batches.Sum(batch => batch.Errors), batches.Sum(batch => batch.Frames));
        if (meanQueries is double theirs)
        {
            Sampling.AssertSameMean(theirs, frames, [.. batches.Select(batch => batch.Queries / batch.Frames)], ourFrames / Batches);
        }
    }
}
