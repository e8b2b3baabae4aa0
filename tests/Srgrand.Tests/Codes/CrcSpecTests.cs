using Srgrand.Families;

namespace Srgrand.Tests.Codes;

public class CrcSpecTests
{
    private const string ModbusLine =
        "width=16  poly=0x8005  init=0xffff  refin=true  refout=true  xorout=0x0000  check=0x4b37  residue=0x0000  name=\"CRC-16/MODBUS\"";

    [Theory]
    [InlineData("crc:" + ModbusLine, "CRC-16/MODBUS")]
    [InlineData(ModbusLine + " alias=\"MODBUS,A B=C\"", "CRC-16/MODBUS")]
    [InlineData("crc:name=\"CRC-16/MODBUS\"", "CRC-16/MODBUS")]
    [InlineData("crc:modbus", "CRC-16/MODBUS")]
    [InlineData("modbus", "CRC-16/MODBUS")]
    [InlineData("CRC16_MODBUS", "CRC-16/MODBUS")]
    [InlineData("crc:x25", "CRC-16/IBM-SDLC")]
    [InlineData("crc:ccitt-false", "CRC-16/IBM-3740")]
    [InlineData("crc32", "CRC-32/ISO-HDLC")]
    [InlineData("crc:crc32c", "CRC-32/ISCSI")]
    [InlineData("crc:CRC-8/MAXIM", "CRC-8/MAXIM-DOW")]
    [InlineData("xmodem:n=64", "CRC-16/XMODEM,n=64")]
    public void A_pasted_line_or_a_common_name_finds_its_CRC(string spec, string name) =>
        Assert.Equal(BlockCode.Parse($"crc:{name}").Table, BlockCode.Parse(spec).Table);

    [Fact]
    public void Every_name_of_the_catalogue_finds_only_its_own_CRC() =>
        Assert.All(CrcCatalogue.Models, model => Assert.Same(model, CrcNames.Find(model.Name)));

    [Theory]
    [InlineData("crc:CRC-16/CCITT", "CRC-16/KERMIT, CRC-16/IBM-3740, CRC-16/XMODEM")]
    [InlineData("crc16", "CRC-16/MODBUS")]
    [InlineData("crc:usb", "CRC-5/USB, CRC-16/USB")]
    public void A_name_that_stands_for_several_CRCs_is_refused_with_the_choice(string spec, string choice) =>
        Assert.Matches($"is used for several CRCs; name one of .*{choice}", Assert.Throws<FormatException>(() => BlockCode.Parse(spec)).Message);

    [Fact]
    public void Every_line_of_the_catalogue_passes_its_check_and_fails_another()
    {
        foreach (var row in ReferenceData.Rows("data/crc-catalogue.csv").Where(row => row["width"] != "82"))
        {
            string line = string.Join("  ", row.Select(cell => $"{cell.Key}={cell.Value}"));
            string wrong = line.Replace($"check={row["check"]}", $"check=0x{Convert.ToUInt64(row["check"], 16) ^ 1:x}");

            Assert.Equal(BlockCode.Parse($"crc:{row["name"]}").Table, BlockCode.Parse($"crc:{line}").Table);
            Assert.Contains("one of them is wrong", Assert.Throws<FormatException>(() => BlockCode.Parse($"crc:{wrong}")).Message);
        }
    }

    [Fact]
    public void A_check_value_that_does_not_match_is_an_error() => Assert.Contains(
        "check= is 0x4b37, but these parameters give 0xbb3d",
        Assert.Throws<FormatException>(() => BlockCode.Parse(ModbusLine.Replace("init=0xffff", "init=0x0000"))).Message);

    [Fact]
    public void The_typed_builders_make_the_codes_of_the_specs()
    {
        (BlockCode Built, string Spec)[] codes =
        [
            (BlockCode.FromCrc(Crc.Modbus), "crc:CRC-16/MODBUS"),
            (BlockCode.FromCrc(Crc.ModeS, 112), "modes:n=112"),
            (BlockCode.FromCrc(new Crc(16, 0x1021, 0, 0, CrcOptions.SwapBytes), 64), "crc:CRC-16/XMODEM,n=64,byteorder=little"),
            (BlockCode.FromCrc(new Crc(12, 0x80F, 0, 0, CrcOptions.ReflectOut)), "crc:CRC-12/UMTS"),
            (BlockCode.FromPolynomial(23, 11, 0xC75), "golay:23,12"),
            (BlockCode.FromPolynomial(32, 10, 0x369, extended: true), "pocsag"),
        ];

        Assert.All(codes, code => Assert.Equal(BlockCode.Parse(code.Spec).Table, code.Built.Table));
    }

    [Fact]
    public void A_builder_names_the_argument_that_is_wrong()
    {
        Assert.Throws<ArgumentOutOfRangeException>("length", () => BlockCode.FromCrc(Crc.Crc32, 32));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => BlockCode.FromPolynomial(4097, 3, 0xB));
        Assert.Throws<ArgumentOutOfRangeException>("degree", () => BlockCode.FromPolynomial(100, 64, 1, extended: true));
        Assert.Throws<ArgumentOutOfRangeException>("generator", () => BlockCode.FromPolynomial(7, 3, 0x1B));
    }
}
