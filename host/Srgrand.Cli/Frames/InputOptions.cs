using System.CommandLine;
using Srgrand.Cli.Decoding;
using Srgrand.Cli.Frames.Tables;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>Where <c>encode</c> and <c>decode</c> read from, and in what form.</summary>
internal sealed class InputOptions(bool readsMessages)
{
    private static readonly TimeSpan PatienceAfterInterrupt = TimeSpan.FromSeconds(2);

    private readonly Argument<string?> file = Options.Operand("FILE", readsMessages
        ? "One message a line, as hex or bits. Default: standard input."
        : "One frame a line as HEX, HEX,MASK, bits or soft values, or a table, log, dump or capture. Default: standard input.");

    private readonly Option<InputFormat?> format = Options.Choice<InputFormat>("--input-format",
        "Text: auto (the default), hex, bits, soft, decimal (bytes). Raw binary: packed, unpacked (a bit a byte), int8, int16, float32. "
        + "Known without being named: npy, pcap, beast.", "FORM");

    private readonly Option<int?> length = Options.Whole("--length", "BITS",
        $"The length of every {(readsMessages ? "message" : "frame")}. Raw binary needs it where the code's length varies.", 1, ReceivedFrame.MaxBits);

    private readonly Option<ColumnChoice?> column = ColumnChoice.CreateOption();
    private readonly Option<ColumnChoice?> maskColumn = Options.Create("--mask-column", "COLUMN", "The column of masks, or of flags, by name or number.",
        "a name or a number from 1", text => ColumnChoice.Parse("--mask-column", text) is { } choice && (choice.In([]) is null || CellLooks.IsCounter(choice.Text)) ? choice : null);

    private readonly Option<int?> splitBytes = Options.Whole("--split-bytes", "N", "Each row is a byte, as from a logic analyser, and N rows are a frame.", 1, ReceivedFrame.MaxBytes);
    private readonly Option<double?> splitGap = Options.Real("--split-gap", "SECONDS",
        "Each row is a byte with its time, and a longer wait than this starts a new frame.", "seconds above 0", gap => gap > 0);

    private readonly Option<bool> stm32Words = Options.Flag(WordOrder.Option, "The bytes are as in an STM32's memory, whose CRC unit takes each 32-bit word from its last byte.");
    private readonly Option<bool> lowBitFirst = Options.Flag("--low-bit-first", "Bits and soft values are in the order of a link that sends each byte's low bit first.");
    private readonly Option<bool> mirrorBytes = Options.Flag("--mirror-bytes", "Each byte of hex or packed input has its bits in reverse order.");
    private readonly Option<bool> keepGoing = Options.Flag("--keep-going", "Report bad lines and carry on. The exit status is still 2.");

    public static FrameShape ShapeOf(BlockCode code, bool ofMessages)
    {
        int checks = ofMessages ? 0 : code.CheckBits;
        int longest = code.MessageLength + checks;
        int shortest = code.HasVaryingLength ? checks + (code.OnlyShortMessageLength ?? 8) : longest;
        return new FrameShape(ofMessages ? $"a message of {code.Spec}" : code.Spec, shortest, longest, code.OnlyShortMessageLength is null ? 8 : longest - shortest);
    }

    public void AddTo(Command command)
    {
        command.Add(file);
        Array.ForEach<Option>([format, length, column, .. readsMessages ? [] : new Option[] { maskColumn }, splitBytes, splitGap], command.Add);
        Array.ForEach<Option>([lowBitFirst, mirrorBytes, stm32Words, keepGoing], command.Add);
    }

    /// <summary>The shape is the code's own, unless another is given.</summary>
    public FrameSyntax ReadSyntax(ParseResult parsed, BlockCode code, FrameShape? shape = null)
    {
        shape ??= ShapeOf(code, readsMessages);
        if (parsed.GetValue(length) is int bits)
        {
            shape = shape.HasBits(bits) ? new FrameShape($"--length {bits}", bits, bits) : throw new UsageException($"--length is {shape.WrongBits(bits, "bit")}");
        }

        InputFormat form = parsed.GetValue(format) ?? InputFormat.Auto;
        if (readsMessages && form is InputFormat.Soft or InputFormat.Int8 or InputFormat.Int16 or InputFormat.Float32)
        {
            throw new UsageException($"--input-format {Options.NameOf(form)} is for soft values; messages are bytes or bits");
        }

        FrameSyntax syntax = new(shape)
        {
            Format = form,
            HardOnly = readsMessages,
            LowBitFirst = parsed.GetValue(lowBitFirst),
            MirrorBytes = parsed.GetValue(mirrorBytes),
            Stm32Words = parsed.GetValue(stm32Words),
            Column = parsed.GetValue(column),
            MaskColumn = parsed.GetValue(maskColumn),
            SplitBytes = parsed.GetValue(splitBytes),
            SplitGap = parsed.GetValue(splitGap),
            IsCodeword = readsMessages ? null : bytes => LongFrames.IsCodeword(code, bytes),
        };
        if (syntax.SplitsRows && syntax.MaskColumn is not null)
        {
            throw new UsageException("--mask-column cannot be used where each row is one byte");
        }

        return syntax.IsRaw && shape.Varies
            ? throw new UsageException($"raw binary does not show where a frame ends, and the length of {code.Spec} varies; give --length in bits")
            : syntax;
    }

    public FrameFeed Open(
        ParseResult parsed, FrameSyntax syntax, string? outputPath, Func<IFrameReader, IFrameReader>? wrap = null)
    {
        if (parsed.GetValue(file) is string source && File.Exists(source) && File.Exists(outputPath) && FinalPath(source) == FinalPath(outputPath))
        {
            throw new UsageException($"--output would replace the input, {source}; choose another name");
        }

        Terminal terminal = Terminal.Of(parsed);
        (Stream stream, string name) = parsed.GetValue(file) is string path and not "-" ? (InputFile.Open(path), path) : (terminal.InputStream, "standard input");
        if (stream == terminal.InputStream && terminal.IsInputInteractive)
        {
            terminal.Error.WriteLine($"Type one {(readsMessages ? "message" : "frame")} a line. End with {(OperatingSystem.IsWindows() ? "Ctrl-Z" : "Ctrl-D")}.");
        }

        CancellationToken interrupt = terminal.CatchInterrupt(PatienceAfterInterrupt);
        stream = stream.CanSeek ? stream : new InterruptibleStream(stream, interrupt);
        InputReader reader = new(stream, name, syntax);
        return new FrameFeed(wrap?.Invoke(reader) ?? reader, name, terminal, parsed.GetValue(keepGoing), interrupt) { Watch = new(syntax) };
    }

    private static string FinalPath(string path) => File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
