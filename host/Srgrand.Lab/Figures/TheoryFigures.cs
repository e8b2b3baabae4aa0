using Srgrand.Lab.Results;
using Srgrand.Lab.Theory;

namespace Srgrand.Lab.Figures;

/// <summary>The numbers behind the paper's three theoretical figures. Its captions give every parameter but the choice of q.</summary>
internal static class TheoryFigures
{
    private static readonly double[] ExponentShares = [1, 0.4, 0.2, 0.1];
    private static readonly double[] ApproximationShares = [1, 0.4, 0.1, 0.04];

    public static Table Race() =>
        Table.Of("guessing-race", Steps(0, 0.6, 240).Select(guesswork => new TheoryTable(0.4, 0.05).RateFunctions(0.6, guesswork)));

    public static Table ErrorExponents() => Table.Of("error-exponents", ExponentsAt(0.05, 0.2).Concat(ExponentsAt(0.01, 0.5)));

    public static Table Approximations() =>
        Table.Of("error-and-complexity", ApproximationsAt(100, 1e-2, 1e-2, 0.65).Concat(ApproximationsAt(1000, 1e-4, 1e-3, 0.955)));

    private static IEnumerable<(string, object?)[]> ExponentsAt(double flips, double lowestRate) =>
        from q in ExponentShares
        from rate in Steps(lowestRate, 1, 100)
        select new TheoryTable(q, flips / q).Exponents(rate);

    private static IEnumerable<(string, object?)[]> ApproximationsAt(int length, double flips, double target, double lowestRate) =>
        from q in ApproximationShares
        from rate in Steps(lowestRate, 1, 250)
        select ((string, object?)[])[.. new TheoryTable(q, flips / q) { Length = length }.Exponents(rate), ("target_bler", target)];

    private static IEnumerable<double> Steps(double first, double last, int count) =>
        Enumerable.Range(0, count + 1).Select(step => Math.Round(double.Lerp(first, last, (double)step / count), 9));
}
