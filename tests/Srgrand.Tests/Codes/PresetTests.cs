namespace Srgrand.Tests.Codes;

public class PresetTests
{
    [Theory]
    // The example of the pyModeS documentation, and a short all-call reply from the capture in dump1090.
    [InlineData("modes", "8D406B902015A678D4D220AA4BDA")]
    [InlineData("modes", "5D4D20237A55A6")]
    // The sample packets of the Bluetooth Core Specification (volume 6, part C), before whitening.
    [InlineData("ble", "4209A6A5A4A3A2C1010203ADB4EB")]
    [InlineData("ble:init=0xC4C181", "1605010203040545D0D2")]
    // An advertisement captured by an Ubertooth, from Scapy's tests.
    [InlineData("ble", "40144D955016FE7602011A0AFF4C0010050B1C0EA8365AF004")]
    // A position report as a receiver delivered it, from the tests of Kpler/iot-balena-ais-station.
    [InlineData("ais", "0C97A377DD6000086C01AA95B8218E10FFF209504A0372")]
    // The acknowledgement frame that IEEE 802.15.4 works through in its clause on the FCS.
    [InlineData("ieee802154", "02006AE479")]
    // The synchronisation and idle codewords.
    [InlineData("pocsag", "7CD215D8")]
    [InlineData("pocsag", "7A89C197")]
    public void A_published_frame_is_encoded_and_repaired(string spec, string hex)
    {
        BlockCode code = BlockCode.Parse(spec);
        byte[] published = Convert.FromHexString(hex);
        byte[] frame = published.Flipped([9, 30]);

        new Decoder(code).Decode(frame, Frames.With(8 * frame.Length, [2, 9, 17, 30]));

        Assert.Equal(hex, Convert.ToHexString(code.Encoded(code.MessageOf(published))));
        Assert.Equal(published, frame);
    }
}
