using Srgrand.Core.Codes;

namespace Srgrand.Families;

/// <summary>A CRC's parameters. The polynomial lacks its highest term, and neither it nor the initial value is reflected.</summary>
internal sealed record CrcModel(string Name, int Width, ulong Poly, ulong Init, bool ReflectIn, bool ReflectOut, ulong XorOut)
{
    /// <summary>The CRC of the text 123456789, by which catalogues let a reader check the parameters.</summary>
    public ulong CheckValue()
    {
        ulong register = Init;
        foreach (byte digit in "123456789"u8)
        {
            for (int bit = 0; bit < 8; bit++)
            {
                ulong taken = (ulong)(digit >> (ReflectIn ? bit : 7 - bit)) & 1;
                register = PolynomialCode.TimesX(register ^ (taken << (Width - 1)), Width, Poly);
            }
        }

        return XorOut ^ (ReflectOut ? Enumerable.Range(0, Width).Aggregate(0UL, (bits, bit) => (bits << 1) | ((register >> bit) & 1)) : register);
    }
}
