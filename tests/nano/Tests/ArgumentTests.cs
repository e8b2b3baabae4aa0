using Srgrand.Device;

namespace Srgrand.Nano;

/// <summary>Each refusal begins with the name of what is wrong, and has the argument as its ParamName.</summary>
[TestClass]
public class ArgumentTests
{
    [TestMethod]
    public void A_code_that_cannot_be_built_names_the_argument()
    {
        Refused("table is null", () => BlockCode.FromTable(null));
        Refused("table is damaged", () => BlockCode.FromTable(new ulong[9]));
        Refused("length is 8, but must be from 9 to 4096.", () => BlockCode.FromCrc(8, 8, 7, 0, 0, CrcOptions.None));
        Refused("length must", () => BlockCode.FromCrc(20, 8, 7, 0, 0, CrcOptions.VaryingLength));
        Refused("width must", () => BlockCode.FromCrc(99, 65, 7, 0, 0, CrcOptions.None));
        Refused("poly must not", () => BlockCode.FromCrc(99, 8, 0, 0, 0, CrcOptions.None));
        Refused("poly has", () => BlockCode.FromCrc(99, 8, 0x107, 0, 0, CrcOptions.None));
        Refused("xorOut has", () => BlockCode.FromCrc(99, 8, 7, 0, 1UL << 63, CrcOptions.None));
        Refused("options has", () => BlockCode.FromCrc(99, 8, 7, 0, 0, (CrcOptions)16));
        Refused("degree is 64, but must be from 1 to 63.", () => BlockCode.FromPolynomial(99, 64, 1, extended: true));
        Refused("lowTerms must", () => BlockCode.FromPolynomial(7, 3, 0xB, extended: false));
        Refused("length is 4, but must be from 5", () => BlockCode.FromPolynomial(4, 3, 3, extended: true));
        Refused("length is 5000", () => BlockCode.FromSeed(5000, 4990, 0));
        Refused("messageLength is 35, but must be from 36 to 99.", () => BlockCode.FromSeed(100, 35, 0));
        Refused("poly must be odd", () => _ = new Crc(16, 0x8408, 0, 0, CrcOptions.None));
        Refused("init has", () => Crc.Ble.WithInit(1 << 24));
    }

    [TestMethod]
    public void An_option_that_is_out_of_range_is_named()
    {
        Option("Order is 7", new() { Order = (PatternOrder)7 });
        Option("Workspace is 4", new() { Workspace = (WorkspaceTier)4 });
        Option("Workspace must", new() { Workspace = WorkspaceTier.Smallest, ComputeConfidence = true });
        Option("MaxWeight is -1, but must be at least 0.", new() { MaxWeight = -1 });
        Option("Distance is -1", new() { Distance = -1 });
        Option("QueryRate is", new() { QueryRate = 1 << 20 });
        Option("MaxMaskSize is", new() { MaxMaskSize = -1 });
        Option("MaskSize is", new() { MaskSize = -1 });
        Option("MaskThreshold is", new() { MaskThreshold = 40_000 });
        Option("BurstCost is 256, but must be from 0 to 255.", new() { BurstCost = 256 });
        Option("FlipCost is", new() { FlipCost = 256 });
        Option("LlrScale is", new() { LlrScale = -1 });
        Option("ClassCosts must", new() { ClassCosts = [3, 1] });
        Option("ClassCosts must", new() { ClassCosts = [1, 1, 1, 1, 1, 1, 1, 1, 1] });
        Option("ClassThresholds must", new() { ClassCosts = [1, 2, 3] });
        Option("ClassThresholds must", new() { ClassCosts = [1, 2, 3], ClassThresholds = [9, 9] });

        static void Option(string start, DecoderOptions options) =>
            Refused("options." + start, () => _ = new Decoder(BlockCode.FromSeed(16, 8, 0), options));
    }

    [TestMethod]
    public void A_decoder_names_the_argument()
    {
        Decoder decoder = new(Channel.Bch127());
        byte[] fits = new byte[16], small = new byte[13], large = new byte[20];
        Refused("code is null", () => _ = new Decoder(null));
        Refused("Length is 119, but the code's frames have 127 bits.", () => decoder.Length = 119);
        Refused("frame has a length of 13, but needs 16.", () => decoder.Decode(small));
        Refused("frame is null", () => decoder.Decode(null));
        Refused("frame has", () => decoder.Decode(small, fits));
        Refused("mask has", () => decoder.Decode(fits, small));
        Refused("mask is null", () => decoder.Decode(fits, null));
        Refused("soft has a length of 126, but needs 127.", () => decoder.Decode(new short[126], fits));
        Refused("frame has", () => decoder.Decode(new short[127], small));
        Refused("frameOffset is 5, but must be from 0 to 4.", () => decoder.Decode(large, 5));
        Refused("frameOffset is -1", () => decoder.Decode(large, -1));
        Refused("frame has", () => decoder.Decode(small, 0));
        Refused("maskOffset is 2147483647", () => decoder.Decode(large, 0, large, int.MaxValue));
        Refused("mask is null", () => decoder.Decode(large, 0, null, 0));
        Refused("softOffset is 2", () => decoder.Decode(new short[128], 2, large, 0));
        Refused("frameOffset is 5", () => decoder.Decode(new short[128], 1, large, 5));
        Refused("message has", () => decoder.Encode(small, fits));
        Refused("codeword has", () => decoder.ExtractMessage(small, fits));
        Refused("codeword must not be the same array as message.", () => decoder.Encode(fits, fits));
        Refused("mask is longer", () => decoder.Pin(large, large));
        Refused("values must", () => decoder.Pin(fits, small));
        Refused("width is 33", () => decoder.RequireField(0, 33, [1]));
        Refused("start is 120, but must be from 0 to 119.", () => decoder.RequireField(120, 8, [1]));
        Refused("values is null", () => decoder.RequireField(0, 8, null));
        Refused("key must", () => decoder.Rekey(fits, 0));
        Refused("key needs a random code", () => decoder.Rekey(new byte[32], 0));
        Refused("key cannot", () => new Decoder(BlockCode.FromSeed(16, 8, 0), new() { Distance = 3 }).Rekey(new byte[32], 0));
    }

    [TestMethod]
    public void A_repairer_names_the_argument()
    {
        CrcRepairer repairer = new(Crc.Ble, null, maxSize: 9, maxCount: 72);
        byte[] nine = new byte[9], large = new byte[20];
        Refused("crc is null", () => _ = new CrcRepairer(null));
        Refused("maxSize is 4097", () => _ = new CrcRepairer(Crc.Ble, null, 4097));
        Refused("maxCount is -1", () => _ = new CrcRepairer(Crc.Ble, null, 0, -1));
        Option("Order", new() { Order = PatternOrder.Burst });
        Option("Workspace", new() { Workspace = WorkspaceTier.Fast });
        Option("ComputeConfidence", new() { ComputeConfidence = true });
        Option("MaxErrorChance", new() { MaxErrorChance = 1 });
        Option("LlrScale", new() { LlrScale = 1 });
        Option("BurstCost", new() { BurstCost = 1 });
        Option("FlipCost", new() { FlipCost = 1 });
        Option("ClassCosts", new() { ClassCosts = [1, 2] });
        Refused("start is -1", () => repairer.Protect(-1, 0));
        Refused("bits is -1", () => repairer.Protect(0, -1));
        Refused("size is 3, but must be from 4 to 4096.", () => repairer.Repair(nine, 3, null));
        Refused("frame has", () => repairer.Repair(nine, 10, null));
        Refused("mask has", () => repairer.Repair(large, 10, nine));
        Refused("count is 24", () => repairer.Repair(new short[72], 24, nine));
        Refused("soft has", () => repairer.Repair(new short[71], 72, nine));
        Refused("frame has", () => repairer.Repair(new short[80], 80, nine));
        Refused("size is above the maxSize", () => repairer.Repair(large, 0, 10, null, 0));
        Refused("frameOffset is 12", () => repairer.Repair(large, 12, 9, null, 0));
        Refused("maskOffset is 12", () => repairer.Repair(large, 0, 9, large, 12));
        Refused("count is above the maxCount", () => repairer.Repair(new short[80], 0, 80, large, 0));
        Refused("softOffset is 9", () => repairer.Repair(new short[80], 9, 72, large, 0));
        Refused("copies has", () => repairer.Combine(large, 3, nine, new byte[9], 9));

        static void Option(string name, DecoderOptions options) =>
            Refused("options." + name + " has a value that needs a Decoder.", () => _ = new CrcRepairer(Crc.Ble, options));
    }

    [TestMethod]
    public void Combining_names_the_argument()
    {
        BlockCode code = BlockCode.FromSeed(16, 8, 0);
        byte[] copies = new byte[4], frame = new byte[2], mask = new byte[2];
        short[] values = new short[32];
        Refused("code is null", () => Combiner.Combine(null, copies, 2, frame, mask, 16));
        Refused("length is 15", () => Combiner.Combine(code, copies, 2, frame, mask, 15));
        Refused("copyCount is 9, but must be from 2 to 8.", () => Combiner.Combine(code, copies, 9, frame, mask, 16));
        Refused("frame must not", () => Combiner.Combine(code, copies, 2, copies, mask, 16));
        Refused("mask must not", () => Combiner.Combine(code, copies, 2, frame, frame, 16));
        Refused("copies has", () => Combiner.CombineSoft(code, values, 3, new short[16], 16));
        Refused("soft has", () => Combiner.CombineSoft(code, values, 2, new short[15], 16));
        Refused("soft must not", () => Combiner.CombineSoft(code, values, 2, values, 16));
        Refused("symbolBits must", () => Combiner.MaskFromFlags(copies, 2, false, mask, 16));
        Refused("length is 0", () => Combiner.MaskFromFlags(copies, 4, false, mask, 0));
        Refused("mask has", () => Combiner.MaskFromFlags(copies, 8, false, mask, 17));
        Refused("flags has", () => Combiner.MaskFromFlags(frame, 4, false, mask, 16));
        Refused("mask must not", () => Combiner.MaskFromFlags(mask, 8, false, mask, 16));
    }

    [TestMethod]
    public void A_receiver_names_the_argument()
    {
        FrameReceiver receiver = new(RadioProtocol.ForBle(9));
        RadioProtocol unseeded = RadioProtocol.ForBle(9);
        unseeded.WhiteningSeed = 0;
        Refused("protocol is null", () => _ = new FrameReceiver(null));
        Refused("protocol.WhiteningPoly or WhiteningSeed is not valid.", () => _ = new FrameReceiver(unseeded));
        Refused("preset is", () => RadioProtocol.FromPreset(0));
        Refused("channel is 40", () => RadioProtocol.ForBle(40));
        Refused("symbols is null", () => receiver.Push(null, 0, 0));
        Refused("count is 4, but must be from 0 to 3.", () => receiver.Push(new byte[4], 1, 4));
        Refused("start is -1", () => receiver.Push(new byte[4], -1, 1));
        Refused("start is", () => receiver.Push(new byte[4], int.MaxValue, int.MaxValue));
        Refused("count is 32", () => receiver.PushBits(new byte[4], 1, 32));
        Refused("frame has", () => receiver.Take(new byte[receiver.MaxFrameBytes - 1]));
    }

    [TestMethod]
    public void A_device_names_the_setting()
    {
        Refused("settings is null", () => _ = new DeviceLoop(null));
        Setting("MaxRequest is 63, but must be from 64 to 8204.", new() { MaxRequest = 63 });
        Setting("ReceiveBuffer is 0", new() { ReceiveBuffer = 0 });
        Setting("Memory is 0", new() { Memory = 0 });
        Setting("QueryLimit must", new() { QueryLimit = 0 });
        Setting("Name is null", new() { Name = null });
        Setting("PowerUp is null", new() { PowerUp = null });
        Setting(
            "PowerUp has a request that was refused with link error 5.",
            new() { PowerUp = ScriptedPort.Request(Core.Link.RequestType.SetCode, [3, 7, 3, 0x7F, 0]) });
        Refused("port is null", () => new DeviceLoop(new DeviceSettings()).Step(null));
        Refused("port is null", () => _ = new BusySignal(null));

        static void Setting(string start, DeviceSettings settings) =>
            Refused("settings." + start, () => _ = new DeviceLoop(settings));
    }

    private static void Refused(string start, Action mistake)
    {
        string message = "nothing was thrown", name = null;
        try
        {
            mistake();
        }
        catch (ArgumentException e)
        {
            message = e.Message;
            name = e.ParamName;
        }

        Assert.IsTrue(
            message.StartsWith(start) && name == start.Split(' ', '.')[0], "wanted '" + start + "', but: " + message);
    }
}
