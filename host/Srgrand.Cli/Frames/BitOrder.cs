using Srgrand.Core.Arithmetic;

namespace Srgrand.Cli.Frames;

internal static class BitOrder
{
    /// <summary>Packs values whose lowest bit counts, so both 0 and 1 and the characters for them.</summary>
    public static void Pack(ReadOnlySpan<byte> bits, Span<byte> bytes, bool lowBitFirst)
    {
        bytes[..((bits.Length + 7) / 8)].Clear();
        for (int i = 0; i < bits.Length; i++)
        {
            int position = lowBitFirst ? Bits.Mirror(i, bits.Length) : i;
            bytes[position >> 3] |= (byte)((bits[i] & 1) << (~position & 7));
        }
    }

    public static void MirrorEach(Span<byte> bytes)
    {
        foreach (ref byte b in bytes)
        {
            int swapped = ((b & 0x55) << 1) | ((b >> 1) & 0x55);
            swapped = ((swapped & 0x33) << 2) | ((swapped >> 2) & 0x33);
            b = (byte)((swapped << 4) | (swapped >> 4));
        }
    }
}
