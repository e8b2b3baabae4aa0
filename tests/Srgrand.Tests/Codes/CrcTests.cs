using System.Globalization;
using CsCheck;
using Srgrand.Families;

namespace Srgrand.Tests.Codes;

public class CrcTests
{
    [Fact]
    public void Every_catalogue_CRC_reproduces_its_check_value()
    {
        var rows = ReferenceData.Rows("data/crc-catalogue.csv").Where(row => int.Parse(row["width"], CultureInfo.InvariantCulture) <= 64).ToList();
        Assert.Equal(rows.Count, CrcCatalogue.Models.Count);
        foreach (var row in rows)
        {
            string parameters = string.Join(',', new[] { "width", "poly", "init", "refin", "refout", "xorout" }.Select(key => $"{key}={row[key]}"));
            foreach (string spec in new[] { $"crc:{row["name"].ToLowerInvariant()}", $"crc:{parameters}" })
            {
                BlockCode code = BlockCode.Parse(spec);
                Assert.Equal((spec, Convert.ToUInt64(row["check"], 16)), (spec, Field(code.Encoded("123456789"u8.ToArray()), 72, code.CheckBits, row["refout"] == "true")));
            }
        }
    }

    [Fact]
    public void Matches_a_shift_register_for_any_parameters() => Gen.Select(Gen.Int[1, 64], Gen.Bool, Gen.Bool, Gen.Bool).Check(300, (given, random) =>
    {
        (int width, bool reflectIn, bool reflectOut, bool little) = given;
        ulong ones = ulong.MaxValue >> (64 - width);
        ulong Draw() => unchecked((ulong)random.NextInt64() * 0x9E3779B97F4A7C15) & ones;
        ulong poly = Math.Max(Draw(), 1), init = Draw(), xorOut = Draw();
        byte[] message = random.NextFrame(8 * random.NextOf(1, 2, 30, (4096 - width) / 8));
        ulong register = init;
        for (int i = 0; i < message.Length * 8; i++)
        {
            bool feedback = register >> (width - 1) == 1 != message.Bit(reflectIn ? i ^ 7 : i);
            register = ((register << 1) & ones) ^ (feedback ? poly : 0);
        }

        ulong value = xorOut ^ (reflectOut ? Enumerable.Range(0, width).Aggregate(0UL, (mirror, bit) => (mirror << 1) | ((register >> bit) & 1)) : register);
        BlockCode code = BlockCode.Parse($"crc:width={width},poly={poly},init={init},xorout=0x{xorOut:x},refin={reflectIn},refout={reflectOut},byteorder={(little ? "little" : "big")}");
        byte[] frame = code.Encoded(message);

        Assert.Equal(value, Field(frame, message.Length * 8, width, little));
        Assert.Equal(message, frame[..message.Length]);
        Assert.Equal(message, code.MessageOf(frame));
    });

    [Fact]
    public void The_other_byte_order_swaps_the_CRC_alone()
    {
        BlockCode code = BlockCode.Parse("crc:CRC-16/KERMIT");
        Assert.Equal("3132333435363738398921", Convert.ToHexString(code.Encoded("123456789"u8.ToArray())));
        Assert.Equal("3132333435363738392189", Convert.ToHexString(BlockCode.Parse(code.OtherByteOrderSpec).Encoded("123456789"u8.ToArray())));
    }

    [Fact]
    public void Koopman_notation_names_the_same_generator() =>
        Assert.Equal(BlockCode.Parse("crc:width=12,poly=0x1e7,n=128").Table.ToArray(), BlockCode.Parse("crc:koopman=0x8f3,n=128").Table.ToArray());

    [Fact]
    public void A_reflected_CRC_may_share_a_byte_with_the_message()
    {
        // The USB SETUP token for address 0 and endpoint 0, after its PID.
        Assert.Equal("0010", Convert.ToHexString(BlockCode.Parse("crc:CRC-5/USB,n=16").Encoded([0, 0])));
    }

    private static ulong Field(byte[] frame, int start, int width, bool lowByteFirst)
    {
        int[] positions = [.. Enumerable.Range(start, width)];
        return (lowByteFirst ? positions.Chunk(8).Reverse().SelectMany(chunk => chunk) : positions).Aggregate(0UL, (value, i) => (value << 1) | (frame.Bit(i) ? 1UL : 0));
    }
}
