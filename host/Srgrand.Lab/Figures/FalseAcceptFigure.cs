using Srgrand.Lab.Channels;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Figures;

/// <summary>How often each decoder makes a frame out of pure noise, beside its bound of budget / 2^(n − k).</summary>
internal static class FalseAcceptFigure
{
    private const double DesignPoint = 7;

    private static readonly string[] Codes = ["modes:n=112", "crc:CRC-16/KERMIT,n=128", "capolar:128,116"];

    public static Table Compute(Effort effort) => Table.Of("false-accepts",
        from spec in Codes
        let code = BlockCode.Parse(spec)
        let budget = (ulong)Math.ScaleB(1e-3, code.CheckBits)
        from order in Enum.GetValues<PatternOrder>()
        let experiment = new Experiment(code, new ChannelModel(ChannelKind.Noise), new Receiver(new DecoderOptions { Order = order, MaxQueries = budget }))
        let tally = effort.Measure(experiment, DesignPoint, errors: 0, frames: 100_000).Tally
        select new (string, object?)[]
        {
            ("code", spec),
            ("decoder", experiment.Setup.Decoder),
            ("budget", (long)budget),
            ("frames", tally.Frames),
            ("accepted", tally.Errors),
            ("bound", Math.ScaleB(budget, -code.CheckBits)),
            ("rate", tally.BlockErrorRate.Value),
            ("rate_low", tally.BlockErrorRate.Low),
            ("rate_high", tally.BlockErrorRate.High),
        });

    public static Chart Draw(Table table)
    {
        List<string> decoders = [.. table.Rows.Select(row => row.Text("decoder")).Distinct()];
        List<string> codes = [.. table.Rows.Select(row => row.Text("code")).Distinct()];
        Sample Share(Row row)
        {
            (long accepted, long frames, double bound) = (row.Count("accepted"), row.Count("frames"), row.Number("bound"));
            Interval rate = frames > 0 && accepted <= frames && bound > 0 ? Interval.Of(accepted, frames)
                : throw row.Error("accepted, frames and bound do not make a rate");
            double x = decoders.IndexOf(row.Text("decoder")) + (0.5 * (codes.IndexOf(row.Text("code")) + 0.5) / codes.Count) - 0.25;
            return new Sample(x, rate.Value / bound, rate.Low / bound, rate.High / bound, rate.IsBound);
        }

        return new Chart("Frames made out of pure noise",
        [
            new Panel(
                "",
                new Axis("decoder", Min: -0.5, Max: decoders.Count - 0.5) { Names = [.. decoders.Select(name => name.Length > 12 ? name[..12] : name)] },
                new Axis("false accepts, as a share of the bound", Min: 0),
                [
                    new Curve("the bound", Curve.Ink, CurveStyle.Dashed, [new(-0.5, 1), new(decoders.Count, 1)]),
                    .. table.Rows.GroupBy(row => row.Text("code"))
                        .Select((rows, index) => new Curve(rows.Key, index, CurveStyle.Dots, [.. rows.Select(Share)])),
                ]),
        ]);
    }
}
