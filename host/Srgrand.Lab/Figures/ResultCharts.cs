using Srgrand.Lab.Channels;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;

namespace Srgrand.Lab.Figures;

/// <summary>Draws simulation results.</summary>
internal static class ResultCharts
{
    public const int MostCurves = 40;

    public static readonly Axis BlockErrorRate = new("block error rate", IsLogarithmic: true);

    /// <summary>A row of panels for each kind of point: the error rates, and the queries if any were counted.</summary>
    /// <param name="files">The measurements, with the file that each came from.</param>
    public static Chart Draw(IEnumerable<(string File, Measurement Measurement)> files)
    {
        // Shards of a run are one curve only once they are merged, so the file tells curves apart too.
        var curves = files.GroupBy(row => (row.Measurement.Setup, row.File), row => row.Measurement).ToList();
        if (curves.Count > MostCurves)
        {
            throw new FormatException($"{curves.Count} curves, where a plot can hold {MostCurves}; merge shards first, or plot fewer files");
        }

        string[][] parts =
            [.. curves.Select(curve => new[] { curve.Key.Setup.Code, curve.Key.Setup.Decoder, curve.Key.Setup.Channel, curve.Key.Setup.Settings, "" })];
        foreach (int index in Enumerable.Range(0, curves.Count).Where(index => curves.Count(other => other.Key.Setup == curves[index].Key.Setup) > 1))
        {
            parts[index][^1] = curves[index].Key.File;
        }

        string Words(int curve, bool shared) =>
            string.Join(", ", parts[curve].Where((part, index) => part.Length > 0 && parts.All(other => other[index] == part) == shared));
        List<Panel> panels = [];
        foreach (var group in curves.Index().GroupBy(curve => PointAxis(curve.Item.Key.Setup.Channel)))
        {
            Curve[] Lines(Func<Measurement, Sample> sample) =>
            [
                .. group.Select(curve => Line(
                    curves.Count == 1 ? null : Words(curve.Index, shared: false) is { Length: > 0 } label ? label : "defaults",
                    curve.Index,
                    curve.Item,
                    sample,
                    isDashed: curve.Index / 8 % 2 == 1)),
            ];
            bool isNoise = group.All(curve => curve.Item.Key.Setup.Channel == Names.Of(ChannelKind.Noise));
            panels.Add(new Panel("", group.Key, isNoise ? new Axis("share of frames accepted", IsLogarithmic: true) : BlockErrorRate, Lines(Errors)));
            if (group.Any(curve => curve.Item.Any(point => point.MeanQueries is not null)))
            {
                panels.Add(new Panel("", group.Key, new Axis("mean queries", IsLogarithmic: true),
                    Lines(point => new Sample(point.Point, point.MeanQueries ?? double.NaN))));
            }
        }

        return new Chart(Words(0, shared: true) is { Length: > 0 } title ? title : "Simulation results", panels);
    }

    public static Axis PointAxis(string channel) =>
        Enum.GetValues<ChannelKind>().Select(kind => new ChannelModel(kind)).FirstOrDefault(model => model.Name == channel)?.Gives switch
        {
            null => new Axis("point"),
            Evidence.Soft => new Axis("Eb/N0 (dB)"),
            _ => new Axis("bit flip probability ε", IsLogarithmic: true),
        };

    public static Curve Line(string? label, int colour, IEnumerable<Measurement> points, Func<Measurement, Sample> sample, bool isDashed = false) =>
        new(label, colour, isDashed ? CurveStyle.MeasuredDashed : CurveStyle.Measured, [.. points.OrderBy(point => point.Point).Select(sample)]);

    public static Sample Errors(Measurement point) => At(point.Point, point.Tally.BlockErrorRate);

    public static Sample At(double x, Interval rate) => new(x, rate.Value, rate.Low, rate.High, rate.IsBound);
}
