using System.Net;
using System.Net.Sockets;
using Srgrand.Device.Transports;

namespace Srgrand.Device.Tests.Link;

public sealed class CommandTests : IDisposable
{
    private static readonly (string Workload, string Options)[] Runs =
    [
        ("srgrand", "--code bch:127,106 --steps"),
        ("orbgrand", "--code capolar:128,116 --decoder orbgrand1 --min-confidence 0.9 --format jsonl"),
        ("known bits", "--code modes --pin 0:5=11 --require 8:32=80FF00FF"),
        ("guarantee by length", "--code crc:CRC-16/DNP --guaranteed-only --max-queries 20000"),
        ("guarantee by evidence", "--code pocsag"),
        ("fresh code", $"--code rlc:72,50 --key {new string('7', 64)} --first-counter 9 --max-queries 500"),
    ];

    private readonly RunningEmulator emulator = new();

    [Theory]
    [InlineData("in process")]
    [InlineData("tcp")]
    [InlineData("pseudo-terminal")]
    public void Decoding_on_a_port_prints_exactly_what_local_decoding_prints(string route)
    {
        string port = route == "tcp" ? emulator.OnTcp().Port : route == "pseudo-terminal" ? emulator.OnPseudoTerminal().Port : "emulator";
        foreach ((string name, string options) in Runs)
        {
            List<Sample> samples = new Workload(Workload.Configurations[name], 400).Samples;
            foreach (IGrouping<bool, Sample> kind in samples.GroupBy(sample => sample.Soft is null))
            {
                string input = string.Join('\n', kind);
                var local = Run.Of($"decode {options}", input);

                Assert.Equal(local, Run.Of($"decode {options} --port {port}", input));
                Assert.True(local.ExitCode == 0 && local.Output.Split('\n').Length > 100, local.Error);
            }
        }
    }

    [Fact]
    public void The_real_capture_decodes_on_an_emulated_board_as_the_reference_says()
    {
        string frames = File.ReadAllText(ReferenceData.Require("data/adsb-soft.csv"));
        string port = emulator.OnTcp("--board", Profiles.PathOf("esp32-c3-devkitm-1")).Port;

        string output = Run.Of($"decode --code modes --mask-size 24 --max-queries 1048576 --port {port}", frames).Output;

        Assert.Equal(
            ReferenceData.Rows("vectors/adsb-soft.expected.csv").Select(row => (row["status"], row["codeword"], row["queries"])),
            output.Split('\n')[1..^1].Select(line => line.Split(',')).Select(cells => (cells[1], cells[2], cells[5])));
        Assert.All(["name,ESP32-C3-DevKitM-1\n", "n,112\n", "clean,141\n", "corrected,8\n"], row => Assert.Contains(row, Run.Of($"device --port {port}").Output));
    }

    [Fact]
    public void Results_before_a_bad_line_are_still_written()
    {
        const string Input = "00\n08\nzz\n00\n";

        var remote = Run.Of("decode --code hamming:7,4 --port emulator", Input);

        Assert.Equal(Run.Of("decode --code hamming:7,4", Input), remote);
        Assert.Equal((2, 4), (remote.ExitCode, remote.Output.Split('\n').Length));
    }

    [Fact]
    public async Task Watch_prints_what_a_device_in_stream_mode_writes()
    {
        byte[] written = new Bench(Profiles.With("'mode': 'stream', 'sync': '2dd4', 'input': 'masked', 'code': 'hamming:7,4'").Device).Feed([0x2D, 0xD4, 8, 8, 0x2D, 0xD4, 8, 0]);
        using Socket listener = TcpTransport.Listen("tcp://127.0.0.1:0");

        var watch = Task.Run(() => Run.Of($"device watch --port tcp://{listener.LocalEndPoint} --max-frames 2"));
        using Socket board = await listener.AcceptAsync(TestContext.Current.CancellationToken);
        board.Send([7, 7, 0, .. written]);

        Assert.Equal("frame,status,codeword,flips,queries\n1,corrected,00,1,2\n2,exhausted,,0,1\n", (await watch).Output);
    }

    [Fact]
    public async Task Watch_prints_the_frames_of_a_board_with_a_protocol()
    {
        byte[] frame = Cli.Tests.Air.Ax25("APRS N0CALL", "Hi");
        Bench device = new(Profiles.With("'mode': 'stream', 'code': null, 'input': 'int8', 'protocol': 'ax25'").Device);
        using Socket listener = TcpTransport.Listen("tcp://127.0.0.1:0");

        var watch = Task.Run(() => Run.Of($"device watch --port tcp://{listener.LocalEndPoint} --max-frames 1"));
        using Socket board = await listener.AcceptAsync(TestContext.Current.CancellationToken);
        board.Send(device.Feed(Cli.Tests.Air.Soft(Cli.Tests.Air.Hdlc(frame), 99)));

        string codeword = Convert.ToHexStringLower(Cli.Tests.Air.WithFcs(frame));
        Assert.EndsWith($"\n1,corrected,{codeword},1,\n", (await watch).Output);
    }

    [Theory]
    [InlineData("device", 2, "--port is needed")]
    [InlineData("device --port /no/such/tty", 1, "/no/such/tty: no such port")]
    [InlineData("device --port tcp://127.0.0.1", 2, "write it as tcp://127.0.0.1:5555")]
    [InlineData("decode --code modes --baud 9600", 2, "need --port")]
    [InlineData("emulate", 2, "needs either --listen")]
    [InlineData("emulate --listen tcp://0.0.0.0:0", 2, "loopback only")]
    [InlineData("device profile nothing.json", 2, "nothing.json: no such file")]
    public void A_mistake_gets_its_message(string commandLine, int exitCode, string message) => AssertFails(commandLine, exitCode, message);

    [Fact]
    public void A_closed_a_taken_and_a_silent_address_each_get_their_message()
    {
        using Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        string address = $"tcp://{socket.LocalEndPoint}";

        AssertFails($"device --port {address}", 1, "nothing is listening there");
        socket.Listen();
        AssertFails($"emulate --listen {address}", 1, "cannot listen");
        AssertFails($"device --port {address} --timeout 0.2", 1, "no answer in 0.2 s; check that a decoder listens there");
    }

    [Fact]
    public void A_silent_and_a_false_serial_port_each_get_their_message()
    {
        File.WriteAllText(emulator.PathTo("file"), "");

        AssertFails($"device --port {emulator.WireUp().Port} --timeout 0.2", 1, "no answer in 0.2 s; check the power");
        AssertFails($"device --port {emulator.PathTo("file")}", 1, "not a serial port");
    }

    [Fact]
    public void A_busy_serial_port_gets_its_message()
    {
        using ITransport first = Port.Open(emulator.WireUp().Port);

        AssertFails($"device --port {emulator.Port}", 1, "the port is busy");
    }

    public void Dispose() => emulator.Dispose();

    private static void AssertFails(string commandLine, int exitCode, string message)
    {
        var run = Run.Of(commandLine);
        Assert.Contains(message, run.Error);
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
    }
}
