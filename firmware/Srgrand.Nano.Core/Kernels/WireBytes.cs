namespace Srgrand.Core.Link;

/// <summary>
/// The interpreter's form of shared/Link/WireBytes.cs: a table for the checksum, and the runtime's own loops for the
/// rest.
/// </summary>
internal static class WireBytes
{
    public const CoreKind Core = CoreKind.Interpreted;

    // Array.IndexOf takes an object, and boxing one for each call would allocate.
    private static readonly object Zero = (byte)0;
    private static readonly uint[] Remainders = MakeRemainders();

    public static uint Checksum(uint earlier, byte[] bytes, int start, int end)
    {
        uint[] remainders = Remainders;
        earlier = ~earlier;
        for (int lastEight = end - 8; start <= lastEight; start += 8)
        {
            ulong word = BitConverter.ToUInt64(bytes, start) ^ earlier;
            word = remainders[(byte)word] ^ (word >> 8);
            word = remainders[(byte)word] ^ (word >> 8);
            word = remainders[(byte)word] ^ (word >> 8);
            earlier = remainders[(byte)word] ^ (uint)(word >> 8);
            earlier = remainders[(byte)earlier] ^ (earlier >> 8);
            earlier = remainders[(byte)earlier] ^ (earlier >> 8);
            earlier = remainders[(byte)earlier] ^ (earlier >> 8);
            earlier = remainders[(byte)earlier] ^ (earlier >> 8);
        }

        while (start < end)
        {
            earlier = remainders[(byte)earlier ^ bytes[start++]] ^ (earlier >> 8);
        }

        return ~earlier;
    }

    public static int FindZero(byte[] bytes, int start, int end)
    {
        start = Array.IndexOf(bytes, Zero, start, end - start);
        return start < 0 ? end : start;
    }

    public static void Copy(byte[] source, int from, byte[] target, int to, int count) =>
        Array.Copy(source, from, target, to, count);

    // Every nanoFramework target is little-endian.
    public static uint ReadUInt32(byte[] bytes, int at) => BitConverter.ToUInt32(bytes, at);

    private static uint[] MakeRemainders()
    {
        uint[] remainders = new uint[256];
        for (uint value = 0; value < 256; value++)
        {
            uint remainder = value;
            for (int bit = 0; bit < 8; bit++)
            {
                remainder = (remainder & 1) == 0 ? remainder >> 1 : (remainder >> 1) ^ Packet.ChecksumPolynomial;
            }

            remainders[value] = remainder;
        }

        return remainders;
    }
}
