using Srgrand.Core.Codes;
using Srgrand.Specs;

namespace Srgrand.Families;

/// <summary>The codes of particular protocols.</summary>
internal static class Presets
{
    public static BlockCode ModeS(CodeSpec spec)
    {
        spec.Read(0, "n", "byteorder");
        return CrcCodes.Create(spec, new CrcModel("", 24, 0xFFF409, 0, false, false, 0), longest: 112, onlyShortMessage: 32);
    }

    /// <summary>The longest PDU has a header of three bytes and a payload of 255.</summary>
    public static BlockCode Ble(CodeSpec spec) => Crc(spec, CrcNames.Find("CRC-24/BLE")!, (3 + 255 + 3) * 8, "init");

    public static BlockCode Ais(CodeSpec spec) => Crc(spec, CrcNames.Find("CRC-16/IBM-SDLC")!, CodeTable.MaxLength);

    public static BlockCode Ieee802154(CodeSpec spec) => Crc(spec, CrcNames.Find("CRC-16/KERMIT")!, 127 * 8);

    /// <summary>BCH[31,21], whose generator is octal 3551, and an even parity bit.</summary>
    public static BlockCode Pocsag(CodeSpec spec)
    {
        spec.Read(0);
        return new BlockCode(spec.Text, CyclicCodes.Table(32, 10, 0x369, extended: true))
        {
            KnownDistance = 6,
            GuaranteeDefault = GuaranteeDefault.PlainHardFrames,
        };
    }

    private static BlockCode Crc(CodeSpec spec, CrcModel model, int longest, params string[] keys)
    {
        spec.Read(0, [.. keys, "n", "byteorder"]);
        return CrcCodes.Create(spec, model, longest);
    }
}
