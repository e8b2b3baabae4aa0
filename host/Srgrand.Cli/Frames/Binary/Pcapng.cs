namespace Srgrand.Cli.Frames.Binary;

/// <summary>A pcapng capture: blocks of a kind, a length, a body and the length again. Each section has its own byte order.</summary>
internal sealed class Pcapng(ByteSource source)
{
    private const uint Section = 0x0A0D0D0A;
    private const uint Interface = 1;
    private const uint OldPacket = 2;
    private const uint SimplePacket = 3;
    private const uint EnhancedPacket = 6;
    private const uint CheckLengthOption = 13;

    private readonly List<CaptureLink> links = [];
    private bool isBigEndian;

    public IEnumerable<Find> Read()
    {
        for (long number = 1; !source.IsAtEnd;)
        {
            if (ReadBlock(out byte[] block) is string fault)
            {
                yield return new(number) { Fault = fault };
                yield break;
            }

            uint kind = Number(block, 0);
            if (kind == Section)
            {
                links.Clear();
            }
            else if (kind == Interface)
            {
                links.Add(new CaptureLink(Number(block, 8, 2), DeclaresCheck(block)));
            }
            else if (kind is OldPacket or SimplePacket or EnhancedPacket)
            {
                yield return PacketIn(block, kind, number++);
            }
        }
    }

    private uint Number(byte[] block, int at, int size = 4) => at + size > block.Length ? 0 : ByteSource.Number(block.AsSpan(at, size), isBigEndian);

    private string? ReadBlock(out byte[] block)
    {
        block = source.Take(12) ?? [];
        isBigEndian = Number(block, 0) == Section ? block[8] == 0x1A : isBigEndian;
        uint length = Number(block, 4);
        if (block is not [] && (length is < 12 or > Pcap.LargestRecord || length % 4 != 0))
        {
            return Pcap.Damaged;
        }

        block = block is not [] && source.Take((int)length - 12) is byte[] rest ? [.. block, .. rest] : [];
        return block is [] ? Pcap.CutOff : Number(block, block.Length - 4) == length ? null : Pcap.Damaged;
    }

    private bool DeclaresCheck(byte[] block)
    {
        for (int at = 16; at + 8 < block.Length; at += 4 + (((int)Number(block, at + 2, 2) + 3) & ~3))
        {
            if (Number(block, at, 2) == CheckLengthOption)
            {
                return block[at + 4] > 0;
            }
        }

        return false;
    }

    private Find PacketIn(byte[] block, uint kind, long number)
    {
        (uint link, int start, long captured, uint sent) = kind == SimplePacket
            ? (0u, 12, Math.Min(Number(block, 8), block.Length - 16), Number(block, 8))
            : (Number(block, 8, kind == OldPacket ? 2 : 4), 28, Number(block, 20), Number(block, 24));
        return link >= links.Count || captured < 0 || start + captured > block.Length - 4
            ? new(number) { Fault = "the packet's block is damaged" }
            : links[(int)link].FrameIn(number, block[start..(start + (int)captured)], sent);
    }
}
