using Srgrand.Core.Codes;

namespace Srgrand;

/// <summary>A CRC that ends its frame, by its parameters in the RevEng catalogue. It is immutable.</summary>
public sealed class Crc
{
    private const CrcOptions Reflected = CrcOptions.ReflectIn | CrcOptions.ReflectOut;

    /// <summary>Names a CRC.</summary>
    /// <param name="width">Its bits, from 1 to 64.</param>
    /// <param name="poly">The generator without its leading term. It must be odd, as every standard's is.</param>
    /// <param name="init">The register's first value, unreflected.</param>
    /// <param name="xorOut">What is added to the result.</param>
    /// <param name="options">
    /// The order of bits and bytes. Where the width is not whole bytes, a frame still fills its bytes, unless
    /// <see cref="CrcOptions.VaryingLength"/> says that the message does and the last byte is padded.
    /// </param>
    /// <exception cref="ArgumentException">There is no such CRC.</exception>
    public Crc(int width, ulong poly, ulong init, ulong xorOut, CrcOptions options)
    {
        CheckParameters(width, poly, init, xorOut, options);
        if ((poly & 1) == 0)
        {
            throw new ArgumentException("poly must be odd; check that it is not in reversed or Koopman form.", nameof(poly));
        }

        Width = width;
        Poly = poly;
        Init = init;
        XorOut = xorOut;
        Options = options;
    }

    /// <summary>Bluetooth LE's advertising packets. For a connection, see <see cref="WithInit"/>.</summary>
    public static Crc Ble => new(24, 0x00065B, 0x555555, 0, Reflected);

    /// <summary>The 16-bit FCS of IEEE 802.15.4, which is CRC-16/KERMIT.</summary>
    public static Crc Ieee802154 => new(16, 0x1021, 0, 0, Reflected);

    /// <summary>X-25, as in HDLC, AX.25 and AIS.</summary>
    public static Crc X25 => new(16, 0x1021, 0xFFFF, 0xFFFF, Reflected);

    /// <summary>Modbus RTU.</summary>
    public static Crc Modbus => new(16, 0x8005, 0xFFFF, 0, Reflected);

    /// <summary>The CRC-32 of Ethernet and zip.</summary>
    public static Crc Crc32 => new(32, 0x04C11DB7, 0xFFFFFFFF, 0xFFFFFFFF, Reflected);

    /// <summary>Mode S and ADS-B.</summary>
    public static Crc ModeS => new(24, 0xFFF409, 0, 0, CrcOptions.None);

    /// <summary>The CC1101's packets, and an SX127x's with <c>CrcWhiteningType</c> set to IBM.</summary>
    public static Crc Cc1101 => new(16, 0x8005, 0xFFFF, 0, CrcOptions.None);

    /// <summary>The SX127x's FSK and OOK packets.</summary>
    public static Crc Sx127x => new(16, 0x1021, 0x1D0F, 0xFFFF, CrcOptions.None);

    /// <summary>The check bits.</summary>
    public int Width { get; }

    /// <summary>The generator without its leading term.</summary>
    public ulong Poly { get; }

    /// <summary>The register's first value.</summary>
    public ulong Init { get; }

    /// <summary>What is added to the result.</summary>
    public ulong XorOut { get; }

    /// <summary>The order of bits and bytes.</summary>
    public CrcOptions Options { get; }

    /// <summary>The same CRC with another first value.</summary>
    /// <param name="init">For Bluetooth LE, the connection's CRCInit field read as a little-endian number.</param>
    /// <exception cref="ArgumentException">The value is wider than the CRC.</exception>
    public Crc WithInit(ulong init) => new(Width, Poly, init, XorOut, Options);

    /// <summary>What holds for a CRC's code too, whose generator may be even.</summary>
    internal static void CheckParameters(int width, ulong poly, ulong init, ulong xorOut, CrcOptions options)
    {
        if (width is < 1 or > CodeTable.MaxChecks)
        {
            throw new ArgumentException("width must be from 1 to 64.", nameof(width));
        }

        string? tooWide = poly >> (width - 1) > 1 ? nameof(poly)
            : init >> (width - 1) > 1 ? nameof(init)
            : xorOut >> (width - 1) > 1 ? nameof(xorOut)
            : null;
        if (tooWide is not null)
        {
            throw new ArgumentException(tooWide + " has more bits than the CRC's width.", tooWide);
        }

        if ((options & ~(Reflected | CrcOptions.SwapBytes | CrcOptions.VaryingLength)) != 0)
        {
            throw new ArgumentException("options has a flag that is not one of CrcOptions.", nameof(options));
        }
    }
}
