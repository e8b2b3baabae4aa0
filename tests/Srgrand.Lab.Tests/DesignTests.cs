using Srgrand.Lab.Design;

namespace Srgrand.Lab.Tests;

public class DesignTests
{
    private static readonly AwgnLevel SixDecibels = AwgnLevel.FromEbN0(6, 116.0 / 128, 10000);

    [Theory]
    [InlineData(128, 5e-4)]
    [InlineData(1023, 1e-9)]
    public void The_threshold_gives_the_mask_error_rate_asked_for(int length, double target)
    {
        double missed = SixDecibels.Between(SixDecibels.MaskThreshold(length, target) / 10000.0, double.PositiveInfinity).Wrong;
        Assert.Equal(1, (1 - Math.Pow(1 - missed, length)) / target, 0.005);
    }

    [Fact]
    public void A_channel_cleaner_than_the_target_needs_no_threshold() =>
        Assert.Equal(0, AwgnLevel.FromEbN0(14, 0.9, 100).MaskThreshold(128, 1e-3));

    [Theory]
    [InlineData(127, 4, 10_676_129UL)]
    [InlineData(128, 4, 11_017_633UL)]
    [InlineData(7, 9, 128UL)]
    [InlineData(4096, 2000, ulong.MaxValue)]
    public void Counts_the_patterns_up_to_a_weight(int length, int flips, ulong expected) => Assert.Equal(expected, Budgets.PatternsUpTo(length, flips));

    [Fact]
    public void Typical_set_rules_follow_the_papers_formulas_and_saturate()
    {
        Assert.Equal(1UL << 24, Budgets.TypicalSet(128, 0.125, 0.5, 0.0625));
        Assert.Equal(ulong.MaxValue, Budgets.TypicalSet(4096, 1, 0.3, 0.1));
        Assert.Equal(0.386397, Budgets.QueryRate(0.05, 0.1), 1e-6);
        Assert.Equal(30, Budgets.LargestMask(100, 0.1, 0.2));
    }

    [Fact]
    public void No_other_threshold_gives_two_classes_a_smaller_Bhattacharyya_parameter()
    {
        static double Parameter(int threshold)
        {
            var weak = SixDecibels.Between(0, threshold / 10000.0);
            var strong = SixDecibels.Between(threshold / 10000.0, double.PositiveInfinity);
            return Math.Sqrt(weak.Right * weak.Wrong) + Math.Sqrt(strong.Right * strong.Wrong);
        }

        Assert.Equal(Enumerable.Range(1, 10000).MinBy(Parameter), GradedDesign.For(SixDecibels, 2).Thresholds[0], 1.0);
    }

    [Fact]
    public void Every_graded_design_ascends_and_fits_the_decoder()
    {
        foreach (double decibels in new[] { AwgnLevel.LowestEbN0, 0, 6, 15, AwgnLevel.HighestEbN0 })
        {
            foreach (double amplitude in new[] { 1.0, 64, 32767 })
            {
                for (int classes = GradedDesign.FewestClasses; classes <= GradedDesign.MostClasses; classes++)
                {
                    var design = GradedDesign.For(AwgnLevel.FromEbN0(decibels, 0.9, amplitude), classes);
                    Assert.Equal(design.Thresholds.Distinct().Order(), design.Thresholds);
                    Assert.Equal(design.Costs.Order(), design.Costs);
                    Assert.All(design.Thresholds, threshold => Assert.InRange(threshold, 1, short.MaxValue));
                    Assert.All(design.Costs, cost => Assert.InRange(cost, 1, 255));
                }
            }
        }
    }

    [Fact]
    public void Burst_costs_are_in_the_ratio_of_the_chains_log_likelihoods()
    {
        // g = 1/4 and b = 1/396, so a burst costs ln 1185 and a flip ln 1.32997.
        var design = BurstDesign.For(0.01, 4);
        Assert.Equal(Math.Log(1.32997) / Math.Log(1185), (double)design.FlipCost / design.BurstCost, 0.02);
    }

    [Fact]
    public void Isolated_errors_make_flips_dear_and_bursts_cheap()
    {
        var design = BurstDesign.For(0.01, 1);
        Assert.True(design.FlipCost > 20 * design.BurstCost);
    }
}
