namespace Srgrand.Cli.Frames.Binary;

/// <summary>The first bytes of the binary formats.</summary>
internal static class Signatures
{
    private const int Any = -1;

    private static readonly int[] Pcapng = [0x0A, 0x0D, 0x0D, 0x0A, Any, Any, Any, Any, Any, Any, Any, Any];

    private static readonly int[][] Wav =
        [.. ((string[])["RIFF", "RF64", "BW64"]).Select(name => $"{name}????WAVE".Select(letter => letter == '?' ? Any : letter).ToArray())];

    private static readonly (InputFormat Format, int[] Start)[] Formats =
    [
        (InputFormat.Npy, [0x93, 'N', 'U', 'M', 'P', 'Y']),
        (InputFormat.Pcap, [.. Pcapng[..8], 0x4D, 0x3C, 0x2B, 0x1A]),
        (InputFormat.Pcap, [.. Pcapng[..8], 0x1A, 0x2B, 0x3C, 0x4D]),
        (InputFormat.Pcap, [Any, Any, 0xB2, 0xA1, 2, 0, 4, 0]),
        (InputFormat.Pcap, [0xA1, 0xB2, Any, Any, 0, 2, 0, 4]),
        .. "12345".Select(kind => (InputFormat.Beast, new[] { 0x1A, kind })),
    ];

    /// <summary>Reads only while a signature is still possible. The stream that it returns starts at the first byte again.</summary>
    public static (byte[] Start, Stream Whole) Peek(Stream stream)
    {
        byte[] start = [];
        while (Formats.Select(known => known.Start).Concat(Wav).Any(known => start.Length < known.Length && Agree(start, known))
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

    public static bool IsPcapng(byte[] start) => Has(start, Pcapng);

    private static bool Has(byte[] start, int[] signature) => start.Length >= signature.Length && Agree(start, signature);

    // The first byte of a little-endian pcap tells microseconds from nanoseconds.
    private static bool Agree(byte[] start, int[] signature) =>
        start.Zip(signature).All(pair => pair.Second == Any || pair.First == pair.Second)
        && (signature[0] != Any || start is [] or [0xD4 or 0x4D, ..]);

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
