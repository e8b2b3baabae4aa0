using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Srgrand.Lab.Theory;

namespace Srgrand.Lab.Results;

/// <summary>A measured probability, with Clopper and Pearson's 95% interval.</summary>
/// <param name="Value">The share of trials, or the upper limit if nothing happened: no run can show that a rate is zero.</param>
/// <param name="Low">The lower limit.</param>
/// <param name="High">The upper limit.</param>
internal readonly record struct Interval(double Value, double Low, double High)
{
    private const double Tail = 0.025;

    // Past these counts the beta function's continued fraction is slow or loses digits, and its limits are closer than we print.
    private const double ManyEvents = 2000;
    private const double ManyTrials = 1e7;

    public bool IsBound => Low == 0;

    public static Interval Of(double events, double trials)
    {
        if (events == 0)
        {
            double bound = -SpecialFunctions.Expm1(Math.Log(2 * Tail) / trials);
            return new Interval(bound, 0, bound);
        }

        double high = events >= trials ? 1 : BetaQuantile(events + 1, trials - events, 1 - Tail);
        return new Interval(events / trials, BetaQuantile(events, trials - events + 1, Tail), high);
    }

    private static double BetaQuantile(double a, double b, double probability)
    {
        if (a > b)
        {
            return 1 - BetaQuantile(b, a, 1 - probability);
        }

        if (a > ManyEvents)
        {
            // Cornish and Fisher's expansion, to the skewness.
            double z = Normal.InvCDF(0, 1, probability);
            double deviation = Math.Sqrt(a * b / (a + b + 1)) / (a + b);
            return (a / (a + b)) + (deviation * z) + ((z * z - 1) * (b - a) / (3 * (a + b) * (a + b + 2)));
        }

        Func<double, double> below = b > ManyTrials
            ? x => SpecialFunctions.GammaLowerRegularized(a, -(b + ((a - 1) / 2)) * SpecialFunctions.Log1p(-Math.Min(x, 0.5)))
            : x => SpecialFunctions.BetaRegularized(a, b, x);
        return Math.Exp(Search.Root(log => below(Math.Exp(log)) - probability, -100, 0));
    }
}
