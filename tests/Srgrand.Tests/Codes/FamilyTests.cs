using System.Globalization;
using System.Numerics;
using Srgrand.Families;
using Srgrand.Specs;

namespace Srgrand.Tests.Codes;

public class FamilyTests
{
    public static TheoryData<string> Specs =>
    [
        .. CodeCatalogue.Families.Where(family => family.Name != "file").Select(family => family.Example),
        "bch:4095,4035", "bch:3,1", "ebch:128,120,shorten=56", "rm:2,1", "rm:4096,4083", "rs:3,1", "rs:255,247,first=0,shorten=51",
        "rlc:65,1", "capolar:16,1", "capolar:1024,960", "crc:CRC-5/USB,n=16", "crc:CRC-12/UMTS,n=31",
    ];

    [Theory]
    [MemberData(nameof(Specs))]
    public void Encodes_to_codewords_and_recovers_the_message(string spec)
    {
        Random random = new(1);
        BlockCode code = BlockCode.FromTable(BlockCode.Parse(spec).Table);
        Decoder decoder = new(code);
        for (int i = 0; i < 5; i++)
        {
            byte[] message = random.NextFrame(code.MessageLength);
            byte[] codeword = code.Encoded(message), fromDecoder = new byte[code.FrameBytes];
            decoder.Encode(message, fromDecoder);

            Assert.Equal(code.View.Offset, LiteralDecoder.Sum(code.Columns.ToArray(), codeword.Ones(code.Length)));
            Assert.Equal(message, code.MessageOf(codeword));
            Assert.Equal(codeword, fromDecoder);
        }
    }

    [Theory]
    [InlineData("hamming:7,4", "13")]
    [InlineData("golay:23,12", "6165")]
    [InlineData("bch:31,21", "3551")]
    [InlineData("bch:127,106", "11554743")]
    [InlineData("bch:255,239", "267543")]
    [InlineData("bch:1023,1013", "2011")]
    public void The_codeword_of_message_one_is_the_generator(string spec, string octal)
    {
        BlockCode code = BlockCode.Parse(spec);
        byte[] codeword = code.Encoded(Frames.With(code.MessageLength, [code.MessageLength - 1]));
        Assert.Equal(octal, Convert.ToString(codeword.Ones(code.Length).Sum(position => 1L << (code.Length - 1 - position)), 8));
    }

    [Fact]
    public void Reed_Muller_holds_the_monomials_up_to_its_order_and_no_others()
    {
        BlockCode code = BlockCode.Parse("rm:128,99");
        Assert.All(Enumerable.Range(0, 128), monomial => Assert.Equal(
            BitOperations.PopCount((uint)monomial) <= 4,
            code.IsCodeword(Frames.With(128, Enumerable.Range(0, 128).Where(point => (point & monomial) == monomial)))));
    }

    [Theory]
    [InlineData(128, 116)]
    [InlineData(64, 20)]
    public void CA_Polar_encodes_as_its_definition_says(int n, int k)
    {
        byte[] message = new Random(n).NextFrame(k);
        byte[] withCrc = BlockCode.Parse($"crc:width=11,poly=0xE21,n={k + 11}").Encoded(message);
        int[] carried = [.. File.ReadAllText(ReferenceData.Require("data/polar-5g-sequence.txt")).Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
            .Select(text => int.Parse(text, CultureInfo.InvariantCulture)).Where(index => index < n).TakeLast(k + 11).Order()];
        int[] rows = [.. withCrc.Ones(k + 11).Select(bit => carried[bit])];

        Assert.Equal(
            Frames.With(n, Enumerable.Range(0, n).Where(column => rows.Count(row => (row & column) == column) % 2 == 1)),
            BlockCode.Parse($"capolar:{n},{k}").Encoded(message));
    }

    [Fact]
    public void Reed_Solomon_gives_the_check_symbols_of_a_QR_code()
    {
        // The seven check bytes of a version 1-L symbol make the generator with roots α^0 to α^6, whose logarithms ISO/IEC 18004 lists.
        GaloisField field = new(8);
        byte[] codeword = BlockCode.Parse("rs:255,248,first=0,shorten=247").Encoded([1]);
        Assert.Equal([0, 87, 229, 146, 149, 238, 102, 21], codeword.Select(symbol => field.Logarithm(symbol)));
    }

    [Theory]
    [InlineData("bch:127,105", "bch:127,106")]
    [InlineData("bch:128,106", "bch:127,106")]
    [InlineData("bch:255,131", "124 check bits are more than the limit of 64; the nearest are bch:255,191")]
    [InlineData("bch:8191,8178", "at most 4096 bits; the nearest are bch:4095,4083")]
    [InlineData("rm:128,100", "rm:128,99")]
    [InlineData("rs:255,223", "256 check bits are more than the limit of 64; the nearest are rs:255,247")]
    [InlineData("rlc:128,128", "rlc:128,127")]
    [InlineData("rlc:2000000000,0", "rlc:4096,4032")]
    [InlineData("capolar:128,120", "capolar:128,117")]
    [InlineData("golay:24,11", "golay:24,12")]
    [InlineData("hamming:7", "hamming:7,4")]
    [InlineData("crc:CRC-16/KERMT", "CRC-16/KERMIT")]
    [InlineData("CRC-16/KERMET", "crc:CRC-16/KERMIT")]
    [InlineData("crc:CRC-82/DARC", "limit of 64")]
    [InlineData("crc:width=65,poly=1", "width= must be from 1 to 64")]
    [InlineData("crc:width=8,poly=0x1021", "poly= must be from 0x1 to 0x1FF")]
    [InlineData("crc:width=8", "needs poly=")]
    [InlineData("ble:init=0x1000000", "init= must be from 0x0 to 0xFFFFFF")]
    [InlineData("modes:init=1", "takes n=, byteorder=")]
    [InlineData("rlc:16,8,seed=1,seed=2", "given twice")]
    [InlineData("mdes", "modes")]
    [InlineData("", "no such family")]
    public void Refuses_an_impossible_code_with_the_way_out(string spec, string hint) =>
        Assert.Contains(hint, Assert.Throws<FormatException>(() => BlockCode.Parse(spec)).Message, StringComparison.Ordinal);
}
