using MathNet.Numerics.Distributions;
using Srgrand.Lab.Results;

namespace Srgrand.Lab.Tests;

public class IntervalTests
{
    [Theory]
    [InlineData(1, 10)]
    [InlineData(9, 10)]
    [InlineData(21, 400_000)]
    [InlineData(100, 20_000_000)]
    [InlineData(2500, 9000)]
    [InlineData(2500, 900_000)]
    public void Each_limit_leaves_two_and_a_half_percent_of_the_binomial_beyond_the_count(int events, int trials)
    {
        double AtMost(int count, double p) => Enumerable.Range(0, count + 1).Sum(k => Binomial.PMF(p, trials, k));
        Interval interval = Interval.Of(events, trials);
        Assert.Equal(0.025, AtMost(events, interval.High), 1e-4);
        Assert.Equal(0.025, 1 - AtMost(events - 1, interval.Low), 1e-4);
    }

    [Fact]
    public void No_errors_give_the_rule_of_three_and_not_zero()
    {
        Interval interval = Interval.Of(0, 1e6);
        Assert.True(interval.IsBound);
        Assert.Equal(2.9957e-6, interval.Value, 1e-10);
    }

    [Fact]
    public void Every_count_has_an_interval_around_its_rate()
    {
        foreach (double trials in new[] { 1, 2, 250, 1e7, 1.1e7, 1e12, 9e15 })
        {
            foreach (double events in new[] { 1, 2, 1999, 2001, Math.Ceiling(trials / 2), trials - 1, trials }.Where(events => events >= 1 && events <= trials))
            {
                Interval interval = Interval.Of(events, trials);
                Assert.False(interval.IsBound);
                Assert.InRange(interval.Value, interval.Low, interval.High);
                Assert.InRange(interval.High, 0, 1);
            }
        }
    }

    [Fact]
    public void Bit_errors_that_come_in_clumps_are_only_as_certain_as_the_clumps()
    {
        Interval bits = new Tally { Frames = 100_000, Errors = 10, BitErrors = 40, BitErrorsSquared = 160 }.BitErrorRate(100);
        Interval blocks = Interval.Of(10, 100_000);
        Assert.Equal(4e-6, bits.Value, 1e-15);
        Assert.Equal(blocks.High / blocks.Value, bits.High / bits.Value, 1e-3);
    }

    [Fact]
    public void A_crossing_interpolates_the_logarithm_and_is_never_extrapolated()
    {
        Measurement At(double point, long errors) => new(new Setup("", 0, 0, "", "", ""), point, new Tally { Frames = 1_000_000, Errors = errors }, []);
        Measurement[] curve = [At(7, 100), At(5, 100_000), At(6, 10_000), At(8, 0)];
        Assert.Equal(6.5, Crossing.Of(curve, 1e-3).Value.Point, 1e-12);
        Assert.Null(Crossing.Of(curve, 1e-5));
    }
}
