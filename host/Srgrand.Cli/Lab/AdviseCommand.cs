using System.CommandLine;
using Srgrand.Cli.Codes;
using Srgrand.Cli.Output;
using Srgrand.Lab.Advice;
using Srgrand.Lab.Channels;
using Srgrand.Lab.Simulation;

namespace Srgrand.Cli.Lab;

internal sealed class AdviseCommand : Command
{
    private const double DefaultFalseAccept = 1e-3;
    private const double DefaultAmplitude = 64;

    private readonly CodeOptions code = new();
    private readonly ChannelOptions channel = new();
    private readonly Option<double?> point = Cli.Options.Real("--point", "X", ChannelOptions.PointMeaning, "one number", _ => true);
    private readonly Option<double?> maxFalseAccept = Cli.Options.Real("--max-false-accept", "P",
        $"The most that pure noise may pass as a frame. Default: {DefaultFalseAccept}.", "a probability above 0 and up to 1", p => p is > 0 and <= 1);

    private readonly Option<ulong?> maxQueries = Cli.Options.Count("--max-queries", "N",
        "The most guesses a frame that the receiver has time for. Default: 2^24.", 1);
    private readonly Option<double?> amplitude = Cli.Options.Real("--amplitude", "A",
        $"The receiver's soft value for a noiseless bit, which thresholds are scaled to. Default: {DefaultAmplitude}.", "a number from 4 to 32767", value =>
        value is >= 4 and <= short.MaxValue);

    private readonly LengthOptions length = new(defaultErrors: 200, defaultFrames: 500_000);
    private readonly RunOptions run = new();
    private readonly Option<OutputFormat?> format = Cli.Options.Choice<OutputFormat>("--format", "Print a row for each decoder tried, in place of the report.");

    public AdviseCommand()
        : base("advise", "Choose the decoder, mask rule, budget and workspace for a code and a channel.")
    {
        point.Required = true;
        code.AddTo(this);
        channel.AddTo(this);
        Array.ForEach<Option>([point, maxFalseAccept, maxQueries, amplitude], Add);
        length.AddTo(this);
        run.AddTo(this);
        Add(format);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        Terminal terminal = Terminal.Of(parsed);
        BlockCode blockCode = code.Read(parsed);
        ChannelModel model = channel.Read(parsed);
        Adviser adviser =
            new(blockCode, model, parsed.GetValue(maxFalseAccept) ?? DefaultFalseAccept, parsed.GetValue(maxQueries) ?? Receiver.DefaultMaxQueries);
        ChannelOptions.NoteLength(blockCode, terminal);
        using ProgressLine progress = new(terminal);
        Simulator simulator = length.Apply(parsed, run.Read(parsed, progress));
        Recommendation advice = adviser.Advise(simulator, parsed.GetValue(point)!.Value, parsed.GetValue(amplitude) ?? DefaultAmplitude);
        progress.Clear();
        if (parsed.GetValue(format) is OutputFormat rows)
        {
            advice.ToTable().WriteTo(columns => new RowWriter(new Destination(terminal, null), rows, columns));
        }
        else
        {
            AdviceReport.Write(advice, terminal.Output);
        }
    }
}
