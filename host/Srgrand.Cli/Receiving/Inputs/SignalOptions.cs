using System.CommandLine;
using Srgrand.Cli.Frames;
using Srgrand.Cli.Frames.Tables;
using Srgrand.Radio;
using Srgrand.Text;

namespace Srgrand.Cli.Receiving.Inputs;

/// <summary>Where <c>receive</c> reads from, and in what form.</summary>
internal sealed class SignalOptions
{
    private readonly AudioOptions audio = new();
    private readonly Argument<string?> file =
        Options.Operand("FILE", "A recording, raw symbols, or a packet a line. Default: standard input.");

    private readonly Option<SignalFormat?> format = Options.Choice<SignalFormat>("--input-format",
        "auto (the default) knows WAV and text. Raw samples: audio, iq. Raw symbols: packed, unpacked (a bit a byte), "
        + "int8, int16, float32. A packet a line: hex, bits, soft, decimal.", "FORM");

    private readonly Option<bool> positiveIsOne =
        Options.Flag("--positive-is-one", "A positive soft value means 1, as in GNU Radio.");

    private readonly Option<bool> unsigned =
        Options.Flag("--unsigned", "Soft values run from 0, a certain 0, to 255, a certain 1.");

    private readonly Option<bool> mirrorBytes =
        Options.Flag("--mirror-bytes", "Each byte of hex or packed input has its bits in reverse order.");

    private readonly Option<ColumnChoice?> column = ColumnChoice.CreateOption();

    private readonly Option<bool> keepGoing =
        Options.Flag("--keep-going", "Report bad lines and carry on. The exit status is still 2.");

    private readonly Option<double?> gain = Options.Real("--gain", "G",
        "Multiply soft values by this, in place of the automatic scaling to signed bytes.",
        "a number above 0", value => value > 0);

    public void AddTo(Command command)
    {
        command.Add(file);
        command.Add(format);
        audio.AddTo(command);
        Array.ForEach<Option>([positiveIsOne, unsigned, gain, mirrorBytes, column, keepGoing], command.Add);
    }

    public SignalStream OpenStream(ParseResult parsed, string? outputPath, CancellationToken interrupt)
    {
        Terminal terminal = Terminal.Of(parsed);
        if (parsed.GetValue(file) is not (string path and not "-"))
        {
            if (terminal.IsInputInteractive)
            {
                terminal.Error.WriteLine(
                    "Waiting for packets in hex, one a line. To receive a recording, name its file.");
            }

            return new SignalStream(terminal.InputStream, "standard input", interrupt);
        }

        return File.Exists(path) && File.Exists(outputPath) && FinalPath(path) == FinalPath(outputPath)
            ? throw new UsageException($"--output would replace the input, {path}; choose another name")
            : new SignalStream(InputFile.Open(path), path, interrupt);
    }

    /// <summary>This waits for the input's first bytes.</summary>
    public SignalSource OpenSource(
        ParseResult parsed, SignalStream stream, RadioProtocol protocol, FrameReceiverOptions limits, TextWriter report)
    {
        SignalFormat form = parsed.GetValue(format) is { } given and not SignalFormat.Auto
            ? given
            : Recognise(parsed, stream, protocol);
        RefuseIdleOptions(parsed, form, stream.Name);
        if (form >= SignalFormat.Wav)
        {
            return audio.Open(parsed, stream, form, protocol, limits, report);
        }

        SymbolSyntax syntax = new((InputFormat)form)
        {
            PositiveIsOne = parsed.GetValue(positiveIsOne),
            Unsigned = parsed.GetValue(unsigned),
            MirrorBytes = parsed.GetValue(mirrorBytes),
            Gain = parsed.GetValue(gain),
            Column = parsed.GetValue(column),
            Baud = parsed.GetValue(audio.Baud),
        };
        return form >= SignalFormat.Packed
            ? new RawSymbolSource(stream, syntax, new FrameReceiver(protocol, limits))
            : PacketLineSource.Open(stream, syntax, protocol, limits, Terminal.Of(parsed), parsed.GetValue(keepGoing));
    }

    private static string FinalPath(string path) =>
        File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);

    private static bool IsGiven(ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>Returns <see cref="SignalFormat.Auto"/> for text, whose reader tells each line's form.</summary>
    private SignalFormat Recognise(ParseResult parsed, SignalStream stream, RadioProtocol protocol)
    {
        if (FileKinds.Foreign(stream.Start) is string foreign)
        {
            throw new InputException(
                stream.Name, $"this is {foreign}, which is not read here; convert it to WAV, as sox does");
        }

        SignalFormat samples = protocol.Framing == RadioFraming.ModeS ? SignalFormat.Iq : SignalFormat.Audio;
        return Path.GetExtension(stream.Name).ToLowerInvariant() switch
        {
            _ when SampleReader.IsWav(stream.Start) => SignalFormat.Wav,
            ".cu8" => SignalFormat.Iq,
            _ when audio.OfRawSamples.Any(option => IsGiven(parsed, option)) => samples,
            ".wav" => SignalFormat.Wav,
            ".i8" => SignalFormat.Int8,
            _ when FileKinds.IsText(stream.Start) => SignalFormat.Auto,
            _ when stream.Start.IsEmpty => protocol.Framing == RadioFraming.Hdlc ? samples : SignalFormat.Auto,

            // This is rtl_fm or rtl_sdr at the other end of a pipe. Of a file, nothing so likely can be said.
            _ when parsed.GetValue(file) is null or "-" || stream.IsLive => samples,
            _ => throw new InputException(stream.Name,
                "neither WAV nor text; for raw samples give --rate, and for raw symbols --input-format, such as int8"),
        };
    }

    /// <summary>An option that does nothing means that the input is not being read as the user thinks.</summary>
    private void RefuseIdleOptions(ParseResult parsed, SignalFormat form, string name)
    {
        Option[] soft = [positiveIsOne, unsigned, gain];
        Option[] demodulation = [audio.ModulationOption, audio.Baud];
        Option[] all = [.. soft, .. demodulation, .. audio.OfRawSamples, audio.Channel, mirrorBytes, column, keepGoing];
        Option[] used = form switch
        {
            SignalFormat.Wav => [.. demodulation, audio.Channel],
            SignalFormat.Audio or SignalFormat.Iq => [.. demodulation, .. audio.OfRawSamples],
            SignalFormat.Packed => [audio.Baud, mirrorBytes],
            SignalFormat.Unpacked => [audio.Baud],
            SignalFormat.Int8 => [audio.Baud, .. soft],
            SignalFormat.Int16 or SignalFormat.Float32 => [audio.Baud, positiveIsOne, gain],
            _ => [.. soft, mirrorBytes, column, keepGoing],
        };
        if (all.Except(used).FirstOrDefault(option => IsGiven(parsed, option)) is { } idle)
        {
            string readAs = form switch
            {
                SignalFormat.Wav => "WAV",
                > SignalFormat.Wav => "raw samples",
                >= SignalFormat.Packed => $"{Options.NameOf(form)} symbols",
                _ => "text",
            };
            string advice = form == SignalFormat.Wav ? "leave it out"
                : audio.OfRawSamples.Contains(idle) ? "for raw samples, give --input-format audio or iq"
                : "leave it out, or give the --input-format that it is for";
            throw new UsageException($"{idle.Name} has no meaning for {name}, which is read as {readAs}; {advice}");
        }

        if (parsed.GetValue(unsigned) && (parsed.GetValue(positiveIsOne) || IsGiven(parsed, gain)))
        {
            throw new UsageException("--unsigned fixes the sign and the scale; leave out --positive-is-one and --gain");
        }
    }
}
