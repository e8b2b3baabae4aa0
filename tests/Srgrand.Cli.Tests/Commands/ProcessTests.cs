namespace Srgrand.Cli.Tests;

/// <summary>What only a real process shows: pipes, signals and full disks.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Decode = "srgrand decode --code hamming:7,4";

    private readonly Shell shell = new();

    [Fact]
    public void A_closed_pipe_ends_an_endless_run_quietly() => Assert.Equal(
        (0, "frame,status,codeword,message,flips,queries\n0\n"),
        shell.Run($"yes b0 2>/dev/null | {Decode} | head -n 1; echo ${{PIPESTATUS[1]}}"));

    [Fact]
    public void Output_to_a_shared_file_keeps_its_place() =>
        Assert.Equal((0, "a\nb0\nz\n"), shell.Run("{ echo a; echo 1011 | srgrand encode --code hamming:7,4; echo z; } >f; cat f"));

    [Theory]
    [InlineData(">/dev/full", "standard output")]
    [InlineData("--output /dev/full", "/dev/full")]
    public void A_full_disk_is_reported_with_status_1(string target, string name)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "Needs /dev/full.");

        (int exitCode, string output) = shell.Run($"echo b0 | {Decode} {target}");

        Assert.Equal(1, exitCode);
        Assert.StartsWith($"srgrand: {name}: No space left on device", output);
    }

    [Fact]
    public void A_full_standard_error_ends_with_status_1()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "Needs /dev/full.");
        Assert.Equal((1, ""), shell.Run($"echo b0 | {Decode} >/dev/null 2>/dev/full"));
    }

    [Fact]
    public void A_write_that_fails_half_way_leaves_the_old_file()
    {
        // The runtime's own double mapping of code would count against the limit on file size.
        (_, string output) = shell.Run($"""
            echo good >out; trap '' XFSZ; ulimit -f 100
            yes b0 2>/dev/null | DOTNET_EnableWriteXorExecute=0 {Decode} --output out; echo $?; cat out
            """);

        Assert.Equal("srgrand: out: File too large; the file is as it was\n1\ngood\n", output);
        Assert.Equal(["out"], shell.Scratch.Names);
    }

    [Fact]
    public void These_tests_can_send_signals_that_the_test_run_ignores_and_blocks()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs GNU env.");
        const string Signals = "HUP,INT,QUIT,PIPE,TERM";
        using Shell deaf = new() { Parent = ["env", $"--ignore-signal={Signals}", $"--block-signal={Signals}"] };

        (_, string output) = deaf.Run($$"""
            ulimit -c 0; for signal in {{{Signals}}}; do sh -c "kill -$signal \$\$"; echo $?; done 2>/dev/null
            """);

        Assert.Equal("129\n130\n131\n141\n143\n", output);
    }

    [Fact]
    public void A_live_pipe_is_answered_at_once_and_ctrl_c_prints_the_summary()
    {
        (_, string output) = shell.Run($"""
            set -m; mkfifo in out; {Decode} <in >out 2>err & set +m
            exec 3>in 4<out; echo b2 >&3; read -r _ <&4; read -r row <&4
            kill -INT $!; wait $!; echo "$? $row"; head -n 1 err
            """);

        Assert.Equal("130 1,corrected,b0,b0,1,8\n1 frame: 0 clean, 1 corrected.\n", output);
    }

    [Fact]
    public void An_interrupt_leaves_the_old_file_and_whole_rows_beside_it()
    {
        (_, string output) = shell.Run($"""
            echo good >out; {Decode} --output out --quiet < <(yes b0 2>/dev/null) &
            until grep -qs clean .srgrand-*.tmp; do sleep 0.02; done
            kill -TERM $! $!; wait $!; cat out; tail -n 1 out.partial | cut -d, -f2-
            """);

        Assert.Equal("out is as it was. The results so far are in out.partial.\ngood\nclean,b0,b0,0,1\n", output);
        Assert.Equal(["out", "out.partial"], shell.Scratch.Names);
    }

    [Fact]
    public void An_interrupt_ends_a_simulation_whose_frame_would_never_finish()
    {
        (_, string output) = shell.Run("""
            srgrand simulate --code rlc:128,64 --decoder grand --channel bsc --points 1e-9,0.3 --max-frames 10 --max-queries 2^62 >out 2>/dev/null &
            until [ "$(wc -l <out)" -ge 2 ]; do sleep 0.02; done 2>/dev/null
            sleep 0.5; kill -TERM $!; wait $!; echo $?; cut -d, -f2,3 out
            """);

        Assert.Equal("130\nframes,errors\n10,0\n", output);
    }

    public void Dispose() => shell.Dispose();
}
