using Srgrand.Lab.Channels;
using Srgrand.Lab.Comparison;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Figures;

/// <summary>The paper's three codes on AWGN with a threshold mask. Its decoder is the mask-only one.</summary>
internal static class AwgnFigure
{
    public const double TargetRate = 1e-3;

    private const string Hard = "GRAND";
    private static readonly string[] Labels =
        [Hard, "SRGRAND, mask only", "SRGRAND, weakest first", "CA-SCL, list of 8", "Berlekamp-Massey"];

    private static readonly (string Spec, double MaskErrorRate, double FirstPoint, ComparisonKind OwnDecoder)[] Codes =
    [
        ("capolar:128,116", 5e-4, 4, ComparisonKind.CaScl),
        ("capolar:512,500", 5e-4, 5.5, ComparisonKind.CaScl),
        ("bch:1023,1013", 3e-4, 6, ComparisonKind.BerlekampMassey),
    ];

    public static Table Compute(Effort effort) => Table.Of("awgn",
        from code in Codes
        from receiver in new Receiver[]
        {
            new(PatternOrder.Grand),
            new(new DecoderOptions { MaskOnly = true }) { MaskErrorRate = code.MaskErrorRate },
            new(PatternOrder.Srgrand) { MaskErrorRate = code.MaskErrorRate },
            new(code.OwnDecoder),
        }
        let experiment = new Experiment(BlockCode.Parse(code.Spec), new ChannelModel(ChannelKind.Awgn), receiver)
        from point in effort.Sweep(experiment, Effort.Decibels(code.FirstPoint, 9.5, 0.25), frames: 300_000)
        select point.ToRow());

    public static Chart Draw(Table table) => new(
        "BPSK on AWGN with a threshold mask",
        [
            .. table.Rows.Select(Measurement.Read).GroupBy(point => point.Setup.Code).Select(code => new Panel(
                code.Key,
                ResultCharts.PointAxis(code.First().Setup.Channel),
                ResultCharts.BlockErrorRate with { Min = 2e-5, Max = 1.5 },
                [
                    .. code.GroupBy(Role).Select(curve => ResultCharts.Line(Labels[curve.Key], curve.Key, curve, ResultCharts.Errors, isDashed: curve.Key > 2)),
                    ResultCharts.Line("frames lost to a mask error", 5, code.Where(point => Role(point) == 1 && IsKnown(point)), MaskErrors, isDashed: true),
                ])),
        ],
        Columns: 3);

    /// <summary>The Eb/N0 at which each decoder loses one frame in a thousand, and its gain over hard decisions.</summary>
    public static Table Summarise(Table table) => Table.Of("awgn-summary",
        from point in table.Rows.Select(Measurement.Read)
        group point by point.Setup.Code into code
        let hard = Crossing.Of(code.Where(point => Role(point) == 0), TargetRate)
        from curve in code.GroupBy(Role)
        select GainRow(("code", code.Key), Labels[curve.Key], Crossing.Of(curve, TargetRate), hard));

    public static (string, object?)[] GainRow((string, object?) first, string decoder, Crossing? crossing, Crossing? hard)
    {
        static double? Rounded(double? decibels) => decibels is double value ? Math.Round(value, 2) + 0.0 : null;
        return [first, ("decoder", decoder), ("ebn0_db", Rounded(crossing?.Point)),
            ("margin_db", Rounded(crossing?.Margin)), ("gain_db", Rounded(hard?.Point - crossing?.Point))];
    }

    // A point that ends after a few hundred frames says nothing of so rare an event.
    private static bool IsKnown(Measurement point) => point.Tally.Frames >= 20_000;

    private static Sample MaskErrors(Measurement point) => ResultCharts.At(point.Point, Interval.Of(point.Tally.MaskErrors, point.Tally.Frames));

    private static int Role(Measurement point) => point.Setup.Decoder switch
    {
        "grand" => 0,
        "srgrand" => point.Setup.Settings.Contains("mask-only", StringComparison.Ordinal) ? 1 : 2,
        "ca-scl" => 3,
        _ => 4,
    };
}
