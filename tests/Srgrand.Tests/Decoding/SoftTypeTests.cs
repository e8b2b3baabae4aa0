using CsCheck;

namespace Srgrand.Tests.Decoding;

public class SoftTypeTests
{
    private static readonly BlockCode s_code = BlockCode.FromCrc(Crc.ModeS, 56);

    [Fact]
    public void Bytes_and_floats_decode_as_the_same_16_bit_values_do() => Gen.Enum<PatternOrder>().Check(100, (order, random) =>
    {
        DecoderOptions options = new() { Order = order, MaskThreshold = 9 };
        Decoder signed = new(s_code, options), unsigned = new(s_code, options with { ByteSoftBits = true });
        short[] soft = random.NextSoft(random.NextCodeword(s_code), 56, 0.55, 30), shifted = [.. soft.Select(value => (short)(127 - value))];
        byte[] expected = new byte[7], actual = new byte[7];

        DecodeResult wanted = signed.Decode(soft, expected);
        Assert.Equal(wanted, signed.DecodeSoft(soft.Select(value => (sbyte)value).ToArray(), actual));
        Assert.Equal(expected, actual);
        Assert.Equal(wanted, signed.DecodeSoft(soft.Select(value => value / 30f).ToArray(), actual, gain: 30));
        Assert.Equal(unsigned.Decode(shifted, expected), unsigned.DecodeSoft(shifted.Select(value => (byte)value).ToArray(), actual));
        Assert.Equal(expected, actual);
    });

    [Theory]
    [InlineData(1e-40f, 1e-38f)]
    [InlineData(1f, 100f)]
    [InlineData(1f, 1e9f)]
    [InlineData(1e-3f, float.MaxValue)]
    [InlineData(1e30f, float.PositiveInfinity)]
    public void Floats_of_any_size_keep_the_order_of_the_weak_ones(float unit, float certain)
    {
        // The last three positions are wrong, and the weakest. A tie would list the earlier ones first.
        byte[] sent = new Random(1).NextCodeword(s_code), received = sent.Flipped([53, 54, 55]), frame = new byte[7];
        float[] soft = [.. Enumerable.Range(0, 56).Select(i => (received.Bit(i) ? -1 : 1) * (i < 30 ? certain : unit * (56 - i)))];
        DecoderOptions options = new() { MaskSize = 3 };

        Assert.Equal(3, new Decoder(s_code, options).DecodeSoft(soft, frame).Flips);
        Assert.Equal(sent, frame);
        Assert.Equal(3, new CrcRepairer(Crc.ModeS, options).RepairSoft(soft, frame).Flips);
    }

    [Fact]
    public void A_repairer_takes_signed_and_unsigned_bytes()
    {
        byte[] sent = new Random(2).NextCodeword(s_code), received = sent.Flipped([7]), signed = new byte[7], unsigned = new byte[7];
        int[] soft = [.. Enumerable.Range(0, 56).Select(i => (received.Bit(i) ? -1 : 1) * (i == 7 ? 3 : 90))];

        new CrcRepairer(Crc.ModeS).RepairSoft(soft.Select(value => (sbyte)value).ToArray(), signed);
        new CrcRepairer(Crc.ModeS, new() { ByteSoftBits = true }).RepairSoft(soft.Select(value => (byte)(127 - value)).ToArray(), unsigned);

        Assert.Equal([sent, sent], [signed, unsigned]);
    }

    [Fact]
    public void Values_that_the_options_would_misread_are_refused()
    {
        Decoder plain = new(s_code), unsigned = new(s_code, new() { ByteSoftBits = true }), scaled = new(s_code, new() { LlrScale = 1 });
        byte[] frame = new byte[7];

        Assert.Contains("ByteSoftBits", Assert.Throws<ArgumentException>("soft", () => plain.DecodeSoft(new byte[56], frame)).Message);
        Assert.Contains("ByteSoftBits", Assert.Throws<ArgumentException>("soft", () => unsigned.DecodeSoft(new sbyte[56], frame)).Message);
        Assert.Contains("ByteSoftBits", Assert.Throws<ArgumentException>("soft", () => unsigned.DecodeSoft(new float[56], frame)).Message);
        Assert.Contains("LlrScale", Assert.Throws<ArgumentException>("gain", () => scaled.DecodeSoft(new float[56], frame)).Message);
        Assert.Contains("value 55 is NaN", Assert.Throws<ArgumentException>("soft", () => plain.DecodeSoft([.. new float[55], float.NaN], frame)).Message);
        Assert.Throws<ArgumentException>("soft", () => plain.DecodeSoft(new float[57], frame));
        Assert.Throws<ArgumentOutOfRangeException>("gain", () => plain.DecodeSoft(new float[56], frame, gain: 0));
    }
}
