using Srgrand.Lab.Theory;

namespace Srgrand.Lab.Tests;

public class TheoryTests
{
    private static readonly SrBscTheory Example = new(0.4, 0.05);

    public static TheoryData<double, double> Channels => new() { { 0.4, 0.05 }, { 1, 0.05 }, { 0.1, 0.1 }, { 0.02, 0.5 }, { 0.3, 0.9 }, { 0.01, 0.01 } };

    [Fact]
    public void Capacities_and_guesswork_match_the_reference_to_five_decimals()
    {
        Assert.Equal(0.88544, Example.Capacity, 1e-5);
        Assert.Equal(0.85856, Example.HardCapacity, 1e-5);
        Assert.Equal(0.23187, Example.GuessworkExponent, 1e-5);
    }

    [Theory]
    [InlineData(0.6, 0.16813, 0.23187)]
    [InlineData(0.7, 0.07201, 0.23187)]
    [InlineData(0.8, 0.01474, 0.2)]
    public void Exponents_match_the_reference_to_five_decimals(double rate, double error, double complexity)
    {
        Assert.Equal(error, Example.ErrorExponent(rate), 1e-5);
        Assert.Equal(complexity, Example.ComplexityExponent(rate), 1e-5);
    }

    [Theory]
    [MemberData(nameof(Channels))]
    public void The_error_exponent_equals_Gallagers_form(double q, double p)
    {
        var theory = new SrBscTheory(q, p);
        for (double rate = 0.02; rate < 1; rate += 0.04)
        {
            double gallager = Grid(0, 1).Max(rho => (rho * (1 - rate)) - theory.MaskCumulant(theory.NoiseCumulant(rho)));
            Assert.Equal(gallager, theory.ErrorExponent(rate), 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Channels))]
    public void The_rate_functions_are_the_Legendre_transforms_of_their_cumulants(double q, double p)
    {
        var theory = new SrBscTheory(q, p);
        foreach (double guesswork in new[] { 0.05, 0.2, 0.5 })
        {
            Assert.Equal(Grid(-1, 12).Max(a => (a * guesswork) - theory.NoiseCumulant(a)), theory.NoiseRate(guesswork), 1e-4);
            Assert.Equal(Grid(-1, 12).Max(a => (a * guesswork) - theory.MaskCumulant(theory.NoiseCumulant(a))), theory.MaskedNoiseRate(guesswork), 1e-4);
        }
    }

    [Fact]
    public void The_error_exponent_is_straight_up_to_the_critical_rate_and_no_further()
    {
        double critical = Example.CriticalRate;
        Assert.Equal(1 - critical - Example.GuessworkExponent, Example.ErrorExponent(critical), 1e-9);
        Assert.True(Example.ErrorExponent(critical + 0.005) > 1 - critical - 0.005 - Example.GuessworkExponent + 1e-6);
    }

    [Fact]
    public void Abandoning_just_past_the_typical_set_lowers_the_exponent_but_keeps_it_positive()
    {
        Assert.InRange(Example.AbandonmentErrorExponent(0.6, 0.02), 1e-4, 0.01);
        Assert.Equal(Example.ErrorExponent(0.6), Example.AbandonmentErrorExponent(0.6, 0.5));
        Assert.Equal(1 - 0.88544 + 0.02, Example.AbandonmentComplexityExponent(0.6, 0.02), 1e-5);
    }

    [Theory]
    [InlineData(0, 0.3)]
    [InlineData(0.3, 0)]
    [InlineData(1, 1)]
    public void A_channel_without_doubt_has_the_exponent_of_codeword_collisions(double q, double p)
    {
        var theory = new SrBscTheory(q, p);
        Assert.Equal(1, theory.Capacity);
        Assert.Equal(0.4, theory.ErrorExponent(0.6), 1e-8);
        Assert.Equal(0.4, theory.AbandonmentErrorExponent(0.6, 0.1), 1e-8);
    }

    [Fact]
    public void Renyi_entropy_falls_from_one_bit_through_Shannons_to_the_min_entropy()
    {
        Assert.Equal(1, Entropy.Renyi(0.05, 0), 1e-12);
        Assert.Equal(0.286397, Entropy.Renyi(0.05, 1.000001), 1e-5);
        Assert.Equal(-Math.Log2(0.95), Entropy.Renyi(0.05, 1e7), 1e-6);
    }

    private static IEnumerable<double> Grid(double low, double high) => Enumerable.Range(0, 13001).Select(step => low + ((high - low) * step / 13000));
}
