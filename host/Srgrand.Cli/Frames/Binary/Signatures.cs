namespace Srgrand.Cli.Frames.Binary;

/// <summary>The first bytes of the binary formats.</summary>
internal static class Signatures
{
    // Each character of a signature is a byte, and '?' is any byte.
    private const string Pcapng = "\n\r\r\n????";

    private static readonly (InputFormat Format, string Start)[] Formats =
    [
        (InputFormat.Npy, "\u0093NUMPY"),
        (InputFormat.Pcap, Pcapng + "\u004d\u003c\u002b\u001a"),
        (InputFormat.Pcap, Pcapng + "\u001a\u002b\u003c\u004d"),

        // Little-endian in microseconds and in nanoseconds, and big-endian in either.
        (InputFormat.Pcap, "\u00d4?\u00b2\u00a1\u0002\0\u0004\0"),
        (InputFormat.Pcap, "\u004d?\u00b2\u00a1\u0002\0\u0004\0"),
        (InputFormat.Pcap, "\u00a1\u00b2??\0\u0002\0\u0004"),
        .. "12345".Select(kind => (InputFormat.Beast, $"\u001a{kind}")),
    ];

    private static readonly string[] Wav = ["RIFF????WAVE", "RF64????WAVE", "BW64????WAVE"];
    private static readonly string[] All = [.. Formats.Select(known => known.Start), .. Wav];

    /// <summary>Reads only while a signature is still possible. The stream that it returns starts at the first byte again.</summary>
    public static (byte[] Start, Stream Whole) Peek(Stream stream)
    {
        byte[] start = [];
        while (Array.Exists(All, known => start.Length < known.Length && Agree(start, known))
            && stream.ReadByte() is >= 0 and int next)
        {
            start = [.. start, (byte)next];
        }

        if (!stream.CanSeek)
        {
            return (start, new Rewound(start, stream));
        }

        stream.Position -= start.Length;
        return (start, stream);
    }

    public static InputFormat? FormatOf(byte[] start) =>
        Formats.Where(known => Has(start, known.Start)).Select(known => (InputFormat?)known.Format).FirstOrDefault();

    public static bool IsWav(byte[] start) => Wav.Any(known => Has(start, known));

    public static bool IsPcapng(byte[] start) => Has(start, Pcapng + "????");

    private static bool Has(byte[] start, string signature) => start.Length >= signature.Length && Agree(start, signature);

    private static bool Agree(byte[] start, string signature) =>
        start.Zip(signature).All(pair => pair.Second == '?' || pair.First == pair.Second);

    private sealed class Rewound(byte[] start, Stream rest) : ForwardStream(rest)
    {
        private int given;

        public override int Read(Span<byte> buffer)
        {
            int count = Math.Min(buffer.Length, start.Length - given);
            start.AsSpan(given, count).CopyTo(buffer);
            given += count;
            return count > 0 ? count : Source.Read(buffer);
        }
    }
}
