using Srgrand.Device.Boards;
using Srgrand.Device.Emulation;

namespace Srgrand.Device.Tests.Link;

/// <summary>The public client, against a local decoder.</summary>
public class DeviceDecoderTests
{
    private const string Damaged = "8d4840d6202cc371c32ce0576099", Repaired = "8d4840d6202cc371c32ce0576098";

    private static readonly BlockCode ModeS = BlockCode.Parse("modes");

    private static DeviceSettings Board => BoardProfile.Read(Profiles.PathOf("esp32-devkitc")).Device;

    [Fact]
    public void Every_code_and_option_gives_the_local_results_and_frames_on_one_connection()
    {
        using DeviceDecoder device = DeviceDecoder.Connect("emulator");
        foreach (DeviceConfiguration used in Workload.Configurations.Values)
        {
            Decoder local = new(used.Code, used.Options);
            device.Configure(used.Code, used.Options);
            foreach (Sample sample in new Workload(used, 40, noise: 0.5).Samples)
            {
                // Where there is padding, this sets a bit of it.
                byte[] ours = [.. sample.Frame[..^1], (byte)(sample.Frame[^1] | 1)], theirs = [.. ours];

                Assert.Equal(
                    sample.Soft is not null ? local.Decode(sample.Soft, theirs)
                        : sample.Mask is null ? local.Decode(theirs) : local.Decode(theirs, sample.Mask),
                    sample.Soft is not null ? device.Decode(sample.Soft, ours)
                        : sample.Mask is null ? device.Decode(ours) : device.Decode(ours, sample.Mask));
                Assert.Equal(theirs, ours);
            }
        }
    }

    [Theory]
    [InlineData("hard")]
    [InlineData("masked")]
    [InlineData("soft")]
    public void A_batch_gives_the_local_results_over_a_faulty_wire(string kind)
    {
        DeviceConfiguration used = Workload.Of("bch:127,106");
        Sample[] samples = [.. new Workload(used, 2000, noise: 0.45).Samples.Where(
            sample => kind == (sample.Soft is not null ? "soft" : sample.Mask is null ? "hard" : "masked"))];
        byte[] ours = [.. samples.SelectMany(sample => sample.Frame)], theirs = [.. ours];
        byte[] masks = [.. samples.SelectMany(sample => sample.Mask ?? [])];
        short[] soft = [.. samples.SelectMany(sample => sample.Soft ?? [])];
        DecodeResult[] results = new DecodeResult[samples.Length], expected = [.. results];
        SimulatedWire wire = new(Board, 1) { FaultRate = 0.005, ResetRate = 0.005 };
        using DeviceDecoder device = Connect(wire);
        device.Configure(used.Code, used.Options);
        Decoder local = new(used.Code, used.Options);

        if (kind == "soft")
        {
            local.DecodeBatch(soft, theirs, expected);
            device.DecodeBatch(soft, ours, results);
        }
        else
        {
            local.DecodeBatch(theirs, masks, expected);
            device.DecodeBatch(ours, masks, results);
        }

        Assert.Equal(expected, results);
        Assert.Equal(theirs, ours);
        Assert.Equal([false, true], results.Select(result => result.IsDelivered).Distinct().Order());
        Assert.True(wire.FullestBuffer > Board.ReceiveBuffer / 2 && wire.Faults["reset"] > 0);
    }

    [Fact]
    public void Bytes_floats_and_a_clean_frame_of_zeros_give_the_local_results()
    {
        DecoderOptions options = new() { Order = PatternOrder.Sgrand, MaxQueries = 3000, ComputeConfidence = true };
        Decoder local = new(BlockCode.Parse("bch:63,45"), options);
        using DeviceDecoder device = DeviceDecoder.Connect("emulator");
        device.Configure(local.Code, options);
        sbyte[] signed = [-3, 2, -9, .. Enumerable.Repeat<sbyte>(50, 60)];
        float[] floats = Array.ConvertAll(signed, value => value / 1000f);
        byte[] unsigned = Array.ConvertAll(signed, value => (byte)(127 - value)), frame = new byte[8];
        void AssertSame(DecodeResult expected, DecodeResult actual) => Assert.Equal((expected, true), (actual, actual.IsAllZero));

        AssertSame(local.DecodeSoft(signed, frame), device.DecodeSoft(signed, frame));
        AssertSame(local.DecodeSoft(floats, frame), device.DecodeSoft(floats, frame));
        AssertSame(local.DecodeSoft(floats, frame, gain: 100), device.DecodeSoft(floats, frame, gain: 100));
        AssertSame(local.Decode(frame), device.Decode(frame));
        Assert.Contains("ByteSoftBits", Assert.Throws<ArgumentException>(() => device.DecodeSoft(unsigned, frame)).Message);
        local.Configure(options with { ByteSoftBits = true });
        device.Configure(local.Code, local.Options);
        AssertSame(local.DecodeSoft(unsigned, frame), device.DecodeSoft(unsigned, frame));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_decodes_over_TCP_and_a_serial_port(bool isSerial)
    {
        using RunningEmulator emulator = new();
        string port = (isSerial ? emulator.OnPseudoTerminal() : emulator.OnTcp("--board", Profiles.PathOf("esp32-devkitc"))).Port;

        using DeviceDecoder device = DeviceDecoder.Connect(port, new ConnectionOptions { Timeout = TimeSpan.FromMinutes(1) });
        device.Configure(ModeS);

        AssertRepairs(device);
        Assert.Equal(
            isSerial ? ("emulator", ulong.MaxValue, 1 << 25) : ("ESP32-DevKitC", 1UL << 24, 49152),
            (device.Info.Name, device.Info.QueryLimit, device.Info.Memory));
    }

    [Fact]
    public void A_wrong_argument_is_named_and_changes_nothing()
    {
        using DeviceDecoder device = DeviceDecoder.Connect("emulator");
        device.Configure(BlockCode.Parse("modes:n=112"));
        static string Named(Action mistake) => Assert.ThrowsAny<ArgumentException>(mistake).ParamName;

        Assert.Equal("port", Named(() => DeviceDecoder.Connect(" ")));
        Assert.Equal("port", Named(() => DeviceDecoder.Connect("tcp://127.0.0.1")));
        Assert.Equal("options", Named(() => DeviceDecoder.Connect("emulator", new() { BaudRate = 0 })));
        Assert.Equal("options", Named(() => DeviceDecoder.Connect("emulator", new() { Timeout = Timeout.InfiniteTimeSpan })));
        Assert.Equal("frame", Named(() => device.Decode(new byte[13])));
        Assert.Equal("frame", Named(() => device.Decode([])));
        Assert.Equal("mask", Named(() => device.Decode(new byte[14], [])));
        Assert.Equal("soft", Named(() => device.Decode(new short[111], new byte[14])));
        Assert.Equal("frame", Named(() => device.Decode(new short[112], new byte[13])));
        Assert.Equal("frames", Named(() => device.DecodeBatch(new byte[29], [], new DecodeResult[2])));
        Assert.Equal("frames", Named(() => device.DecodeBatch(new byte[14], [], [])));
        Assert.Equal("masks", Named(() => device.DecodeBatch(new byte[28], new byte[14], new DecodeResult[2])));
        Assert.Equal("frames", Named(() => device.DecodeBatch(new short[224], new byte[29], new DecodeResult[2])));
        device.DecodeBatch(Span<byte>.Empty, [], []);
        AssertRepairs(device);
    }

    [Theory]
    [InlineData(1 << 25, null, "set MaxQueries to 16777216")]
    [InlineData(100, 1000UL, "what MaxSteps allows depends on the workspace, and the device has room only for a smaller one; set Workspace to Fast")]
    public void A_refusal_names_properties_and_leaves_no_code_set(ulong budget, ulong? steps, string advice)
    {
        using DeviceDecoder device = Connect(new SimulatedWire(Board, 2));
        device.Configure(ModeS);

        DecoderOptions options = new() { MaxQueries = budget, MaxSteps = steps };
        Assert.Contains(advice, Assert.Throws<ArgumentException>(() => device.Configure(BlockCode.Parse("bch:255,239"), options)).Message);

        Assert.Contains("call Configure", Assert.Throws<InvalidOperationException>(() => AssertRepairs(device)).Message);
        device.Configure(ModeS);
        AssertRepairs(device);
    }

    [Fact]
    public void A_frame_that_is_too_long_for_the_device_spoils_no_later_one()
    {
        using DeviceDecoder device = Connect(new SimulatedWire(Board, 3));
        device.Configure(BlockCode.Parse("crc:CRC-16/KERMIT"));
        byte[] packet = [0x02, 0x04, 0x6A, 0xE4, 0x79];

        // Only the second of these needs two bytes for each value, which is more than a request holds.
        short[] soft = [.. new short[1199], 1000];
        Assert.Contains("maxRequest", Assert.Throws<ArgumentException>(() => device.DecodeBatch(soft, new byte[150], new DecodeResult[2])).Message);
        Assert.Contains("needs at least", Assert.ThrowsAny<ArgumentException>(() => device.Decode(new byte[500])).Message);

        Assert.Equal((DecodeStatus.Corrected, "02006AE479"), (device.Decode(packet).Status, Convert.ToHexString(packet)));
    }

    [Fact]
    public void A_reply_that_comes_too_late_is_never_taken_for_another_frames()
    {
        SimulatedWire wire = new(Emulator.Unlimited, 4);
        DeviceDecoder device = Connect(wire);
        device.Configure(ModeS);
        wire.BusyUntil = wire.Elapsed + TimeSpan.FromSeconds(31);

        Assert.Contains("lower MaxQueries or raise Timeout", Assert.Throws<IOException>(() => AssertRepairs(device)).Message);
        Assert.Contains("connect again", Assert.Throws<IOException>(() => device.Decode(new byte[14])).Message);
        device.Dispose();
        Assert.Throws<ObjectDisposedException>(() => device.Configure(ModeS));
    }

    private static DeviceDecoder Connect(SimulatedWire wire) =>
        new(new DeviceClient(wire, new LinkTimeouts { Clock = wire }, Wording.Library));

    private static void AssertRepairs(DeviceDecoder device)
    {
        byte[] frame = Convert.FromHexString(Damaged);
        Assert.Equal((113UL, Repaired), (device.Decode(frame).Queries, Convert.ToHexStringLower(frame)));
    }
}
