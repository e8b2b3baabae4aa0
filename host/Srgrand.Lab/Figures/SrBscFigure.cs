using Srgrand.Lab.Channels;
using Srgrand.Lab.Comparison;
using Srgrand.Lab.Design;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Figures;

/// <summary>A structured code beside random linear codes of its size, on the SR-BSC with q = p = √ε and the budget of four flips.</summary>
internal static class SrBscFigure
{
    private static readonly double[] Points = [0.05, 0.03, 0.02, 0.014, 0.01, 0.007, 0.005, 0.003, 0.002];

    public static Table Compute(Effort effort, string spec, ComparisonKind ownDecoder)
    {
        BlockCode code = BlockCode.Parse(spec);
        BlockCode random = BlockCode.Parse($"rlc:{code.Length},{code.MessageLength}");
        ChannelModel channel = new(ChannelKind.Srbsc);
        Receiver Guessing(PatternOrder order) => new(new DecoderOptions { Order = order, MaxQueries = Budgets.PatternsUpTo(code.Length, 4) });
        Experiment[] experiments =
        [
            new(code, channel, new Receiver(ownDecoder)),
            new(code, channel, Guessing(PatternOrder.Grand)),
            new(random, channel, Guessing(PatternOrder.Grand) with { DrawsFreshCodes = true }),
            new(code, channel, Guessing(PatternOrder.Srgrand)),
            new(random, channel, Guessing(PatternOrder.Srgrand) with { DrawsFreshCodes = true }),
        ];
        return Table.Of(spec,
            experiments.SelectMany(experiment => effort.Sweep(experiment, Points, errors: 100, frames: 300_000)).Select(point => point.ToRow()));
    }

    public static Chart Draw(Table table)
    {
        var curves = table.Rows.Select(Measurement.Read).GroupBy(point => point.Setup).ToArray();
        Curve[] Lines(Func<Measurement, Sample> sample) =>
        [
            .. curves.Select((curve, index) => ResultCharts.Line(
                $"{curve.Key.Code.Split(':')[0].ToUpperInvariant()}, {Receiver.TitleOf(curve.Key.Decoder)}{(curve.First().MeanQueries is null ? "" : "AB")}",
                index,
                curve,
                sample,
                isDashed: curve.Key.Code != curves[0].Key.Code)),
        ];
        Axis flips = ResultCharts.PointAxis(curves[0].Key.Channel);
        return new Chart($"[{curves[0].Key.Length},{curves[0].Key.MessageLength}] codes on the SR-BSC with q = p = √ε",
        [
            new Panel("", flips, ResultCharts.BlockErrorRate, Lines(ResultCharts.Errors)),
            new Panel("", flips, new Axis("mean queries per bit", IsLogarithmic: true),
                Lines(point => new Sample(point.Point, point.MeanQueries / point.Setup.Length ?? double.NaN))),
        ]);
    }
}
