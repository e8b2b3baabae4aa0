using Srgrand.Device.Boards;

namespace Srgrand.Device.Tests.Boards;

/// <summary>What a user meets who tries a shipped profile with nothing but a code.</summary>
public sealed class FirstRunTests : IDisposable
{
    private static readonly string[] Codes = ["crc:CRC-32/ISO-HDLC", "bch:127,106", "bch:255,223", "modes"];

    private readonly RunningEmulator emulator = new();

    [Theory]
    [MemberData(nameof(Profiles.Shipped), MemberType = typeof(Profiles))]
    public void Decoding_on_a_shipped_board_needs_no_option(string board)
    {
        string port = emulator.OnTcp("--board", Profiles.PathOf(board)).Port;

        Assert.All(Codes, code => AssertDecodesAsTheDesktopDoes(code, "", port));
    }

    [Fact]
    public void A_board_with_a_lower_limit_names_the_one_option_that_is_enough()
    {
        File.WriteAllText(emulator.PathTo("board.json"), Profiles.TextWith("'queryLimit': null"));
        string port = emulator.OnTcp("--board", emulator.PathTo("board.json")).Port;

        Assert.All(Codes[..2], code =>
        {
            var refused = Run.Of($"decode --code {code} --port {port}", FramesOf(code));
            Assert.Contains("pass --max-queries 1048576,", refused.Error);
            AssertDecodesAsTheDesktopDoes(code, "--max-queries 1048576", port);
        });
    }

    // The stock ESP32_C3 runtime has a managed heap of 54,472 bytes, which holds the assemblies and the link too.
    [Fact]
    public void The_C3_profile_promises_no_more_than_its_heap_has_shown() =>
        Assert.InRange(BoardProfile.Read(Profiles.PathOf("esp32-c3-devkitm-1")).Device.Memory, 12288, 14336);

    [Fact]
    public void A_device_says_which_core_it_runs() =>
        Assert.EndsWith("\ncore,native\n", Run.Of("device --port emulator").Output);

    public void Dispose() => emulator.Dispose();

    private static string FramesOf(string code) =>
        string.Join('\n', new Workload(Workload.Of(code == "modes" ? "modes:n=112" : code), 20, noise: 0.35)
            .Samples.Where(sample => sample.Soft is null));

    private static void AssertDecodesAsTheDesktopDoes(string code, string options, string port)
    {
        var local = Run.Of($"decode --code {code} {options}", FramesOf(code));

        Assert.Equal(local, Run.Of($"decode --code {code} {options} --port {port}", FramesOf(code)));
        Assert.Contains(",clean,", local.Output);
    }
}
