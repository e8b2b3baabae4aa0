using System.Buffers.Binary;
using Srgrand.Families;
using Srgrand.Text;

namespace Srgrand;

/// <summary>The fields of a protocol file that tell a right frame from a wrong one: CRC or code, and header.</summary>
internal static class CheckFields
{
    public static readonly string[] Check =
    [
        "crc", "crcWidth", "crcPoly", "crcInit", "crcXorOut", "crcReflectIn", "crcReflectOut", "crcLowByteFirst",
        "uncheckedBytes", "evenParity", "code",
    ];

    public static readonly string[] Header = ["headerValue", "headerMask", "header"];

    private const int NarrowestCrc = 4;
    private const int WidestCrc = 32;

    public static RadioProtocol Apply(JsonFields fields, RadioProtocol protocol, string folder)
    {
        bool hasCode = fields.Has("code");
        if (hasCode && Check.First(fields.Has) is not "code" and string other)
        {
            throw fields.Fault(other, "has no meaning beside code, which takes the place of a CRC");
        }

        return WithHeader(fields, protocol) with
        {
            Code = hasCode ? fields.Code("code", folder) : null,
            Crc = hasCode ? null : ReadCrc(fields, protocol.Crc),
        };
    }

    private static FrameCrc ReadCrc(JsonFields fields, FrameCrc? inherited)
    {
        FrameCrc crc = fields.Has("crc") ? fields.Parsed("crc", Named)
            : fields.Has("crcWidth") || fields.Has("crcPoly")
                ? new(fields.Whole("crcWidth", NarrowestCrc, WidestCrc, inherited?.Width), 0)
            : inherited ?? throw fields.Fault("crc",
                "missing; give a name such as \"CRC-16/KERMIT\", or crcWidth and crcPoly");
        if (fields.Has("crc") && fields.Whole("crcWidth", NarrowestCrc, WidestCrc, crc.Width) != crc.Width)
        {
            throw fields.Fault("crcWidth", $"the CRC that is named has {crc.Width} bits");
        }

        uint poly = (uint?)fields.Word("crcPoly", crc.Width)
            ?? (crc.Poly != 0 ? crc.Poly : throw fields.Missing("crcPoly"));
        bool reflectIn = fields.Flag("crcReflectIn", crc.ReflectIn);
        bool reflectOut = fields.Flag("crcReflectOut", crc.ReflectIn == crc.ReflectOut ? reflectIn : crc.ReflectOut);
        if ((poly & 1) == 0)
        {
            throw fields.Wrong("crcPoly", "an odd value: the polynomial unreflected, without its top term");
        }

        return new(crc.Width, poly)
        {
            Init = (uint?)fields.Word("crcInit", crc.Width) ?? crc.Init,
            XorOut = (uint?)fields.Word("crcXorOut", crc.Width) ?? crc.XorOut,
            ReflectIn = reflectIn,
            ReflectOut = reflectOut,
            SwapBytes = fields.Flag("crcLowByteFirst", reflectOut) != reflectOut,
            UncheckedBytes = fields.Whole(
                "uncheckedBytes", 0, Core.Receiving.Protocol.MostBytes - 1, inherited?.UncheckedBytes ?? 0),
            EvenParity = fields.Flag("evenParity", inherited?.EvenParity ?? false),
        };
    }

    private static FrameCrc Named(string name)
    {
        CrcModel model = CrcNames.Find(name) ?? throw new FormatException(CrcNames.WhyNotFound(name));
        return model.Width is < NarrowestCrc or > WidestCrc
            ? throw new FormatException(
                $"{model.Name} has {model.Width} bits, but the receiver takes {NarrowestCrc} to {WidestCrc}")
            : new(model.Width, (uint)model.Poly)
            {
                Init = (uint)model.Init,
                XorOut = (uint)model.XorOut,
                ReflectIn = model.ReflectIn,
                ReflectOut = model.ReflectOut,
            };
    }

    private static RadioProtocol WithHeader(JsonFields fields, RadioProtocol protocol)
    {
        protocol = protocol with { Header = fields.Choice("header", protocol.Header) };
        if (!fields.Has("headerMask") && !fields.Has("headerValue"))
        {
            return protocol;
        }

        byte[] mask = fields.Hex("headerMask", sizeof(ulong));
        byte[] value = fields.Hex("headerValue", sizeof(ulong));
        return mask.Length == value.Length
            ? protocol with { HeaderMask = FirstBytes(mask), HeaderValue = FirstBytes(value) }
            : throw fields.Wrong("headerValue", $"as many bytes as headerMask, which has {mask.Length}");
    }

    private static ulong FirstBytes(byte[] bytes) =>
        BinaryPrimitives.ReadUInt64BigEndian([.. bytes, .. new byte[sizeof(ulong)]]);
}
