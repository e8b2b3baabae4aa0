namespace Srgrand.Cli.Frames.Binary;

/// <summary>Finds the part of a captured packet that its check covers.</summary>
/// <param name="Type">The number in tcpdump.org's list of link types.</param>
/// <param name="DeclaresCheck">The capture says that packets end in their check, as Ethernet's may.</param>
internal sealed record CaptureLink(uint Type, bool DeclaresCheck)
{
    private const uint Radiotap = 127;
    private const uint FirstPrivate = 147;
    private const uint LastPrivate = 162;
    private const uint Ppi = 192;
    private const uint Ieee802154 = 195;
    private const uint Ieee802154Phy = 215;
    private const uint Ble = 251;
    private const uint BleWithHeader = 256;
    private const uint NordicBle = 272;
    private const uint Ieee802154Tap = 283;
    private const int AccessAddress = 4;
    private const int CodedPhy = 2;

    public Find FrameIn(long number, byte[] packet, uint sent)
    {
        int? start = StartIn(packet);
        return new Find(number)
        {
            Fault = packet.Length < sent ? $"only {packet.Length} of its {sent} bytes were captured, so its check is missing"
                : start is null ? $"link type {Type} does not give this packet as sent with its check, so it cannot be repaired"
                : start > packet.Length ? $"{Counted.Of(packet.Length, "byte")} are too few for the header of link type {Type}"
                : null,
            Bytes = start <= packet.Length ? packet[start.Value..] : null,
        };
    }

    private static int Field(byte[] packet, int at, int size) =>
        at + size > packet.Length ? 0 : (int)ByteSource.Number(packet.AsSpan(at, size), isBigEndian: false);

    // The header's entries each have a kind, a length and a padded value. Kind 0 gives the size of the check.
    private static bool TapHasCheck(byte[] packet)
    {
        int at = 4;
        while (at < Field(packet, 2, 2) && Field(packet, at, 2) != 0)
        {
            at += 4 + ((Field(packet, at + 2, 2) + 3) & ~3);
        }

        return at < Field(packet, 2, 2) && Field(packet, at + 4, 1) != 0;
    }

    // The flags follow the words that list the fields, and an aligned timestamp. 0x10 is a check, and 0x20 is padding.
    private static bool RadiotapHasCheck(byte[] packet)
    {
        int at = 8;
        while (Field(packet, at - 4, 4) < 0)
        {
            at += 4;
        }

        int present = Field(packet, 4, 1);
        return (present & 2) != 0 && (Field(packet, (present & 1) != 0 ? ((at + 7) & ~7) + 8 : at, 1) & 0x30) == 0x10;
    }

    private int? StartIn(byte[] packet) => Type switch
    {
        Ieee802154 or (>= FirstPrivate and <= LastPrivate) => 0,

        // After the preamble, the delimiter and the length.
        Ieee802154Phy => 6,
        Ieee802154Tap => TapHasCheck(packet) ? Field(packet, 2, 2) : null,
        Radiotap => RadiotapHasCheck(packet) ? Field(packet, 2, 2) : null,
        Ble => AccessAddress,

        // It must be dewhitened and not decrypted. The coded PHY has one more byte after the address.
        BleWithHeader => (Field(packet, 8, 1) & 9) == 1 ? 10 + AccessAddress + (Field(packet, 8, 2) >> 14 == CodedPhy ? 1 : 0) : null,
        NordicBle => Field(packet, 6, 1) is 2 or 6 && (Field(packet, 8, 1) & 0x0C) != 0x0C
            ? 7 + Field(packet, 7, 1) + AccessAddress + ((Field(packet, 8, 1) >> 4 & 7) == CodedPhy ? 1 : 0)
            : null,

        // Ubertooth's Bluetooth LE, whose first field has the number 30006.
        Ppi => Field(packet, 8, 2) == 30006 ? Field(packet, 2, 2) + AccessAddress : null,
        _ => DeclaresCheck ? 0 : null,
    };
}
