namespace Srgrand.Cli.Frames.Binary;

/// <summary>A classic capture: a header of 24 bytes, and 16 before each packet, in the writer's byte order.</summary>
internal static class Pcap
{
    public const int LargestRecord = 1 << 24;
    public const string CutOff = "the capture is cut off here";
    public const string Damaged = "the capture is damaged here, so nothing after it can be read";

    private const uint DeclaresCheck = 0x04000000;

    public static IEnumerable<Find> Read(ByteSource source)
    {
        if (source.Take(24) is not byte[] header || Signatures.FormatOf(header) != InputFormat.Pcap)
        {
            yield return new(1) { Fault = "the input does not start with a whole pcap or pcapng header" };
            yield break;
        }

        uint Word(byte[] bytes, int at) => ByteSource.Number(bytes.AsSpan(at, 4), isBigEndian: header[0] == 0xA1);

        uint type = Word(header, 20);
        CaptureLink link = new(type & 0xFFFF, (type & DeclaresCheck) != 0 && type >> 28 > 0);
        for (long number = 1; !source.IsAtEnd; number++)
        {
            byte[]? record = source.Take(16);
            bool isDamaged = record is not null && Word(record, 8) > LargestRecord;
            if (record is null || isDamaged || source.Take((int)Word(record, 8)) is not byte[] packet)
            {
                yield return new(number) { Fault = isDamaged ? Damaged : CutOff };
                yield break;
            }

            yield return link.FrameIn(number, packet, Word(record, 12));
        }
    }
}
