namespace Srgrand.Lab.Theory;

/// <summary>
/// The large-deviation theory of the symbol-reliability binary symmetric channel, after Duffy, Médard and An.
/// Each bit is masked with probability q, and a masked bit is flipped with probability p. Logarithms are base 2.
/// </summary>
internal sealed class SrBscTheory(double q, double p)
{
    // A decoder that knows p > 1/2 guesses the complement, so only the distance from 1/2 matters.
    private readonly double rarer = Math.Min(p, 1 - p);

    public double ShannonEntropy => Entropy.Shannon(p);

    public double HalfEntropy => Entropy.Renyi(p, 0.5);

    public double Capacity => 1 - (q * ShannonEntropy);

    public double HardCapacity => 1 - Entropy.Shannon(p * q);

    /// <summary>Λ^L(H_1/2): the exponent of the mean number of guesses that finds the noise.</summary>
    public double GuessworkExponent => MaskCumulant(HalfEntropy);

    /// <summary>
    /// The rate below which the error exponent is a straight line: one minus the slope of Λ^L(Λ^N(ρ)) at ρ = 1.
    /// The paper's 1 − μ·g* holds for a mask of fixed size; errors favour larger masks, whose share is used here.
    /// </summary>
    public double CriticalRate
    {
        get
        {
            double tiltedShare = q * Math.Pow(2, HalfEntropy - GuessworkExponent);
            return 1 - (tiltedShare * CriticalGuesswork);
        }
    }

    /// <summary>g*, where the slope of the noise's rate function is one.</summary>
    public double CriticalGuesswork => Entropy.Shannon(Math.Sqrt(p) / (Math.Sqrt(p) + Math.Sqrt(1 - p)));

    /// <summary>Λ^N(α).</summary>
    public double NoiseCumulant(double alpha) => alpha <= -1 ? -Entropy.Min(p) : alpha * Entropy.Renyi(p, 1 / (1 + alpha));

    /// <summary>Λ^L(α).</summary>
    public double MaskCumulant(double alpha) => Math.Log2(1 - q + (q * Math.Pow(2, alpha)));

    /// <summary>I^L(l): the rate function of the share of masked bits.</summary>
    public double MaskRate(double share) => share is < 0 or > 1 ? double.PositiveInfinity : Entropy.Divergence(share, q);

    /// <summary>I^N(g): the rate function of the guesswork when every bit is masked.</summary>
    /// <remarks>Guess number 2^(ng) is a pattern whose share of flips has entropy g, which solves the Legendre transform.</remarks>
    public double NoiseRate(double guesswork) =>
        guesswork is < 0 or > 1 + 1e-12 ? double.PositiveInfinity : Entropy.Divergence(Entropy.InverseShannon(guesswork), rarer);

    /// <summary>I^{N^L}(g): the rate function of the guesswork over a random mask.</summary>
    public double MaskedNoiseRate(double guesswork) =>
        guesswork is < 0 or > 1 ? double.PositiveInfinity : LeastOverMasks(share => Scaled(guesswork, share) + MaskRate(share), guesswork);

    /// <summary>I^U(u): the rate function of the number of guesses that meets a wrong codeword.</summary>
    public static double WrongCodewordRate(double rate, double guesswork) =>
        guesswork < 0 || guesswork > 1 - rate + 1e-12 ? double.PositiveInfinity : Math.Max(0, 1 - rate - guesswork);

    /// <summary>ε^L(R, l): the exponent of the chance that a share l is masked and the decoding is wrong.</summary>
    public double ConditionalErrorExponent(double rate, double share) => MaskRate(share) + (
        rate >= 1 - (share * ShannonEntropy) ? 0
        : rate <= 1 - (share * CriticalGuesswork) ? 1 - rate - (share * HalfEntropy)
        : Scaled(1 - rate, share));

    /// <summary>ε(R), by its definition: the least conditional exponent.</summary>
    public double ErrorExponent(double rate) => rate >= Capacity ? 0 : LeastOverMasks(share => ConditionalErrorExponent(rate, share), 0);

    /// <summary>The error exponent when the search is abandoned after 2^(n(μH + δ)) queries.</summary>
    public double AbandonmentErrorExponent(double rate, double delta) =>
        Math.Min(ErrorExponent(rate), MaskedNoiseRate((q * ShannonEntropy) + delta));

    public double ComplexityExponent(double rate) => Math.Min(GuessworkExponent, 1 - rate);

    public double AbandonmentComplexityExponent(double rate, double delta) => Math.Min(ComplexityExponent(rate), (q * ShannonEntropy) + delta);

    public double ApproximateBlockErrorRate(double rate, int length) => Math.Pow(2, -length * ErrorExponent(rate));

    public double ApproximateQueriesPerBit(double rate, int length) => Math.Pow(2, length * ComplexityExponent(rate)) / length;

    /// <summary>The conditional probabilities a bit that a trellis (BCJR) decoder computes.</summary>
    public static double TrellisWorkPerBit(double rate, int length) => Math.Pow(2, length * Math.Min(rate, 1 - rate)) / length;

    private double Scaled(double guesswork, double share) => share == 0 ? 0 : share * NoiseRate(guesswork / share);

    private double LeastOverMasks(Func<double, double> exponent, double smallestShare) => q switch
    {
        // Such a mask has one possible size, and every other share has an infinite exponent.
        0 or 1 => q < smallestShare ? double.PositiveInfinity : exponent(q),
        _ => Search.Minimum(exponent, smallestShare, 1).Value,
    };
}
