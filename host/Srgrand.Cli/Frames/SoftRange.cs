using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>Soft values that run from a certain 0 to a certain 1, either evenly or as the probability of a 1.</summary>
internal sealed record SoftRange(double Zero, double One, bool IsProbability = false)
{
    public static readonly SoftRange Probabilities = new(0, 1, IsProbability: true);

    public string Rule => $"{(IsProbability ? "--probabilities" : "--soft-range")} takes values from {Zero} to {One}";

    public static SoftRange? Parse(string text) =>
        text.Split([",", ":", ".."], StringSplitOptions.None) is [string first, string second] && Numbers.TryParse(first, out double zero)
            && Numbers.TryParse(second, out double one) && zero != one && Math.Abs(zero) + Math.Abs(one) < 1e30 ? new(zero, one) : null;

    public bool Holds(double value) => value >= Math.Min(Zero, One) && value <= Math.Max(Zero, One);

    /// <summary>Twice the distance from the middle, so that whole numbers stay whole, or a log-likelihood ratio.</summary>
    public double ToSigned(double value) =>
        IsProbability ? Math.Log(1 - value) - Math.Log(value) : Math.Sign(One - Zero) * (Zero + One - (2 * value));
}
