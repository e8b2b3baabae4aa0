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
        "--column", "--mask-column", "--soft-range", "--split-bytes", "--split-gap",
    ];

    /// <summary>The first byte chooses the format, and the second the lengths and flags. Reading carries on past bad frames.</summary>
    public static void Frames(byte[] input)
    {
        if (input is not [byte form, byte flags, .. byte[] contents])
        {
            return;
        }

        InputFormat format = (InputFormat)(form % Enum.GetValues<InputFormat>().Length);
        bool varies = (flags & 1) != 0 && format is < InputFormat.Packed or > InputFormat.Float32;
        FrameSyntax syntax = new(varies ? new FrameShape("c", 13, 4093) : new FrameShape("c", 7, 7))
        {
            Format = format,
            Unsigned = (flags & 2) != 0,
            Gain = (flags & 6) == 4 ? 100 : null,
            LowBitFirst = (flags & 8) != 0,
            MirrorBytes = (flags & 8) != 0,
            HardOnly = (flags & 16) != 0 && format is InputFormat.Auto,
            Column = (flags & 96) == 32 ? new("--column", "data-") : null,
            SplitGap = (flags & 96) == 64 ? 0.01 : null,
            Range = (flags & 98) == 96 ? SoftRange.Probabilities : null,
            IsCodeword = bytes => bytes[^1] % 2 == 0,
        };
        using InputReader reader = new(new MemoryStream(contents), "input", syntax);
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
            "\0\u0004-1.25,2,3,4,5,6,7000\n",
            "\0\u000100000000  30 31 32 33 34 35 36 37  38 39 61 62 63 64 65 66  |0123456789abcdef|\n*\n00000020  8d 48  |.H|\n00000022\n",
            "\0\u0001I (12) rx: 8d 48 40\n[00:00:01.2] RX len=3: 8d 4 c\n[8d][48]\n{13}8d48\nuint8_t p[2] = {\n 0x8d, // a\n 010 };\n",
            "\0\u0001date,word\n20240302,8d48\n",
            "\0\u00011,8d4840d6\n2,8d4840d7\n",
            "\0!time,data,rest\n1,8d,48,40\n",
            "\0Aname,start_time,data\nrx,0.1,0x8d\nrx,0.101,0x48\n",
            "\0`0.1,0.9,0,1,0.5,0.25,1e-3\n"),
        [0, 1, 0x1A, (byte)'2', .. new byte[7], 0x1A, 0x1A, .. new byte[6]],
        [0, 1, .. Convert.FromHexString("d4c3b2a1020004000000000000000000ffff0000c3000000" + "00000000000000000200000002000000" + "8d48")],
        [0, 1, .. Convert.FromHexString("0a0d0d0a1c0000004d3c2b1a01000000ffffffffffffffff1c000000" + "0100000014000000c30000000000000014000000"
            + "0600000024000000000000000000000000000000020000000200000" + "08d48000024000000")],
        [0, 0, 0x93, .. "NUMPY\u0001\0:\0{'descr': '|i1', 'fortran_order': True, 'shape': (2, 7), }"u8, .. Enumerable.Range(250, 14).Select(value => (byte)value)],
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

    private static bool TryRead(InputReader reader, ReceivedFrame frame, FrameSyntax syntax, ref InputException? fault)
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
