using Srgrand.Core.Decoding;
using Srgrand.Core.Link;
using Srgrand.Device;
using static Srgrand.Nano.ScriptedPort;

namespace Srgrand.Nano;

/// <summary>The core that this runtime chooses, against the interpreted one.</summary>
[TestClass]
public class EngineTests
{
    // The desktop's test knows which runtime this is, and reads the line.
    [TestMethod]
    public void The_decoder_and_the_device_choose_the_same_core()
    {
        bool isNative = new Decoder(Channel.Bch127()).IsNative;
        DeviceLoop loop = new(new DeviceSettings());

        byte[] identity = new ScriptedPort().Ask(loop, Request(RequestType.Identify, []));

        Assert.AreEqual(isNative, loop.IsNative);
        Assert.Contains(isNative ? "-0B-01-40-" : "-0B-02-40-", BitConverter.ToString(identity));
        OutputHelper.WriteLine(isNative ? "core: native" : "core: interpreted");
    }

    [TestMethod]
    public void Every_option_reaches_the_core()
    {
        DecoderOptions[] everyOption =
        [
            new() { Order = PatternOrder.Grand, MaxWeight = 2, Workspace = WorkspaceTier.Smallest },
            new() { MaxSteps = 90, MaxMaskSize = 15, MaskSize = 12, Workspace = WorkspaceTier.Fast },
            new() { QueryRate = 30000, MaskOnly = true, MaskThreshold = 70, Workspace = WorkspaceTier.Fastest },
            new() { Order = PatternOrder.Orbgrand, ComputeConfidence = true, LlrScale = 1 << 21 },
            new() { Order = PatternOrder.Orbgrand1, MaxErrorChance = 1 << 22, PositiveIsOne = true },
            new() { Order = PatternOrder.Burst, BurstCost = 2, FlipCost = 5, LowBitFirst = true },
            new() { Order = PatternOrder.Sgrand, MaxQueries = 300, ComputeConfidence = true },
            new() { ByteSoftBits = true },
            new()
            {
                Order = PatternOrder.Graded,
                ClassCosts = [1, 2, 3, 4, 5, 6, 7, 9],
                ClassThresholds = [4, 8, 12, 16, 25, 30, 35],
            },
        ];
        BlockCode code = BlockCode.FromSeed(64, 48, 7);
        foreach (DecoderOptions options in everyOption)
        {
            options.MaxQueries = 700;
            AssertAgree(new Decoder(code, options), Interpreter(code, options), new Channel(code, 200, 220));
        }
    }

    [TestMethod]
    public void A_filter_that_comes_late_finds_the_length_pins_and_field_as_they_were()
    {
        BlockCode code = BlockCode.FromCrc(96, 16, 0x1021, 0xFFFF, 0, CrcOptions.VaryingLength);
        Decoder decoder = new(code) { Length = 64 };
        Engine reference = Interpreter(code, new DecoderOptions());
        Channel channel = new(BlockCode.FromCrc(64, 16, 0x1021, 0xFFFF, 0, CrcOptions.None), 200, 100);
        uint[] allowed = [0, 1];
        decoder.Pin([0, 0xFF], [0, 0xFF]);
        decoder.Pin([0x80], [0x80]);
        decoder.RequireField(9, 2, allowed);
        reference.SetLength(64);
        reference.Pin([0x80], [0x80]);
        reference.RequireField(9, 2, allowed);
        AssertAgree(decoder, reference, channel);

        // The values are not copied, so the decoder sees this.
        allowed[1] = 3;
        AssertAgree(decoder, reference, channel);

        AssertAgreeUnderFilter(decoder, reference, channel);
    }

    [TestMethod]
    public void A_filter_that_comes_late_finds_the_fresh_code()
    {
        BlockCode code = BlockCode.FromSeed(64, 52, 1);
        Decoder decoder = new(code);
        Engine reference = Interpreter(code, new DecoderOptions());
        Channel channel = new(code, 200, 100);
        byte[] key = Join(channel.Next().Sent, new byte[24]);
        decoder.Rekey(key, 0xFEDC_BA98_7654_3210);
        reference.Rekey(key, 0xFEDC_BA98_7654_3210);
        key[0]++;

        AssertAgree(decoder, reference, channel);
        AssertAgreeUnderFilter(decoder, reference, channel);
    }

    // Odd sizes of garbage in front put the blocks at every alignment, and give the compactor gaps to move them into.
    [TestMethod]
    public void Decoders_and_devices_outlive_a_compaction()
    {
        BlockCode code = Channel.ExtendedBch128();
        Channel channel = new Channel(code, 150, 150).Next();
        byte[] request = Decode(RequestType.DecodeMasked, 0, Join(channel.Frame, channel.Mask));
        string repair = BitConverter.ToString(Join([0x91, 0x34, 0x12, 1, 16], channel.Sent));
        for (int gap = 0; gap < 48; gap += 4)
        {
            Heap.Compact();
            object[] garbage = [new byte[30_000 + gap]];
            Decoder decoder = new(code);
            decoder.RequireField(0, 8, [channel.Sent[0]]);
            DeviceLoop loop = DeviceLoopTests.PoweredUp([]);
            garbage[0] = null;

            Heap.Compact();

            byte[] frame = Channel.Copy(channel.Frame);
            Assert.IsTrue(decoder.Decode(frame, channel.Mask) == DecodeStatus.Corrected);
            CollectionAssert.AreEqual(channel.Sent, frame);
            Assert.StartsWith(repair, BitConverter.ToString(new ScriptedPort().Ask(loop, request)));
        }
    }

    [TestMethod]
    public void A_decoder_that_is_dropped_gives_its_memory_back()
    {
        BlockCode code = Channel.Bch127();
        uint before = Heap.Collect();

        for (int i = 0; i < 20; i++)
        {
            _ = new Decoder(code);
        }

        Assert.IsTrue(Heap.Collect() + 20_000 > before);
    }

    private static InterpretedEngine Interpreter(BlockCode code, DecoderOptions options)
    {
        Settings settings = default;
        options.CopyTo(ref settings, code.Length - code.MessageLength);
        return new InterpretedEngine(code, ref settings, (int)options.Workspace);
    }

    private static void AssertAgreeUnderFilter(Decoder decoder, Engine reference, Channel channel)
    {
        EndsEven filter = new();

        decoder.Filter = filter;

        Assert.AreEqual(reference.Queries, decoder.Queries);
        Assert.IsTrue(decoder.Filter == filter && !decoder.IsNative);
        AssertAgree(decoder, reference.WithFilter(filter), channel);
    }

    private static void AssertAgree(Decoder decoder, Engine reference, Channel channel)
    {
        Assert.AreEqual(reference.GetStepBound(), decoder.GetStepBound());
        for (int i = 0; i < 30; i++)
        {
            channel.Next();
            byte[] ours = Channel.Copy(channel.Frame), theirs = Channel.Copy(channel.Frame);
            bool sameStatus = i % 3 == 0 ? decoder.Decode(ours) == reference.DecodeHard(theirs)
                : i % 3 == 1 ? decoder.Decode(ours, channel.Mask) == reference.DecodeMasked(theirs, channel.Mask)
                : decoder.Decode(channel.Soft, ours) == reference.DecodeSoft(channel.Soft, theirs);

            Assert.IsTrue(sameStatus);
            CollectionAssert.AreEqual(theirs, ours);
            Assert.AreEqual(reference.Queries, decoder.Queries);
            Assert.AreEqual(reference.Steps, decoder.Steps);
            Assert.AreEqual(reference.Flips, decoder.Flips);
            Assert.AreEqual(reference.ErrorChance, decoder.ErrorChance);
            Assert.AreEqual((reference.Flags & Outcome.Tied) != 0, decoder.IsTied);
        }
    }

    private sealed class EndsEven : ICodewordFilter
    {
        public bool Accepts(byte[] frame, int length, int flips) => (frame[(length >> 3) - 1] & 1) == 0;
    }
}
