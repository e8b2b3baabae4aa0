using System.Numerics;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Specs;

namespace Srgrand.Families;

/// <summary>CRCs by name or by parameters.</summary>
internal static class CrcCodes
{
    public static BlockCode Create(CodeSpec spec)
    {
        spec.Read(1, "width", "poly", "koopman", "init", "refin", "refout", "xorout", "check", "residue", "name", "alias", "n", "byteorder");

        // Beside parameters, as in a line of the catalogue, name= is only a label.
        int generators = (spec.Has("koopman") ? 1 : 0) + (spec.Has("width") || spec.Has("poly") ? 1 : 0);
        string? name = spec.Values.Count == 1 ? spec.Values[0] : generators == 0 ? spec.TextOf("name") : null;
        if (generators + (name is null ? 0 : 1) != 1)
        {
            throw spec.Error("give one of a name (crc:CRC-16/KERMIT), width= with poly=, or koopman=");
        }

        return Create(spec, name is null ? FromGenerator(spec) : Named(spec, name), CodeTable.MaxLength);
    }

    /// <summary>The spec of a CRC on messages of any whole number of bytes.</summary>
    public static string SpecOf(Crc crc)
    {
        bool reflectOut = crc.Options.HasFlag(CrcOptions.ReflectOut);
        string byteOrder = !crc.Options.HasFlag(CrcOptions.SwapBytes) ? "" : reflectOut ? ",byteorder=big" : ",byteorder=little";
        return $"crc:width={crc.Width},poly=0x{crc.Poly:x},init=0x{crc.Init:x},refin={Word(crc.Options.HasFlag(CrcOptions.ReflectIn))},"
            + $"refout={Word(reflectOut)},xorout=0x{crc.XorOut:x}{byteOrder}";

        static string Word(bool value) => value ? "true" : "false";
    }

    /// <summary>Applies the spec's keys to a model. Without n=, frames may be as long as <paramref name="longest"/> bits.</summary>
    public static BlockCode Create(CodeSpec spec, CrcModel model, int longest, int? onlyShortMessage = null)
    {
        ulong ones = Bits.LowOnes(model.Width);
        bool reflectIn = spec.Either("refin", "true", "false") ?? model.ReflectIn;
        bool reflectOut = spec.Either("refout", "true", "false") ?? (model.ReflectIn == model.ReflectOut ? reflectIn : model.ReflectOut);
        bool lowByteFirst = spec.Either("byteorder", "little", "big") ?? reflectOut;
        int? fixedLength = spec.Count("n", model.Width + 1, CodeTable.MaxLength);
        int length = fixedLength ?? model.Width + ((longest - model.Width) & ~7);
        int options = (reflectIn ? CrcCode.ReflectIn : 0) | (reflectOut ? CrcCode.ReflectOut : 0)
            | (lowByteFirst != reflectOut ? CrcCode.SwapBytes : 0) | (fixedLength is null ? CrcCode.VaryingLength : 0);

        ulong[] table = new ulong[CodeTable.Size(length, model.Width, fixedLength is null ? CodeTable.Varying : 0)];
        ulong init = spec.Pattern("init", 0, ones) ?? model.Init;
        ulong xorOut = spec.Pattern("xorout", 0, ones) ?? model.XorOut;
        VerifyCheckValue(spec, model with { Init = init, ReflectIn = reflectIn, ReflectOut = reflectOut, XorOut = xorOut });
        CrcCode.Build(table, table.Length, length, model.Width, model.Poly, init, xorOut, options);
        return new BlockCode(spec.Text, table)
        {
            Crc = (model.Poly & 1) != 0 ? new Crc(model.Width, model.Poly, init, xorOut, (CrcOptions)options) : null,
            OnlyShortMessageLength = fixedLength is null ? onlyShortMessage : null,
            OtherByteOrderSpec = model.Width > 8 ? spec.With("byteorder", lowByteFirst ? "big" : "little") : null,
            Warnings = spec.Warnings,
        };
    }

    private static void VerifyCheckValue(CodeSpec spec, CrcModel model)
    {
        if (spec.Number("check", 0, Bits.LowOnes(model.Width)) is ulong stated && model.CheckValue() is var actual && actual != stated)
        {
            throw spec.Error($"check= is 0x{stated:x}, but these parameters give 0x{actual:x} for the text 123456789, so one of them is wrong"
                + string.Concat(spec.Warnings.Select(warning => $"; {warning}")));
        }
    }

    private static CrcModel Named(CodeSpec spec, string name) => CrcNames.Find(name) ?? throw spec.Error(
        name.StartsWith("CRC-82", StringComparison.OrdinalIgnoreCase)
            ? $"82 check bits are more than the limit of {CodeTable.MaxChecks}; the nearest is crc:CRC-64/XZ"
            : CrcNames.WhyNotFound(name));

    private static CrcModel FromGenerator(CodeSpec spec)
    {
        // Koopman's notation keeps the highest term and leaves out the lowest.
        if (spec.Pattern("koopman", 1, ulong.MaxValue) is ulong koopman)
        {
            int degree = BitOperations.Log2(koopman) + 1;
            return new CrcModel("", degree, ((koopman << 1) | 1) & Bits.LowOnes(degree), 0, false, false, 0);
        }

        int width = spec.Count("width", 1, CodeTable.MaxChecks) ?? throw spec.Error("poly= needs width=");
        ulong poly = spec.Pattern("poly", 1, Bits.LowOnes(width + 1)) ?? throw spec.Error("width= needs poly=");
        ulong lowTerms = poly & Bits.LowOnes(width);
        return lowTerms != 0 ? new CrcModel("", width, lowTerms, 0, false, false, 0) : throw spec.Error("poly= needs a term below the highest");
    }
}
