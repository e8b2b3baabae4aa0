using Srgrand.Lab.Theory;

namespace Srgrand.Lab.Design;

/// <summary>The paper's abandonment rules, as the numbers that a decoder takes.</summary>
internal static class Budgets
{
    /// <summary>2^(n(μH + δ)): the typical set of a mask of average size. Saturates.</summary>
    public static ulong TypicalSet(int length, double maskedShare, double flipProbability, double delta) =>
        Math.Max(1, ulong.CreateSaturating(Math.Pow(2, length * ((maskedShare * Entropy.Shannon(flipProbability)) + delta))));

    /// <summary>H + δ, the rate of the per-frame budget 2^(L(H + δ)). A rate of one already covers every pattern.</summary>
    public static double QueryRate(double flipProbability, double delta) => Math.Min(1, Entropy.Shannon(flipProbability) + delta);

    /// <summary>n(μ + δ): the largest mask that is searched at all.</summary>
    public static int LargestMask(int length, double maskedShare, double delta) =>
        (int)Math.Clamp(Math.Floor((length * (maskedShare + delta)) + 1e-9), 1, length);

    /// <summary>The number of patterns of at most <paramref name="flips"/> flips, the empty one included. Saturates.</summary>
    public static ulong PatternsUpTo(int length, int flips)
    {
        UInt128 ofWeight = 1;
        UInt128 total = 1;
        for (int weight = 1; weight <= Math.Min(flips, length) && total < ulong.MaxValue; weight++)
        {
            ofWeight = ofWeight * (uint)(length - weight + 1) / (uint)weight;
            total += ofWeight;
        }

        return ulong.CreateSaturating(total);
    }
}
