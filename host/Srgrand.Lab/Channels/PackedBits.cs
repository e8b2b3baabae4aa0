namespace Srgrand.Lab.Channels;

/// <summary>Position i of a frame is bit 7 − i mod 8 of byte i / 8.</summary>
internal static class PackedBits
{
    public static int Get(ReadOnlySpan<byte> bits, int position) => (bits[position >> 3] >> (7 - (position & 7))) & 1;

    public static void Flip(Span<byte> bits, int position) => bits[position >> 3] ^= (byte)(0x80 >> (position & 7));
}
