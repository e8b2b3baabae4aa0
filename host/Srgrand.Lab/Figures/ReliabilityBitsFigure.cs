using Srgrand.Lab.Channels;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Figures;

/// <summary>What each further bit of reliability per symbol gains on CA-Polar[128,116].</summary>
internal static class ReliabilityBitsFigure
{
    private const int AllBits = 4;

    // The paper's decoder is given its best threshold among these.
    private static readonly double[] MaskErrorRates = [1e-4, 3e-4, 5e-4, 7e-4, 1e-3, 2e-3];

    private static readonly (int Bits, string Label, Receiver Receiver)[] Decoders =
    [
        (0, "GRAND", new(PatternOrder.Grand)),
        (1, "graded, 2 classes", new(PatternOrder.Graded) { Classes = 2 }),
        (2, "graded, 4 classes", new(PatternOrder.Graded) { Classes = 4 }),
        (3, "graded, 8 classes", new(PatternOrder.Graded) { Classes = 8 }),
        (AllBits, "one-line ORBGRAND", new(PatternOrder.Orbgrand1)),
        (AllBits, "basic ORBGRAND", new(PatternOrder.Orbgrand)),
    ];

    public static Table Compute(Effort effort)
    {
        IEnumerable<Measurement> Sweep(Receiver receiver, double first, double last) => effort.Sweep(
            new Experiment(BlockCode.Parse("capolar:128,116"), new ChannelModel(ChannelKind.Awgn), receiver), Effort.Decibels(first, last, 0.25), errors: 400);
        Receiver Paper(double rate) => new(new DecoderOptions { MaskOnly = true }) { MaskErrorRate = rate };
        Measurement[] trials = [.. MaskErrorRates.SelectMany(rate => Sweep(Paper(rate), 6.5, 7.25))];
        Receiver best =
            Paper(MaskErrorRates[trials.GroupBy(point => point.Setup).Index().MinBy(curve => CrossingOf(curve.Item)?.Point ?? double.MaxValue).Index]);
        Measurement[] points = [.. Decoders.SelectMany(decoder => Sweep(decoder.Receiver, 4.5, 8.5)), .. Sweep(best, 4.5, 6.25), .. trials];
        return Table.Of("reliability-bits", points.Select(point => point.ToRow()));
    }

    public static Chart Draw(Table table)
    {
        var curves = Curves(table).Take(Decoders.Length + 1).ToArray();
        Sample[] Gain(int index) => CrossingOf(curves[0].Points) is Crossing hard && CrossingOf(curves[index].Points) is Crossing own
            ? [new Sample(curves[index].Bits, hard.Point - own.Point, hard.Point - own.Point - own.Margin, hard.Point - own.Point + own.Margin)]
            : [];
        Axis bits = new("bits of reliability per symbol", Min: -0.3, Max: AllBits + 0.3) { Names = ["0", "1", "2", "3", "all"] };
        return new Chart("CA-Polar[128,116] on AWGN",
        [
            new Panel("", ResultCharts.PointAxis("awgn"), ResultCharts.BlockErrorRate,
                [.. curves.Select((curve, index) => ResultCharts.Line(curve.Label, index, curve.Points, ResultCharts.Errors, isDashed: index > AllBits))]),
            new Panel("", bits, new Axis("gain at a block error rate of 10⁻³ (dB)"),
            [
                new Curve(null, 7, CurveStyle.Line, [.. Enumerable.Range(0, AllBits + 1).SelectMany(Gain)]),
                .. curves.Select((curve, index) => new Curve(null, index, CurveStyle.Measured, Gain(index))),
            ]),
        ]);
    }

    public static Table Summarise(Table table)
    {
        var curves = Curves(table);
        return Table.Of("reliability-bits-summary", curves.Select(curve =>
            AwgnFigure.GainRow(("bits", curve.Bits == AllBits ? "all" : $"{curve.Bits}"),
                curve.Label, CrossingOf(curve.Points), CrossingOf(curves[0].Points))));
    }

    private static Crossing? CrossingOf(IEnumerable<Measurement> curve) => Crossing.Of(curve, AwgnFigure.TargetRate);

    // In the order of Compute: our decoders, the paper's at its best threshold, and then at the others.
    private static (int Bits, string Label, Measurement[] Points)[] Curves(Table table) =>
    [
        .. table.Rows.Select(Measurement.Read).GroupBy(point => point.Setup).Select((curve, index) => index < Decoders.Length
            ? (Decoders[index].Bits, Decoders[index].Label, curve.ToArray())
            : (1, $"SRGRAND, {curve.Key.Settings}", curve.ToArray())),
    ];
}
