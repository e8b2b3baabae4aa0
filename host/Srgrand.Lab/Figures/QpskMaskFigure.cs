using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Text;

namespace Srgrand.Lab.Figures;

/// <summary>How a threshold on the likelihood ratio marks QPSK symbols as unreliable.</summary>
internal static class QpskMaskFigure
{
    private const double Sigma = 0.5;
    private const double Threshold = 2.6;
    private const double Reach = 2.5;
    private const int Cells = 100;

    public static Table Compute()
    {
        double[] grid = [.. Enumerable.Range(0, Cells).Select(cell => Math.Round(Reach * (((2.0 * cell) + 1) / Cells - 1), 9))];
        var points = (from q in grid from i in grid select (I: i, Q: q, Density: Density(i) * Density(q), Ratio: LeastLogRatio(i, q))).ToArray();
        double maskedShare = points.Where(point => point.Ratio < Threshold).Sum(point => point.Density) / points.Sum(point => point.Density);
        return Table.Of("qpsk-mask", points.Select(point => new (string, object?)[]
        {
            ("in_phase", point.I),
            ("quadrature", point.Q),
            ("density", point.Density),
            ("log_likelihood_ratio", point.Ratio),
            ("masked", point.Ratio < Threshold ? 1L : 0L),
            ("masked_density", point.Ratio < Threshold ? point.Density / maskedShare : 0),
        }));
    }

    public static Chart Draw(Table table)
    {
        double[] across = [.. table.Rows.Select(row => row.Number("in_phase")).Distinct().Order()];
        double[] up = [.. table.Rows.Select(row => row.Number("quadrature")).Distinct().Order()];
        if (across.Length < 2 || up.Length < 2 || (long)across.Length * up.Length != table.Rows.Count)
        {
            throw new InputException(table.Name, "its rows are not a whole grid of in_phase and quadrature values");
        }

        Panel Map(string title, string column, string unit)
        {
            double[,] values = new double[up.Length, across.Length];
            foreach (Row row in table.Rows)
            {
                values[up.Length - 1 - Array.BinarySearch(up, row.Number("quadrature")), Array.BinarySearch(across, row.Number("in_phase"))] =
                    row.Number(column);
            }

            Curve symbols = new("the four symbols", 1, CurveStyle.Dots, [new(1, 1), new(1, -1), new(-1, 1), new(-1, -1)]);
            return new Panel(title, new Axis("in phase", Min: across[0], Max: across[^1]), new Axis("quadrature", Min: up[0], Max: up[^1]), [symbols])
            {
                Field = (values, unit),
            };
        }

        return new Chart("A reliability mask for QPSK in Gaussian noise",
        [
            Map("(a) where signals are received", "density", "probability density"),
            Map("(b) least likelihood ratio against another symbol", "log_likelihood_ratio", "natural logarithm"),
            Map("(c) the mask: that ratio is below a threshold", "masked", "1 is unreliable"),
            Map("(d) where masked signals are received", "masked_density", "probability density"),
        ]);
    }

    private static double Density(double level) =>
        (MathNet.Numerics.Distributions.Normal.PDF(1, Sigma, level) + MathNet.Numerics.Distributions.Normal.PDF(-1, Sigma, level)) / 2;

    // The likeliest other symbol differs in the weaker of the two bits.
    private static double LeastLogRatio(double inPhase, double quadrature) => 2 * Math.Min(Math.Abs(inPhase), Math.Abs(quadrature)) / (Sigma * Sigma);
}
