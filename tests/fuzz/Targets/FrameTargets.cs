using System.Text;
using Srgrand.Cli;
using Srgrand.Cli.Decoding;
using Srgrand.Cli.Frames;
using Srgrand.Text;

namespace Srgrand.Fuzz;

internal static class FrameTargets
{
    private static readonly string[] OptionNames =
    [
        "--decoder", "--max-queries", "--max-false-accept", "--max-weight", "--query-rate", "--max-mask-size", "--mask-size", "--mask-only",
        "--class-costs", "--burst-cost", "--flip-cost", "--confidence", "--min-confidence", "--workspace", "--positive-is-one", "--unsigned",
        "--mask-threshold", "--class-thresholds", "--llr-scale", "--gain", "--ebn0", "--amplitude", "--mer", "--classes", "--burst-length",
        "--pin", "--require", "--key", "--first-counter", "--input-format", "--length", "--low-bit-first", "--mirror-bytes", "--format",
    ];

    /// <summary>The first byte chooses the format, and the second the lengths and flags. Reading carries on past bad frames.</summary>
    public static void Frames(byte[] input)
    {
        if (input is not [byte form, byte flags, .. byte[] contents])
        {
            return;
        }

        InputFormat format = (InputFormat)(form % Enum.GetValues<InputFormat>().Length);
        bool varies = (flags & 1) != 0 && format < InputFormat.Packed;
        FrameSyntax syntax = new(varies ? new FrameShape("c", 13, 4093) : new FrameShape("c", 7, 7))
        {
            Format = format,
            Unsigned = (flags & 2) != 0,
            Gain = (flags & 6) == 4 ? 100 : null,
            LowBitFirst = (flags & 8) != 0,
            MirrorBytes = (flags & 8) != 0,
            HardOnly = (flags & 16) != 0 && format is InputFormat.Auto,
        };
        using IFrameReader reader = format >= InputFormat.Packed ? new RawFrameReader(new MemoryStream(contents), "input", syntax) : new TextFrameReader(FuzzTarget.Lines(contents), syntax);
        ReceivedFrame frame = new();
        InputException? fault = null;
        for (int reads = 0; TryRead(reader, frame, syntax, ref fault); reads++)
        {
            FuzzTarget.Expect(reads <= contents.Length, "reading ends");
        }

        if (fault is not null)
        {
            throw fault;
        }
    }

    public static IEnumerable<byte[]> FrameSeeds() =>
    [
        .. FuzzTarget.Texts(
            "\0\0# note\nb0\r\n0xB2,0e\n*b0;\n1011000;0000111\n1,0,1,1,0,0,0\n",
            "\0\0Title\nb0,b1,b2\n-3,5,0,12,-100,7,1\n[-0.5 1e-3 inf 2 3 4 5]\n\"\u22121,5\";2;3;4;5;6;7;\n",
            "\0\u0001time;mask;frame\n1;00 f0;8d:48\n2;;{0x8D, 0x4, 0x40}\n",
            "\0\u0001@0123456789AB8D48;\n8d-48-40\n1010101010101\n",
            "\0\u00020 1 2 3 4 5 6\n0 255 17 200 3 4 5\n9 8 7 6 5 4 3\n",
            "\0\u0004-1.25,2,3,4,5,6,7000\n"),
        [0, 0, .. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes("frame\r\nb0\r\n")],
        [(byte)InputFormat.Unpacked, 8, 1, 0, 1, 1, 0, 0, 0],
        [(byte)InputFormat.Int8, 4, 200, 0, 1, 127, 128, 3, 9],
        [(byte)InputFormat.Float32, 0, .. Enumerable.Range(-3, 7).SelectMany(value => BitConverter.GetBytes(value / 3f))],
    ];

    public static void Values(byte[] input) =>
        FuzzTarget.Expect(KnownBitsOptions.ReadValues(FuzzTarget.Lines(input), 24).All(value => value < 1 << 24), "values fit their field");

    /// <summary>Each line is a letter, which chooses one of decode's options, and its value.</summary>
    public static bool Options(byte[] input)
    {
        string[] lines = Encoding.UTF8.GetString(input).Replace('@', 'a').Split('\n', StringSplitOptions.RemoveEmptyEntries);
        List<string> args = ["decode", "--code", "rlc:16,8", "--max-steps", "5000"];
        foreach (string line in lines)
        {
            string name = OptionNames[line[0] % OptionNames.Length];
            bool isFlag = name is "--mask-only" or "--confidence" or "--positive-is-one" or "--unsigned" or "--low-bit-first" or "--mirror-bytes";
            args.Add(isFlag ? name : $"{name}={(line.Length > 1 ? line[1..] : "0")}");
        }

        using StringWriter error = new();
        using Terminal terminal = new(new MemoryStream("8d41\n8d41,0ff0\n9,2,3,4,5,6,7,8,9,10,11,12,200,14,15,16\n"u8.ToArray()), Stream.Null, error);
        int exitCode = Tool.Run(args, terminal);
        FuzzTarget.Expect(exitCode is ExitCode.Success or ExitCode.BadInput, $"options are taken or refused: {error}");
        return exitCode == ExitCode.Success;
    }

    public static IEnumerable<byte[]> OptionSeeds() => ((string[])
    [
        "--max-queries=2^10 --max-false-accept=0.5 --max-weight=3 --query-rate=0.5 --max-mask-size=12 --mask-size=9 --mask-only",
        "--decoder=graded --class-costs=1,3,9 --class-thresholds=2.5,10 --positive-is-one --format=jsonl",
        "--decoder=graded --ebn0=4 --amplitude=10 --classes=4 --mer=0.01 --min-confidence=0.9",
        "--decoder=burst --ebn0=4 --amplitude=10 --burst-length=3 --low-bit-first --format=table",
        "--decoder=orbgrand1 --confidence --llr-scale=0.1 --gain=20 --mask-threshold=4 --workspace=compact",
        $"--pin=0:4=8 --require=4:8=d4,12 --key={new string('1', 64)} --first-counter=1e3 --length=16 --unsigned",
    ]).Select(line => Encoding.UTF8.GetBytes(string.Concat(line.Split(' ').Select(option => option.Split('=', 2))
        .Select(parts => $"{(char)((2 * OptionNames.Length) + Array.IndexOf(OptionNames, parts[0]))}{parts.ElementAtOrDefault(1)}\n"))));

    private static bool TryRead(IFrameReader reader, ReceivedFrame frame, FrameSyntax syntax, ref InputException? fault)
    {
        try
        {
            bool found = reader.TryRead(frame);
            FuzzTarget.Expect(!found || syntax.Shape.HasBits(frame.BitCount), "a frame has one of the code's lengths");
            FuzzTarget.Expect(!found || !syntax.HardOnly || frame.Kind == FrameKind.Hard, "a message is hard bits");
            return found;
        }
        catch (InputException e)
        {
            fault = e;
            return true;
        }
    }
}
