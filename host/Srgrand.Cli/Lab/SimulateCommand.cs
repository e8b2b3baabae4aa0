using System.CommandLine;
using System.Diagnostics;
using Srgrand.Cli.Codes;
using Srgrand.Cli.Decoding;
using Srgrand.Cli.Output;
using Srgrand.Cli.Products;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Cli.Lab;

internal sealed class SimulateCommand : Command
{
    private static readonly string[] TakenByProducts =
        ["--channel", "--p", "--burst-length", "--points", "--min-errors", "--max-frames", "--seed", "--threads", "--shard"];

    private readonly CodeOptions code = new();
    private readonly ChannelOptions channel = new();
    private readonly RadioOptions radio = new(simulates: true);
    private readonly Option<double[]?> points = Cli.Options.Reals("--points", "A,B,...", ChannelOptions.PointMeaning, "numbers", _ => true);
    private readonly LengthOptions length = new(defaultErrors: 100, defaultFrames: 10_000_000);
    private readonly Option<(int Index, int Count)?> shard = Cli.Options.Create(
        "--shard", "I/N", "Run part I of N, from 1; 'srgrand merge' adds the parts up.",
        $"a form such as 3/8, from 1/N to N/N, with N at most {Origin.MostShards}", ParseShard);

    private readonly RunOptions run = new();
    private readonly ReceiverOptions receiver = new();
    private readonly ProductOptions product = new();
    private readonly OutputOptions output = new();

    public SimulateCommand()
        : base("simulate", "Measure a decoder's error rates on a simulated channel.")
    {
        points.Required = true;
        code.AddTo(this);
        channel.AddTo(this);
        radio.AddTo(this);
        Add(points);
        length.AddTo(this);
        run.AddTo(this);
        Add(shard);
        receiver.AddTo(this);
        product.AddTo(this);
        output.AddTo(this);
        SetAction(Run);
    }

    private static (int, int)? ParseShard(string text) =>
        text.Split('/') is [string first, string second] && int.TryParse(first, out int index) && int.TryParse(second, out int count)
            && index >= 1 && index <= count && count <= Origin.MostShards
            ? (index, count)
            : null;

    private static void Summarise(List<Measurement> measured, Simulator simulator, TimeSpan elapsed, TextWriter error)
    {
        foreach (Measurement point in measured)
        {
            if (point.Tally.Errors == 0)
            {
                error.WriteLine($"No errors at {point.Point}: its rates are 95% upper bounds, which more --max-frames would lower.");
            }

            foreach ((long repairs, long errors, double predicted) in point.Tally.Calibration?.Bins.Where(bin => bin.Errors > 0 || bin.Predicted >= 1) ?? [])
            {
                error.WriteLine($"At {point.Point}, of {repairs:N0} repairs with a confidence near {1 - (predicted / repairs):0.0######}, "
                    + $"{errors:N0} were wrong and {predicted:N1} were expected to be.");
            }
        }

        long frames = measured.Sum(point => point.Tally.Frames);
        error.WriteLine($"{frames:N0} frames in {elapsed.TotalSeconds:F2} s, {simulator.Clock.DecodingShare * 100:F0}% of it spent decoding.");
    }

    private int Run(ParseResult parsed)
    {
        Terminal terminal = Terminal.Of(parsed);
        double[] wanted = [.. parsed.GetValue(points)!.Select(point => point + 0.0).Distinct()];
        IExperiment experiment = ReadExperiment(parsed, wanted);

        using ProgressLine progress = new(terminal);
        Simulator simulator = Shard(parsed, length.Apply(parsed, run.Read(parsed, progress)));
        using MeasurementWriter writer = new(output, parsed);
        Stopwatch watch = Stopwatch.StartNew();
        List<Measurement> measured = [];
        foreach (Measurement point in wanted.TakeWhile(_ => !simulator.Interrupt.IsCancellationRequested).Select(point => simulator.Measure(experiment, point)))
        {
            progress.Clear();
            if (point.Tally.Frames > 0)
            {
                measured.Add(point);
                writer.Write(point);
            }
        }

        // An interrupt before the first block must not replace a good file with a bare header.
        if (measured.Count > 0)
        {
            writer.Complete();
            Summarise(measured, simulator, watch.Elapsed, terminal.Error);
        }

        if (simulator.Interrupt.IsCancellationRequested)
        {
            terminal.Error.WriteLine(measured.Count > 0 ? "Interrupted; the frames finished so far are in the results." : "Interrupted before any result.");
            return ExitCode.Interrupted;
        }

        return ExitCode.Success;
    }

    // Every point is tried here, since a bad last one must not surface after hours on the first.
    private IExperiment ReadExperiment(ParseResult parsed, double[] wanted)
    {
        if (product.Read(parsed, TakenByProducts) is var (productCode, options))
        {
            ProductExperiment squared = new(productCode, channel.Read(parsed), options);
            Array.ForEach(wanted, point => squared.Prepare(point));
            return squared;
        }

        BlockCode blockCode = code.Read(parsed);
        Experiment experiment = new(blockCode, channel.Read(parsed), receiver.Read(parsed), radio.Read(parsed));
        Array.ForEach(wanted, point => DecodingOptions.Checked(experiment.At(point).Options, blockCode));
        ChannelOptions.NoteLength(blockCode, Terminal.Of(parsed));
        foreach (string difference in wanted.Select(experiment.DifferenceFromDecode).OfType<string>().Distinct())
        {
            Terminal.Of(parsed).Error.WriteLine(difference);
        }

        return experiment;
    }

    private Simulator Shard(ParseResult parsed, Simulator simulator)
    {
        (int index, int count) = parsed.GetValue(shard) ?? (1, 1);
        return simulator.MaxFrames > (count - 1L) * Simulator.BlockFrames
            ? simulator with { Origin = simulator.Origin with { Shard = index, Shards = count } }
            : throw new UsageException($"--shard deals out blocks of {Simulator.BlockFrames} frames, so {count} shards need --max-frames of at least {count * Simulator.BlockFrames}");
    }
}
