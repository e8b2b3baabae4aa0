using Srgrand.Lab.Channels;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Figures;

/// <summary>Whether repairs are wrong as often as the decoder's confidence says they are.</summary>
internal static class ConfidenceFigure
{
    public const double Tolerance = 1.5;
    public const int EnoughErrors = 100;

    private static readonly (string Spec, double Point, bool EstimatesScale)[] Codes =
        [("capolar:128,116", 4.5, false), ("bch:127,113", 4, false), ("rlc:128,116", 4.5, true)];

    private static readonly Receiver[] Receivers =
    [
        new(PatternOrder.Srgrand),
        new(PatternOrder.Graded),
        new(PatternOrder.Orbgrand),
        new(PatternOrder.Orbgrand1),
    ];

    public static Table Compute(Effort effort) => Table.Of("confidence",
        from code in Codes
        from receiver in Receivers
        let trusting = receiver with { Options = receiver.Options with { ComputeConfidence = true }, EstimatesScale = code.EstimatesScale }
        let experiment = new Experiment(BlockCode.Parse(code.Spec), new ChannelModel(ChannelKind.Awgn), trusting)
        from bin in effort.Measure(experiment, code.Point, errors: 0, frames: 100_000).Tally.Calibration!.Bins
        select new (string, object?)[]
        {
            ("code", code.Spec),
            ("decoder", experiment.Setup.Decoder),
            ("ebn0_db", code.Point),
            ("scale", code.EstimatesScale ? "estimated" : "known"),
            ("repairs", bin.Repairs),
            ("wrong", bin.Errors),
            ("predicted", bin.Predicted / bin.Repairs),
            ("observed", Interval.Of(bin.Errors, bin.Repairs).Value),
            ("is_bound", bin.Errors == 0),
        });

    /// <summary>The range of observed over predicted errors, among the bins with enough errors to tell.</summary>
    public static Table Summarise(Table table) => Table.Of("confidence-summary",
        from row in table.Rows
        group row by (Code: row.Text("code"), Scale: row.Text("scale"), Decoder: row.Text("decoder")) into rows
        let ratios = rows.Where(row => row.Count("wrong") >= EnoughErrors)
            .Select(row => (double?)Math.Round(row.Number("observed") / row.Number("predicted"), 2)).ToArray()
        select new (string, object?)[]
        {
            ("code", rows.Key.Code), ("scale", rows.Key.Scale), ("decoder", rows.Key.Decoder),
            ("bins", ratios.LongLength), ("least_ratio", ratios.Min()), ("greatest_ratio", ratios.Max()),
        });

    public static Chart Draw(Table table)
    {
        List<string> decoders = [.. table.Rows.Select(row => row.Text("decoder")).Distinct()];
        Curve Guide(string label, CurveStyle style, double factor) => new(label, Curve.Ink, style, [new(1e-9, 1e-9 * factor), new(10, 10 * factor)]);
        Sample[] Bins(IEnumerable<Row> rows) =>
            [.. rows.Where(row => row.Count("wrong") >= EnoughErrors).Select(row => new Sample(row.Number("predicted"), row.Number("observed")))];
        double lowest = Bins(table.Rows).SelectMany(bin => new[] { bin.X, bin.Y }).Where(rate => rate > 1e-9).Append(0.01).Min() / 2;
        return new Chart($"Confidence on AWGN: bins with at least {EnoughErrors} wrong repairs",
        [
            .. table.Rows.GroupBy(row => $"{row.Text("code")} at {row.Number("ebn0_db")} dB, scale {row.Text("scale")}").Select(code => new Panel(
                code.Key,
                new Axis("predicted share of wrong repairs", IsLogarithmic: true, lowest, 1.3),
                new Axis("observed share", IsLogarithmic: true, lowest, 1.3),
                [
                    Guide("exact", CurveStyle.Line, 1),
                    Guide($"a factor of {Tolerance}", CurveStyle.Dashed, Tolerance),
                    Guide($"a factor of {Tolerance}", CurveStyle.Dashed, 1 / Tolerance),
                    .. code.GroupBy(row => row.Text("decoder"))
                        .Select(rows => new Curve(Receiver.TitleOf(rows.Key), decoders.IndexOf(rows.Key), CurveStyle.Measured, Bins(rows))),
                ])),
        ],
        Columns: 3);
    }
}
