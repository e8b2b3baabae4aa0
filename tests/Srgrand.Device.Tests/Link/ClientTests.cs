using Srgrand.Device.Boards;
using Srgrand.Device.Emulation;

namespace Srgrand.Device.Tests.Link;

public class ClientTests
{
    private static DeviceSettings Board => BoardProfile.Read(Profiles.PathOf("esp32-devkitc")).Device;

    [Theory]
    [MemberData(nameof(Workload.Names), MemberType = typeof(Workload))]
    public void Every_option_and_result_crosses_the_link(string name)
    {
        Workload workload = new(Workload.Configurations[name], 300);
        using DeviceClient device = new SimulatedWire(Emulator.Unlimited, 1).Connect();

        Assert.Equal(workload.Answers, workload.RunOn(device, out _));
        Assert.Contains(workload.Answers, answer => answer.Result.Status == DecodeStatus.Corrected);
    }

    [Fact]
    public void The_workloads_set_every_option_and_meet_every_status()
    {
        Assert.All(typeof(DecoderOptions).GetProperties().Where(option => option.Name != nameof(DecoderOptions.MaxFalseAccept)), option =>
            Assert.Contains(Workload.Configurations.Values, used => !Equals(option.GetValue(used.Options), option.GetValue(new DecoderOptions()))));

        List<DecodeResult> results = [.. Workload.Configurations.Values.SelectMany(used => new Workload(used, 300).Answers).Select(answer => answer.Result)];
        Assert.Equal(Enum.GetValues<DecodeStatus>(), results.Select(result => result.Status).Distinct().Order());
        Assert.Contains(results, result => result.IsTied);
    }

    // The board's power-up code has frames of the same size, so a reset that went unnoticed would give wrong answers.
    [Fact]
    public void Over_100000_frames_on_a_faulty_wire_none_is_lost_repeated_or_wrongly_answered()
    {
        Workload workload = new(Workload.Of("rlc:127,106,seed=5"), 100_000, noise: 0.35);
        SimulatedWire wire = new(Board, 11) { FaultRate = 0.004, ResetRate = 0.001 };
        using DeviceClient device = wire.Connect();

        Assert.Equal(workload.Answers, workload.RunOn(device, out RemoteDecoder remote));

        Assert.Equal(7, wire.Faults.Count(fault => fault.Value >= 200));
        Assert.InRange(remote.Resets, 200, wire.Faults["reset"]);
        TestContext.Current.TestOutputHelper!.WriteLine($"{string.Join(", ", wire.Faults)}; {device.Pipeline.Retransmissions} retransmissions");
    }

    [Theory]
    [InlineData("fresh code")]
    [InlineData("known bits")]
    [InlineData("guarantee by length")]
    [InlineData("guarantee by evidence")]
    public void A_fresh_code_known_bits_and_a_changing_guarantee_survive_resets(string name)
    {
        Workload workload = new(Workload.Configurations[name], 2000);
        using DeviceClient device = new SimulatedWire(Board, 2) { FaultRate = 0.01, ResetRate = 0.005 }.Connect();

        Assert.Equal(workload.Answers, workload.RunOn(device, out RemoteDecoder remote));
        Assert.True(remote.Resets > 5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(3000)]
    public void The_host_fills_the_window_but_never_overruns_it_however_slow_the_device(int milliseconds)
    {
        Workload workload = new(Workload.Of("golay:23,12"), 1000);
        SimulatedWire wire = new(Board, 3);
        using DeviceClient device = wire.Connect();
        wire.Slowness = TimeSpan.FromMilliseconds(milliseconds);

        Assert.Equal(workload.Answers, workload.RunOn(device, out _));

        Assert.InRange(wire.FullestBuffer, Board.ReceiveBuffer * 3 / 4, Board.ReceiveBuffer);
        Assert.Equal(0, device.Pipeline.Retransmissions);
    }

    [Fact]
    public void Options_that_the_guarantee_makes_too_long_are_refused_with_the_way_out()
    {
        DeviceConfiguration full = Workload.Of("secded:72,64") with { Field = (0, 8, new uint[20]) };
        DeviceSettings settings = new() { MaxRequest = full.OptionRequest(0).Body.Length, QueryLimit = 1 << 24 };
        using DeviceClient device = new SimulatedWire(settings, 2).Connect();
        RemoteDecoder remote = new(device, full, _ => { });

        Assert.Contains("raise maxRequest", Assert.Throws<ArgumentException>(() => remote.Submit(new byte[9])).Message);
    }

    [Fact]
    public void A_fresh_code_with_a_guarantee_is_refused()
    {
        DeviceConfiguration fresh = Workload.Configurations["fresh code"];
        using DeviceClient device = new SimulatedWire(Board, 2).Connect();

        Assert.Contains("no distance to guarantee", Assert.Throws<ArgumentException>(
            () => new RemoteDecoder(device, fresh with { Options = fresh.Options with { GuaranteedOnly = true } }, _ => { })).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_crc_of_any_length_is_cut_down_to_the_devices_memory(bool guaranteedOnly)
    {
        DeviceConfiguration whole = Workload.Of("crc:CRC-32/ISO-HDLC");
        Workload workload = new(whole with { Options = whole.Options with { GuaranteedOnly = guaranteedOnly } }, 300, noise: 0.35);
        using DeviceClient device = new SimulatedWire(Board, 4) { ResetRate = 0.002 }.Connect();

        Assert.Equal(workload.Answers, workload.RunOn(device, out _));
    }

    [Fact]
    public void A_code_that_fits_only_once_the_old_one_has_gone_is_accepted()
    {
        Workload workload = new(Workload.Of("bch:1023,1013", new DecoderOptions { MaxQueries = 99, Workspace = WorkspaceTier.Smallest }), 9, noise: 0.3);
        using DeviceClient device = new SimulatedWire(Profiles.With("'memory': 27000, 'workspace': 'fast', 'maxRequest': 2100, 'receiveBuffer': 4096").Device, 5).Connect();

        Assert.Equal(workload.Answers, workload.RunOn(device, out _));
        Assert.Equal(1UL, device.ReadCounters()[CounterField.Refused]);
    }

    [Theory]
    [InlineData("bch:127,106", 1 << 25, null, "pass --max-queries 16777216")]
    [InlineData("bch:4095,4083", 100, null, "raise memory")]
    [InlineData("bch:1023,1013", 100, null, "raise maxRequest")]
    [InlineData("bch:255,239", 100, 1000UL, "pass --workspace fast")]
    public void What_is_past_a_devices_limits_is_refused_with_the_way_out(string spec, ulong budget, ulong? steps, string advice)
    {
        Workload workload = new(Workload.Of(spec, new DecoderOptions { MaxQueries = budget, MaxSteps = steps }), 20);
        using DeviceClient device = new SimulatedWire(Board, 6).Connect();

        Assert.Contains(advice, Assert.ThrowsAny<ArgumentException>(() => workload.RunOn(device, out _)).Message);
    }

    [Fact]
    public void A_silent_port_is_reported_in_four_seconds_and_a_device_that_dies_in_thirty()
    {
        SimulatedWire silent = new(Board, 7) { IsDead = true }, dying = new(Board, 7);
        using DeviceClient device = dying.Connect();
        dying.IsDead = true;

        Assert.Contains("no answer in 4 s", Assert.Throws<IOException>(silent.Connect).Message);
        Assert.Contains("has not answered for 30 s", Assert.Throws<IOException>(device.ReadCounters).Message);
        Assert.Equal((4, 30), (silent.Elapsed.Seconds, dying.Elapsed.Seconds));
    }

    [Fact]
    public void A_device_that_never_stays_up_is_given_up_on()
    {
        SimulatedWire wire = new(Board, 8);
        using DeviceClient device = wire.Connect();
        wire.ResetRate = 0.5;

        Assert.Contains("wire: ", Assert.Throws<IOException>(() => new Workload(Workload.Of("rm:128,99"), 5).RunOn(device, out _)).Message);
    }

    [Fact]
    public void A_reply_may_gain_fields_and_a_mutated_one_is_at_worst_refused()
    {
        byte[] reply = [1, 2, 0xAB, 0xCD, 1, 0x80, 1, 50, 9, 70, 2, 1, 1, 2, 3];
        FrameReply parsed = FrameReply.Parse(reply);
        Assert.Equal((128UL, 3, "abcd"), (parsed.Result.Queries, parsed.Result.Flips, Answer.Of(parsed).Codeword));

        Random random = new(9);
        HashSet<Type?> outcomes = [.. Enumerable.Range(0, 20_000).Select(_ => Mutations.Of(reply, random, [0, 1, 0x40, 0x7F, 0x80, 0xFF]))
            .SelectMany(bytes => new[] { Record.Exception(() => FrameReply.Parse(bytes)), Record.Exception(() => new ReplyFields(bytes)) }).Select(e => e?.GetType())];
        Assert.Equivalent(new[] { null, typeof(IOException) }, outcomes, strict: true);
    }
}
