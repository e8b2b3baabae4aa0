namespace Srgrand.Lab.Design;

/// <summary>Turns log-likelihood ratios into the small whole numbers that pattern orders add up.</summary>
internal static class IntegerCosts
{
    public const int Largest = 255;

    // As a share of the largest ratio. Finer costs only give the search more levels to walk.
    private const double Tolerance = 0.02;

    /// <summary>The smallest costs, each from 1 to 255, that are nearly in the proportions of <paramref name="ratios"/>.</summary>
    public static int[] Fit(params double[] ratios)
    {
        double top = ratios.Max();
        for (int scale = 1; ; scale++)
        {
            int[] costs = [.. ratios.Select(ratio => top > 0 ? Math.Max(1, (int)Math.Round(ratio / top * scale)) : 1)];
            if (scale == Largest || top <= 0 || costs.Zip(ratios).All(pair => Math.Abs(((double)pair.First / scale) - (pair.Second / top)) <= Tolerance))
            {
                return costs;
            }
        }
    }
}
