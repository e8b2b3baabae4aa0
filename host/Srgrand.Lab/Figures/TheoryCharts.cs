using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;

namespace Srgrand.Lab.Figures;

/// <summary>Draws the tables of <see cref="Theory.TheoryTable"/>. Channels that flip the same share of bits, pq, share a panel.</summary>
internal static class TheoryCharts
{
    private static readonly Axis Rate = new("code rate R");

    public static Chart Race(Table table) => new(
        "The guessing race",
        [
            .. table.Rows.GroupBy(row => $"q = {row.Number("q"):G4}, p = {row.Number("p"):G4}, R = {row.Number("rate"):G4}").Select(rows => new Panel(
                rows.Key,
                new Axis("x, after 2^(nx) guesses"),
                new Axis("rate function (bits)", Min: 0),
                [
                    new("the noise, with no mask (q = 1)", 0, CurveStyle.Line, Samples(rows, "guesswork", "noise_rate")),
                    new("the noise, within the mask", 1, CurveStyle.Line, Samples(rows, "guesswork", "masked_noise_rate")),
                    new("a wrong codeword", Curve.Ink, CurveStyle.Dashed, Samples(rows, "guesswork", "wrong_codeword_rate")),
                ])),
        ]);

    public static Chart Exponents(Table table)
    {
        List<double?> shares = [.. table.Rows.Select(row => row.OptionalNumber("q")).Distinct()];
        Func<Setting, Panel[]> panels = table.Has("approximate_bler") ? setting => [ErrorRates(setting), Work(setting)]
            : table.Has("complexity_exponent") && shares.Count == 1 ? setting => [ErrorExponents(setting), ComplexityExponents(setting)]
            : setting => [ErrorExponents(setting)];
        return new Chart(
            table.Has("approximate_bler") ? "Approximate block error rate and complexity on the SR-BSC" : "Exponents of the SR-BSC",
            [.. table.Rows.GroupBy(Title).SelectMany(rows => panels(new Setting(rows.Key, [.. rows], shares)))]);
    }

    private static string Title(Row row) => string.Join(", ", new[]
    {
        row.OptionalCount("n") is long length ? $"n = {length}" : null,
        row.OptionalNumber("q") * row.OptionalNumber("p") is double flips ? $"pq = {flips:0.########}" : null,
    }.OfType<string>());

    private static Panel ErrorExponents(Setting setting) => new(setting.Title, Rate, new Axis("error exponent (bits)", Min: 0),
    [
        .. setting.Curves("error_exponent"),
        .. setting.Curves("abandonment_error_exponent", CurveStyle.Dashed, ", with abandonment"),
        .. setting.Marks("critical rate", CurveStyle.Dots, "error_exponent", rows => rows[0].OptionalNumber("critical_rate")),
    ]);

    private static Panel ComplexityExponents(Setting setting) => new(setting.Title, Rate, new Axis("complexity exponent (bits)", Min: 0),
        [.. setting.Curves("complexity_exponent"), .. setting.Curves("abandonment_complexity_exponent", CurveStyle.Dashed, ", with abandonment")]);

    private static Panel ErrorRates(Setting setting) => new(setting.Title, Rate, new Axis("block error rate", IsLogarithmic: true),
    [
        .. setting.Curves("approximate_bler"),
        .. setting.Reference("target block error rate", CurveStyle.Line, "target_bler"),
    ]);

    private static Panel Work(Setting setting) => new(setting.Title, Rate, new Axis("queries per bit", IsLogarithmic: true),
    [
        .. setting.Curves("approximate_queries_per_bit"),
        .. setting.Reference("trellis decoding (BCJR)", CurveStyle.Dashed, "trellis_work_per_bit"),
        .. setting.Marks("highest rate that meets the target", CurveStyle.Diamonds, "approximate_queries_per_bit", rows =>
            rows.Where(row => row.Number("approximate_bler") <= row.OptionalNumber("target_bler")).Max(row => row.OptionalNumber("rate"))),
    ]);

    private static Sample[] Samples(IEnumerable<Row> rows, string x, string y) =>
        [.. rows.Select(row => new Sample(row.Number(x), row.OptionalNumber(y) ?? double.NaN))
            .Where(sample => !double.IsNaN(sample.Y)).OrderBy(sample => sample.X)];

    private static Sample[] Interpolate(Sample[] samples, double? x) =>
    [
        .. samples.Zip(samples.Skip(1)).Where(pair => pair.First.X <= x && x < pair.Second.X)
            .Select(pair => new Sample(x!.Value, double.Lerp(pair.First.Y, pair.Second.Y, (x.Value - pair.First.X) / (pair.Second.X - pair.First.X)))),
    ];

    private sealed record Setting(string Title, Row[] Rows, List<double?> Shares)
    {
        private IEnumerable<IGrouping<double?, Row>> Channels => Rows.GroupBy(row => row.OptionalNumber("q"));

        public IEnumerable<Curve> Curves(string column, CurveStyle style = CurveStyle.Line, string suffix = "") => Channels
            .Select(rows => new Curve(
                rows.Key switch { null => "SR-BSC", 1 => "q = 1: hard decisions", double q => $"q = {q:G4}" } + suffix,
                Shares.IndexOf(rows.Key),
                rows.Count() > 20 ? style : style == CurveStyle.Line ? CurveStyle.Measured : CurveStyle.MeasuredDashed,
                Samples(rows, "rate", column)))
            .Where(curve => curve.Samples.Count > 0);

        public IEnumerable<Curve> Reference(string label, CurveStyle style, string column) =>
            Samples(Channels.First(), "rate", column) is { Length: > 0 } samples ? [new Curve(label, Curve.Ink, style, samples)] : [];

        public IEnumerable<Curve> Marks(string label, CurveStyle style, string column, Func<Row[], double?> rateOf) =>
            Channels.SelectMany(rows => Interpolate(Samples(rows, "rate", column), rateOf([.. rows]))).ToArray() is { Length: > 0 } marks
                ? [new Curve(label, Curve.Ink, style, marks)]
                : [];
    }
}
