namespace Srgrand.Lab.Results;

/// <summary>Where a falling curve meets a block error rate.</summary>
/// <param name="Point">By straight interpolation of the rate's logarithm between the two points on either side.</param>
/// <param name="Margin">Half the width of its 95% interval, from the sampling error of those two.</param>
internal readonly record struct Crossing(double Point, double Margin)
{
    /// <summary>Null unless the curve has measured points on both sides.</summary>
    public static Crossing? Of(IEnumerable<Measurement> curve, double rate)
    {
        Measurement[] points = [.. curve.Where(point => point.Tally.Errors > 0).OrderBy(point => point.Point)];
        foreach ((Measurement left, Measurement right) in points.Zip(points.Skip(1)))
        {
            double above = Math.Log(left.Tally.Errors / (rate * left.Tally.Frames));
            double below = Math.Log(right.Tally.Errors / (rate * right.Tally.Frames));
            if (above >= 0 && below < 0)
            {
                double share = above / (above - below);
                double variance = ((1 - share) * (1 - share) / left.Tally.Errors) + (share * share / right.Tally.Errors);
                return new Crossing(double.Lerp(left.Point, right.Point, share), 1.96 * Math.Sqrt(variance) * (right.Point - left.Point) / (above - below));
            }
        }

        return null;
    }
}
