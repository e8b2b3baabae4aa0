using Srgrand.Families;

namespace Srgrand.Specs;

/// <summary>A kind of code that a spec can name.</summary>
internal sealed record CodeFamily(string Name, string Example, string Description, Func<CodeSpec, BlockCode> Create);

/// <summary>Every family and preset.</summary>
internal static class CodeCatalogue
{
    public static IReadOnlyList<CodeFamily> Families { get; } =
    [
        new("bch", "bch:127,106", "Narrow-sense binary BCH; shorten=S drops message bits", CyclicCodes.Bch),
        new("ebch", "ebch:128,106", "BCH with an overall parity bit", CyclicCodes.ExtendedBch),
        new("hamming", "hamming:7,4", "Hamming, or extended Hamming such as hamming:8,4", CyclicCodes.Hamming),
        new("secded", "secded:72,64", "Shortened extended Hamming, which corrects one flip and detects two", CyclicCodes.Secded),
        new("golay", "golay:23,12", "Golay, or the extended golay:24,12", CyclicCodes.Golay),
        new("rm", "rm:128,99", "Reed-Muller", ReedMullerCodes.Create),
        new("rs", "rs:255,251", "Reed-Solomon, in symbols; first=J sets the first root", ReedSolomonCodes.Create),
        new("rlc", "rlc:128,99,seed=7", "Systematic random linear code", RandomLinearCodes.Create),
        new("capolar", "capolar:128,116", "Polar code with the 5G uplink CRC-11", PolarCodes.Create),
        new("crc", "crc:CRC-16/KERMIT", "A CRC by name, by width=, poly=, init=, refin=, refout=, xorout=, by a RevEng line, or by koopman=", CrcCodes.Create),
        new("file", "file:PATH", "H as alist or as rows of 0 and 1; file:PATH,matrix=G for a generator", MatrixCodes.Create),
        new("modes", "modes", "Mode S and ADS-B, 56 or 112 bits", Presets.ModeS),
        new("ble", "ble", "Bluetooth LE PDU and CRC; ble:init=0x… for a connection", Presets.Ble),
        new("ais", "ais", "AIS and other HDLC frames, unstuffed", Presets.Ais),
        new("ieee802154", "ieee802154", "IEEE 802.15.4 MAC frame with its 16-bit FCS", Presets.Ieee802154),
        new("pocsag", "pocsag", "POCSAG codeword of 32 bits", Presets.Pocsag),
    ];

    public static BlockCode Create(string text)
    {
        CodeSpec spec = new(text);
        CodeFamily? family = Families.FirstOrDefault(candidate => candidate.Name == spec.Family);
        if (family is not null)
        {
            return family.Create(spec);
        }

        if (spec.Family == ProductSpec.Family)
        {
            throw spec.Error("a product code has its own decoder, and cannot be used here; "
                + $"it is for encode, decode, simulate and code info, and for {nameof(ProductCode)} in .NET");
        }

        // A CRC's name, or a line of the catalogue, needs no prefix.
        if (spec.Family.StartsWith("width=", StringComparison.Ordinal) || CrcNames.IsKnown(spec.Family.Split(',')[0]))
        {
            return Create($"crc:{spec.Text.Replace(':', ',')}");
        }

        IEnumerable<string> examples = spec.Family.StartsWith("crc", StringComparison.Ordinal)
            ? CrcCatalogue.Models.Select(model => "crc:" + model.Name)
            : Families.Select(candidate => candidate.Example).Append(ProductSpec.Example);
        throw spec.Error($"there is no such family; the nearest are {Spelling.Nearest(spec.Text, examples)}");
    }
}
