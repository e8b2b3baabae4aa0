namespace Srgrand.Lab.Theory;

/// <summary>Entropies, in bits, of a bit that is 1 with probability p.</summary>
internal static class Entropy
{
    public static double Shannon(double p) => -WeightedLog(p, p) - WeightedLog(1 - p, 1 - p);

    public static double Min(double p) => -Math.Log2(Math.Max(p, 1 - p));

    public static double Renyi(double p, double order)
    {
        if (p is 0 or 1)
        {
            return 0;
        }

        if (Math.Abs(order - 1) < 1e-9)
        {
            return Shannon(p);
        }

        if (double.IsPositiveInfinity(order))
        {
            return Min(p);
        }

        // Factoring out the likelier symbol keeps large orders from underflowing.
        double likelier = Math.Max(p, 1 - p);
        return ((order * Math.Log2(likelier)) + Math.Log2(1 + Math.Pow((1 - likelier) / likelier, order))) / (1 - order);
    }

    /// <summary>The Kullback-Leibler divergence of a bit with probability <paramref name="observed"/> from one with <paramref name="p"/>.</summary>
    public static double Divergence(double observed, double p) =>
        Math.Max(0, WeightedLog(observed, observed / p) + WeightedLog(1 - observed, (1 - observed) / (1 - p)));

    /// <summary>The probability of at most one half whose Shannon entropy is <paramref name="bits"/>.</summary>
    public static double InverseShannon(double bits) => bits <= 0 ? 0 : bits >= 1 ? 0.5 : Search.Root(p => Shannon(p) - bits, 0, 0.5);

    private static double WeightedLog(double weight, double x) => weight == 0 ? 0 : weight * Math.Log2(x);
}
