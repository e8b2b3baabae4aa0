namespace Srgrand.Core.Link;

/// <summary>
/// The link's loops over bytes, with no table and so little flash. The nanoFramework build has a file of its own in
/// place of this one, since there a call into the runtime costs less than a loop.
/// </summary>
internal static unsafe class WireBytes
{
    /// <summary>CRC-32/ISO-HDLC, continued from the checksum of earlier bytes, or from zero.</summary>
    public static uint Checksum(uint earlier, Bytes bytes, int start, int end)
    {
        uint register = ~earlier;
        for (int i = start; i < end; i++)
        {
            register ^= bytes[i];
            for (int bit = 0; bit < 8; bit++)
            {
                register = (register >> 1) ^ ((0 - (register & 1)) & Packet.ChecksumPolynomial);
            }
        }

        return ~register;
    }

    /// <summary>The index of the first zero byte, or <paramref name="end"/>.</summary>
    public static int FindZero(Bytes bytes, int start, int end)
    {
        while (start < end && bytes[start] != 0)
        {
            start++;
        }

        return start;
    }

    /// <summary>Copies bytes. The ranges may overlap.</summary>
    public static void Copy(Bytes source, int from, Bytes target, int to, int count)
    {
        for (int done = 0; done < count; done++)
        {
            int i = to <= from ? done : count - 1 - done;
            target[to + i] = source[from + i];
        }
    }

    public static uint ReadUInt32(Bytes bytes, int at) =>
        bytes[at] | ((uint)bytes[at + 1] << 8) | ((uint)bytes[at + 2] << 16) | ((uint)bytes[at + 3] << 24);
}
