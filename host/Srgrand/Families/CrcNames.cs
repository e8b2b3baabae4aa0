using Srgrand.Specs;
using Srgrand.Text;

namespace Srgrand.Families;

/// <summary>Finds a CRC by any name that people give it. Letter case and punctuation do not count.</summary>
internal static class CrcNames
{
    // The RevEng catalogue's aliases, but for those that datasheets use for several CRCs.
    private static readonly (string Name, string Aliases)[] s_aliases =
    [
        ("CRC-4/G-704", "CRC-4/ITU"),
        ("CRC-5/EPC-C1G2", "CRC-5/EPC"),
        ("CRC-5/G-704", "CRC-5/ITU"),
        ("CRC-6/G-704", "CRC-6/ITU"),
        ("CRC-7/MMC", "CRC-7"),
        ("CRC-8/I-432-1", "CRC-8/ITU"),
        ("CRC-8/MAXIM-DOW", "CRC-8/MAXIM DOW-CRC"),
        ("CRC-8/TECH-3250", "CRC-8/AES CRC-8/EBU"),
        ("CRC-10/ATM", "CRC-10 CRC-10/I-610"),
        ("CRC-12/DECT", "X-CRC-12"),
        ("CRC-12/UMTS", "CRC-12/3GPP"),
        ("CRC-15/CAN", "CRC-15"),
        ("CRC-16/ARC", "CRC-16/LHA"),
        ("CRC-16/DECT-R", "R-CRC-16"),
        ("CRC-16/DECT-X", "X-CRC-16"),
        ("CRC-16/GENIBUS", "CRC-16/DARC CRC-16/EPC CRC-16/EPC-C1G2 CRC-16/I-CODE"),
        ("CRC-16/IBM-3740", "CRC-16/AUTOSAR CRC-16/CCITT-FALSE"),
        ("CRC-16/IBM-SDLC", "CRC-16/ISO-HDLC CRC-16/ISO-IEC-14443-3-B CRC-16/X-25 CRC-B"),
        ("CRC-16/ISO-IEC-14443-3-A", "CRC-A"),
        ("CRC-16/KERMIT", "CRC-16/BLUETOOTH CRC-16/CCITT-TRUE CRC-16/V-41-LSB"),
        ("CRC-16/MAXIM-DOW", "CRC-16/MAXIM"),
        ("CRC-16/PROFIBUS", "CRC-16/IEC-61158-2"),
        ("CRC-16/SPI-FUJITSU", "CRC-16/AUG-CCITT"),
        ("CRC-16/UMTS", "CRC-16/BUYPASS CRC-16/VERIFONE"),
        ("CRC-16/XMODEM", "CRC-16/ACORN CRC-16/LTE CRC-16/V-41-MSB ZMODEM"),
        ("CRC-24/OPENPGP", "CRC-24"),
        ("CRC-32/AIXM", "CRC-32Q"),
        ("CRC-32/BASE91-D", "CRC-32D"),
        ("CRC-32/BZIP2", "CRC-32/AAL5 CRC-32/DECT-B B-CRC-32"),
        ("CRC-32/CKSUM", "CRC-32/POSIX"),
        ("CRC-32/ISCSI", "CRC-32/BASE91-C CRC-32/CASTAGNOLI CRC-32/INTERLAKEN CRC-32C"),
        ("CRC-32/ISO-HDLC", "CRC-32 CRC-32/ADCCP CRC-32/V-42 CRC-32/XZ PKZIP"),
        ("CRC-64/XZ", "CRC-64/GO-ECMA"),
    ];

    // Names from everyday use. One that stands under several CRCs is refused, with the choice.
    private static readonly (string Name, string Aliases)[] s_everydayNames =
    [
        ("CRC-8/SMBUS", "CRC-8"),
        ("CRC-8/MAXIM-DOW", "CRC-8 1-WIRE DALLAS"),
        ("CRC-16/ARC", "CRC-16 CRC-16/IBM CRC-IBM"),
        ("CRC-16/MODBUS", "CRC-16 MODBUS-RTU"),
        ("CRC-16/CMS", "CRC-16/IBM CRC-IBM"),
        ("CRC-16/UMTS", "CRC-16/IBM CRC-IBM"),
        ("CRC-16/KERMIT", "CRC-16/CCITT CRC-CCITT"),
        ("CRC-16/IBM-3740", "CRC-16 CRC-16/CCITT CRC-CCITT"),
        ("CRC-16/XMODEM", "CRC-16 CRC-16/CCITT CRC-CCITT"),
        ("CRC-16/IBM-SDLC", "CRC-16/CCITT CRC-CCITT AX.25"),
        ("CRC-32/ISO-HDLC", "ETHERNET ZLIB"),
        ("CRC-64/ECMA-182", "CRC-64"),
        ("CRC-64/GO-ISO", "CRC-64"),
        ("CRC-64/XZ", "CRC-64"),
    ];

    private static readonly Lazy<ILookup<string, CrcModel>> s_byName = new(Index);

    /// <summary>Whether the name is that of one CRC or of several.</summary>
    public static bool IsKnown(string name) => s_byName.Value.Contains(Plain(name));

    /// <summary>Null unless the name is that of exactly one CRC.</summary>
    public static CrcModel? Find(string name) => s_byName.Value[Plain(name)].ToArray() is [CrcModel only] ? only : null;

    /// <summary>Why <see cref="Find"/> gave nothing, and what to write instead.</summary>
    public static string WhyNotFound(string name) => IsKnown(name)
        ? $"{InputException.Quote(name)} is used for several CRCs; name one of {string.Join(", ", s_byName.Value[Plain(name)].Select(model => model.Name))}"
        : $"no CRC is named {InputException.Quote(name)}; the nearest are {Spelling.Nearest(name, CrcCatalogue.Models.Select(model => model.Name))}";

    // CRC-16/X-25 is also X-25.
    private static ILookup<string, CrcModel> Index() => (
        from entry in CrcCatalogue.Models.Select(model => (model.Name, Aliases: model.Name)).Concat(s_aliases).Concat(s_everydayNames)
        join model in CrcCatalogue.Models on entry.Name equals model.Name
        from alias in entry.Aliases.Split(' ')
        from name in (string[])[alias, alias.Split('/')[^1]]
        select (Name: Plain(name), Model: model)).Distinct().ToLookup(pair => pair.Name, pair => pair.Model);

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
