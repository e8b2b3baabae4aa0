using System.Globalization;
using static Srgrand.Cli.Tests.Samples;

namespace Srgrand.Cli.Tests;

public class CopiesTests
{
    private const string Pairs = "decode --code modes --copies 2";
    private const string Ble = "simulate --code ble:n=320 --max-false-accept 0.001 --min-errors 0 --max-frames 5000";

    private static readonly string First = Flip(AdsB, 9, 50, 77);
    private static readonly string Second = Flip(AdsB, 3, 100, 101);

    [Theory]
    [InlineData("")]
    [InlineData("--port emulator")]
    public void Each_group_gives_one_result(string port)
    {
        string soft = Line(Soft(AdsB, 7, 8, 9)) + Line(Soft(AdsB, 20, 30, 40));
        string input = $"{First}\n{Second}\n{new string('7', 28)}\n{AdsB}\n{soft}{First}\n{Flip(AdsB, 9)}\n";

        Run run = Run.Of($"{Pairs} {port}", input).Succeeded();

        Assert.Equal(["1", "2", "3", "4"], run.Column("frame"));
        Assert.Equal(["corrected", "clean", "clean", "exhausted"], run.Column("status"));
        Assert.Equal([AdsB, AdsB, AdsB, ""], run.Column("codeword"));
    }

    [Fact]
    public void Raw_frames_are_grouped_too()
    {
        Run run = Run.Of($"{Pairs} --input-format packed --length 112", Convert.FromHexString(First + Second + First));

        Assert.Equal([AdsB], run.Column("codeword"));
        Assert.Contains("frame 3 at byte 28: the input ends after 1 of this packet's 2 copies", run.Error);
    }

    // Scaled by itself, the faint copy's confident errors would outweigh the strong copy's doubtful right bits.
    [Theory]
    [InlineData(0.255, 0.0001, "")]
    [InlineData(1, 0.0001, "")]
    [InlineData(1, 0.015, "--mask-threshold 1")]
    [InlineData(2.55e200, 1e190, "")]
    public void Real_values_are_added_on_one_scale(double strong, double faint, string options)
    {
        double[] first = Soft(AdsB, 5), second = Soft(AdsB);
        foreach (int position in new[] { 20, 30, 40 })
        {
            (first[position], second[position]) = (first[position] / 10, -second[position]);
        }

        string input = Line(first.Select(value => value * strong)) + Line(second.Select(value => value * faint));
        Run run = Run.Of($"{Pairs} {options}", input).Succeeded();

        Assert.Equal([AdsB], run.Column("codeword"));
        Assert.Equal([options == "" ? "1" : "0"], run.Column("flips"));
    }

    [Theory]
    [InlineData("# log\nA\n\n# end\n", "line 2: the input ends after 1 of this packet's 2 copies")]
    [InlineData("A\n5d4d20237a55a6\n", "line 2: this copy has 56 bits, but the first of its group has 112")]
    [InlineData("A,A\nA\n", "line 1: --copies makes the mask itself")]
    [InlineData("A\nS", "line 2: this copy is soft, but the first of its group is hard")]
    public void A_bad_group_names_its_line(string input, string words)
    {
        Run run = Run.Of(Pairs, input.Replace("A", AdsB).Replace("S", Line(Soft(AdsB))));

        Assert.Contains(words, run.Error);
        Assert.Equal(2, run.ExitCode);
        Assert.DoesNotContain(AdsB, run.Output);
    }

    [Fact]
    public void Past_a_bad_line_the_groups_stay_in_step_and_good_copies_are_used()
    {
        Run run = Run.Of($"{Pairs} --keep-going", $"{AdsB}\n8d\n8d\n8d\n{First}\n{Second}\n{AdsB}\n");

        Assert.Equal(["1", "3", "4"], run.Column("frame"));
        Assert.Equal([AdsB, AdsB, AdsB], run.Column("codeword"));
        Assert.Equal(2, run.ExitCode);
    }

    [Theory]
    [InlineData("byte", "5da220237a55a6,0100000", "corrected")]
    [InlineData("byte", "5D A2 20 23 7A 55 A6 0100000", "corrected")]
    [InlineData("byte", "flags;time;frame\n0100000;12:00;5da220237a55a6", "corrected")]
    [InlineData("byte --port emulator", "5da220237a55a6,0100000", "corrected")]
    [InlineData("nibble", "5dbd20237a55a6,00100000000000", "corrected")]
    [InlineData("nibble", "5dbd20237a55a6,00010000000000", "exhausted")]
    [InlineData("nibble --low-bit-first", "5dbd20237a55a6,00010000000000", "corrected")]
    [InlineData("nibble --mirror-bytes", "babd04c45eaa65,00010000000000", "corrected")]
    [InlineData("nibble --mirror-bytes --low-bit-first", "babd04c45eaa65,00010000000000", "corrected")]
    public void Flags_follow_the_order_sent(string options, string input, string status)
    {
        Run run = Run.Of($"decode --code modes --flags {options}", input).Succeeded();

        Assert.Equal([status], run.Column("status"));
        Assert.Equal([status == "corrected" ? "5d4d20237a55a6" : ""], run.Column("codeword"));
    }

    [Theory]
    [InlineData("5d4d20237a55a6", "line 1: --flags needs FRAME,FLAGS")]
    [InlineData("5d4d20237a55a6,100000", "line 1: 6 flags, but the frame has 7 bytes; did a spreadsheet")]
    [InlineData("5d4d20237a55a6,00ff000", "line 1: '00ff000' is not flags")]
    public void Bad_flags_name_their_line(string input, string words)
    {
        Run run = Run.Of("decode --code modes --flags byte", input);

        Assert.Contains(words, run.Error);
        Assert.Equal(2, run.ExitCode);
    }

    [Theory]
    [InlineData("decode --code modes --copies 9", "from 2 to 8")]
    [InlineData(Pairs + " --flags byte", "give one")]
    [InlineData("decode --code modes --flags byte --input-format soft", "--flags needs hex or bits")]
    [InlineData(Ble + " --points 0.01 --channel srbsc --copies 2", "srbsc has one")]
    [InlineData(Ble + " --points 3 --channel awgn --flags byte", "bsc and markov")]
    [InlineData(Ble + " --points 0.01 --channel bsc --false-flags 0.1", "need --flags")]
    [InlineData(Ble + " --points 0.01 --channel bsc --copies 2 --skip-delta 0.1", "typical-set")]
    public void Options_that_do_not_suit_each_other_are_refused(string command, string words) =>
        Run.Of(command).AssertRefused(words);

    [Theory]
    [InlineData("--copies 3", "b0\nb2\n1011001\n-1.5,2,-3,-4,5,1e300,inf\n-1,2,-3,-4,5,6,7\n-1e-320,0,0,0,0,0,0\n")]
    [InlineData("--flags nibble", "flags,frame\n01,b2\n\"1 0\",1011001\n1,0,1,1,0,0,1,01\n*b0; 11\n")]
    public void Damaged_input_is_decoded_or_refused_by_line(string options, string input)
    {
        Random random = new(1);
        for (int round = 0; round < 150; round++)
        {
            string damaged =
                string.Concat(input.Select(c => random.Next(25) > 0 ? c : input[random.Next(input.Length)]));

            Run run = Run.Of($"decode --code hamming:7,4 --keep-going --quiet {options}", damaged);

            Assert.Matches(run.ExitCode == 0 ? "^$" : @"^(srgrand: standard input, line \d+: .*\n)+(Warning: no soft value in the first frames .*\n)?$", run.Error);
        }
    }

    // A pair is lost when both copies are wrong in one place: 1 − (1 − 0.01²)³²⁰ = 3.15%. One is whole in 7.86%.
    [Fact]
    public void Pairs_of_BLE_packets_are_lost_as_often_as_they_share_an_error()
    {
        Run run = Run.Of($"{Ble} --channel bsc --points 0.01 --copies 2").Succeeded();

        Assert.InRange(Count(run, "errors"), 120, 195);
        Assert.InRange(Count(run, "mask_errors"), Count(run, "errors") - 10, Count(run, "errors"));
        Assert.InRange(5000 - Count(run, "damaged"), 335, 450);
        Assert.Equal(0, Count(run, "undetected"));
        Assert.Equal(["copies=2 max-false-accept=0.001"], run.Column("settings"));
    }

    [Fact]
    public void Two_soft_copies_gain_three_decibels()
    {
        int one = Count(Run.Of($"{Ble} --channel awgn --points 5.01"), "errors");
        int two = Count(Run.Of($"{Ble} --channel awgn --points 2 --copies 2"), "errors");

        Assert.InRange(one, 500, 4500);
        Assert.InRange(two, one - 150, one + 150);
    }

    // A byte is damaged with probability 1 − 0.998⁸, and a tenth of those go unflagged: 6.2% of frames have one.
    [Fact]
    public void Missed_flags_are_mask_errors()
    {
        string flagged = $"{Ble} --channel bsc --points 0.002 --flags byte";

        Assert.Equal(0, Count(Run.Of(flagged), "mask_errors"));
        Assert.InRange(Count(Run.Of($"{flagged} --missed-flags 0.1"), "mask_errors"), 255, 360);
        Assert.InRange(Count(Run.Of($"{flagged} --false-flags 1"), "abandoned"), 300, 1000);
    }

    private static int Count(Run run, string column) =>
        int.Parse(run.Succeeded().Column(column)[0], CultureInfo.InvariantCulture);
}
