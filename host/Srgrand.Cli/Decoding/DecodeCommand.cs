using System.CommandLine;
using Srgrand.Cli.Codes;
using Srgrand.Cli.Device;
using Srgrand.Cli.Frames;
using Srgrand.Cli.Output;
using Srgrand.Cli.Products;

namespace Srgrand.Cli.Decoding;

internal sealed class DecodeCommand : Command
{
    private readonly CodeOptions codeOptions = new();
    private readonly DecodingOptions decoding = new();
    private readonly SoftOptions soft = new();
    private readonly SoftOutputFlags softOutput = new();
    private readonly RadioOptions radio = new(simulates: false);
    private readonly KnownBitsOptions knownBits = new();
    private readonly ProductOptions product = new();
    private readonly KeyOptions key = new();
    private readonly PortOptions port = new("Decode on a device");
    private readonly InputOptions input = new(readsMessages: false);
    private readonly OutputOptions output = new();
    private readonly Option<bool> steps = Cli.Options.Flag("--steps", "Add a column with each frame's work, in word operations.");
    private readonly Option<bool> quiet = Cli.Options.Flag("--quiet", "Leave out the summary.");

    public DecodeCommand()
        : base("decode", "Repair frames. Results go to standard output, and a summary to standard error.")
    {
        codeOptions.AddTo(this);
        decoding.AddTo(this);
        soft.AddTo(this);
        softOutput.AddTo(this);
        radio.AddTo(this);
        knownBits.AddTo(this);
        product.AddTo(this);
        key.AddTo(this);
        port.AddTo(this);
        input.AddTo(this);
        output.AddTo(this);
        Add(steps);
        Add(quiet);
        SetAction(parsed => product.Read(parsed, ProductDecoding.Taken) is var (code, options)
            ? new ProductDecoding(parsed, code, options).Run(input, soft, output)
            : Run(parsed));
    }

    private int Run(ParseResult parsed)
    {
        (DecoderSetup setup, DecoderSetup? afterGain, FrameSyntax syntax) = ReadSetup(parsed);
        SoftColumns? softColumns = softOutput.Read(parsed, setup, port.AreGiven(parsed));
        DecodeSummary summary = new(setup, syntax.Copies);
        ConventionCheck conventions = new(setup, syntax);
        using FrameFeed feed = input.Open(parsed, syntax, output.PathOf(parsed),
            reader => syntax.Copies > 1 ? new CopiesReader(reader, setup.Code, setup.Options, syntax) : reader);
        using RowWriter rows = output.Open(
            parsed, [.. ResultPrinter.Columns(setup.Options, parsed.GetValue(steps)), .. softColumns?.Names ?? []]);
        RepairWarnings warnings = new(setup.Code, warning =>
        {
            rows.Flush();
            Terminal.Of(parsed).Warn(warning);
        });
        warnings.Check(setup.Options);
        ResultPrinter printer = new(rows, setup, parsed.GetValue(steps), summary, warnings, softColumns);
        IFrameDecoder decoder = Open(parsed, setup, printer.Print, softColumns);
        feed.ShowResults = () =>
        {
            decoder.Drain();
            rows.Flush();
        };

        try
        {
            for (ReceivedFrame frame = new(); feed.TryRead(frame);)
            {
                if (frame.HasGain && afterGain is not null)
                {
                    decoder.Drain();
                    decoder.Dispose();
                    (decoder, afterGain) = (Open(parsed, afterGain, printer.Print, softColumns), null);
                }

                conventions.Add(frame);
                summary.Notice(frame);
                printer.Expect(frame.Number);
                decoder.Submit(frame);
            }

            decoder.Drain();
        }
        catch (Exception) when (!rows.Destination.HasFailed)
        {
            // The input broke, or a device stopped answering. What was decoded is kept.
            rows.Flush();
            rows.Destination.Finish(isWhole: false);
            throw;
        }
        finally
        {
            decoder.Dispose();
        }

        rows.Flush();
        rows.Destination.Finish(feed.ReachedEnd);
        if (!parsed.GetValue(quiet))
        {
            IEnumerable<string> counts = summary.Total > 0 || feed.ReachedEnd ? summary.Lines() : [];
            counts = counts.Concat(softColumns?.Notes ?? []);
            string[] report = [.. feed.Notes, .. IdleOptions(parsed, setup, conventions), .. counts, .. conventions.Hints(summary.FewAreClean)];
            Array.ForEach(report, Terminal.Of(parsed).Error.WriteLine);
        }

        return feed.ExitCode;
    }

    private IEnumerable<string> IdleOptions(ParseResult parsed, DecoderSetup setup, ConventionCheck conventions)
    {
        string?[] needSoft =
        [
            setup.Options.Order is PatternOrder.Orbgrand or PatternOrder.Orbgrand1 or PatternOrder.Sgrand ? $"--decoder {decoding.DecoderName(parsed)}" : null,
            setup.Options.MaskSize is null ? null : "--mask-size",
            setup.Options.MaskThreshold is null ? null : "a mask threshold",
            setup.Options.PositiveIsOne ? "--positive-is-one" : null,
            setup.Options.ByteSoftBits ? "--unsigned" : null,
        ];
        return conventions.SawOnlyHardFrames ? needSoft.OfType<string>().Select(option => $"Note: {option} needs soft values, and the input had none.") : [];
    }

    private IFrameDecoder Open(ParseResult parsed, DecoderSetup setup, ResultSink sink, SoftColumns? softColumns) =>
        port.AreGiven(parsed)
            ? new PortDecoder(port.Connect(parsed), setup, sink)
            : new LocalDecoder(setup, sink, softColumns);

    /// <summary>Where the gain waits, there is a second setup, whose thresholds are multiplied by it.</summary>
    private (DecoderSetup First, DecoderSetup? AfterGain, FrameSyntax Syntax) ReadSetup(ParseResult parsed)
    {
        BlockCode code = codeOptions.Read(parsed);
        DecoderOptions options = decoding.Read(parsed);
        DecoderSetup setup = new(code, options)
        {
            Pins = knownBits.ReadPins(parsed, code),
            Field = knownBits.ReadField(parsed, code),
            Key = key.Read(parsed, code),
        };
        FrameShape shape = LongFrames.ShapeOf(setup, port.AreGiven(parsed), soft.HasLlrScale(parsed));
        FrameSyntax syntax = soft.Read(parsed, radio.Read(parsed, input.ReadSyntax(parsed, code, shape)));
        options = options with { LowBitFirst = syntax.LowBitFirst };
        setup = setup with { Options = soft.Read(parsed, code, options, syntax.Gain ?? 1, syntax.Copies) };
        if (setup.Key is not null && syntax.Copies > 1)
        {
            throw new UsageException("--copies cannot be used with --key, under which each frame has its own code");
        }

        return syntax.GainWaits
            ? (setup with { Options = soft.Read(parsed, code, options, 1, syntax.Copies) }, setup, syntax)
            : (setup, null, syntax);
    }
}
