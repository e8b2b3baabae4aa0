using System.Globalization;
using System.Text;
using System.Text.Json;
using static Srgrand.Cli.Tests.Samples;

namespace Srgrand.Cli.Tests;

public class DecodeTests
{
    [Fact]
    public void Frames_received_over_the_air_give_the_reference_results()
    {
        Run run = Run.Of($"decode --code modes --mask-size 24 --max-queries 1048576 {ReferenceData.Require("data/adsb-soft.csv")}");

        IEnumerable<string> withoutMessage = run.Lines.Select(line => string.Join(',', line.Split(',').Where((_, column) => column != 3)));
        Assert.Equal(File.ReadAllLines(ReferenceData.Require("vectors/adsb-soft.expected.csv")), withoutMessage);
        Assert.StartsWith("153 frames: 141 clean, 8 corrected, 4 abandoned.\nFalse repairs to expect at worst: 0.75 ", run.Error);
    }

    [Fact]
    public void The_defaults_repair_four_loose_frames_and_invent_no_aircraft()
    {
        Run run = Run.Of($"decode --code modes {ReferenceData.Require("data/adsb-soft-loose.csv")}");

        IEnumerable<string> addresses = run.Rows.Select(row => row.Split(',')).Where(row => row[1] == "corrected").Select(row => row[2][2..8]);
        Assert.Equal(Enumerable.Repeat("4d2023", 4), addresses);
    }

    [Fact]
    public void The_reference_vectors_pass_through_the_command_line()
    {
        foreach (var group in HardVectors.Rows.GroupBy(row => $"--code {row["code"]} --max-queries {row["max_queries"]}"))
        {
            Run run = Run.Of($"decode {group.Key}", string.Concat(group.Select(row => $"{row["frame"]},{row["mask"]}\n")));
            Assert.All(["status", "codeword", "flips", "queries"], column => Assert.Equal(group.Select(row => row[column]), run.Column(column)));
        }
    }

    [Fact]
    public void Hard_masked_and_soft_frames_of_both_lengths_mix()
    {
        string input = $"*{AdsB.ToUpperInvariant()};\n*5D4D20237A55A6;\n{Flip(AdsB, 9)}\n{Flip(AdsB, 9, 50)},{Mask(14, 3, 9, 50)}\n{Line(Soft(AdsB, 7, 8))}";

        Run run = Run.Of("decode --code modes", input);

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(
            [
                "frame,status,codeword,message,flips,queries",
                $"1,clean,{AdsB},{AdsB[..22]},0,1",
                "2,clean,5d4d20237a55a6,5d4d2023,0,1",
                $"3,corrected,{AdsB},{AdsB[..22]},1,11",
                $"4,corrected,{AdsB},{AdsB[..22]},2,7",
                $"5,corrected,{AdsB},{AdsB[..22]},2,26",
            ],
            run.Lines);
    }

    [Theory]
    [InlineData("--max-queries 2^3", "abandoned,,,0,8", "Abandoned at the budget of 8: --max-queries raises it")]
    [InlineData("--max-false-accept 1e-6", "abandoned,,,0,16", "--max-false-accept raises it")]
    [InlineData("--max-weight 1", "abandoned,,,0,25", "raise --max-weight")]
    [InlineData("--query-rate 0.125", "abandoned,,,0,8", "raise --query-rate")]
    [InlineData("--mask-size 2", "exhausted,,,0,4", "--mask-size widens")]
    [InlineData("--mask-threshold 101 --max-mask-size 30", "skipped,,,0,1", "--max-mask-size")]
    [InlineData("--max-steps 1", "capped,,,0,", "--max-steps")]
    [InlineData("--min-confidence 0.9999 --llr-scale 0.0001", "doubtful,,,", "--min-confidence")]
    public void Each_rule_that_ends_a_search_has_its_status_and_is_named_in_the_summary(string options, string row, string remedy)
    {
        Run run = Run.Of($"decode --code modes {options}", Line(Soft(AdsB, 7, 8, 90)));

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith($"1,{row}", run.Rows.Single());
        Assert.Contains(remedy, run.Error);
    }

    [Theory]
    [InlineData("--decoder orbgrand")]
    [InlineData("--decoder orbgrand1 --workspace smallest")]
    [InlineData("--decoder graded --class-costs 1,5,20 --class-thresholds 10,50")]
    [InlineData("--decoder graded --ebn0 5 --amplitude 100 --classes 4")]
    [InlineData("--decoder burst --burst-cost 2 --flip-cost 1")]
    [InlineData("--decoder burst --ebn0 5 --amplitude 100 --burst-length 3")]
    [InlineData("--decoder grand --max-queries 1e6")]
    [InlineData("--mask-only --mask-size 1 --ebn0 5 --amplitude 100 --mer 0.01")]
    public void Every_decoder_repairs_three_weak_bits(string options)
    {
        Run run = Run.Of($"decode --code modes:n=112 {options}", Line(Soft(AdsB, 7, 8, 9)));
        Assert.Equal([AdsB], run.Column("codeword"));
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(0.1, 0.3)]
    [InlineData(1e-6, 3e-6)]
    [InlineData(1e6, 3e6)]
    public void A_threshold_is_in_the_units_of_the_input(double unit, double threshold)
    {
        // Magnitudes 1 and 2 are below the threshold, and 3 is not.
        string line = Line(Soft(AdsB, 7, 8, 90).Select(value => value * unit));

        Run run = Run.Of(string.Create(CultureInfo.InvariantCulture, $"decode --code modes --mask-size 1 --mask-threshold {threshold}"), line);

        Assert.Equal(["1,exhausted,,,0,4"], run.Rows);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--port emulator")]
    public void Whole_numbers_far_above_a_threshold_keep_their_order_and_fractions_may_follow(string where)
    {
        // The one wrong bit is the weakest, but clipping would tie it with all the others.
        double[] whole = [.. Soft(AdsB, 90).Select(value => Math.Abs(value) == 1 ? 20000 * value : 300 * value)];
        double[] fractions = [.. Soft(AdsB, 90, 7).Select(value => value / 4)];

        Run run = Run.Of($"decode --code modes --mask-size 1 --mask-threshold 1 {where}", Line(whole) + Line(fractions));

        Assert.Equal([AdsB, AdsB], run.Column("codeword"));
        Assert.Equal(["2", "4"], run.Column("queries"));
    }

    [Fact]
    public void Confidence_is_the_same_whatever_the_units_when_the_scale_follows_them()
    {
        double[] soft = Soft(AdsB, 7, 8, 90);

        string whole = Run.Of("decode --code modes --confidence --llr-scale 0.03", Line(soft)).Column("confidence").Single();
        string real = Run.Of("decode --code modes --confidence --llr-scale 30", Line(soft.Select(value => value / 1000))).Column("confidence").Single();

        Assert.InRange(double.Parse(whole, CultureInfo.InvariantCulture), 0.5, 0.99999);
        Assert.Equal(whole[..9], real[..9]);
    }

    [Fact]
    public void Pinned_bits_are_set_without_a_guess()
    {
        Run run = Run.Of("decode --code modes --pin 0:5=11 --pin 8:24=0x4840D6 --max-queries 1", Flip(AdsB, 0, 4, 8, 20, 31));
        Assert.Equal([AdsB], run.Column("codeword"));
    }

    [Fact]
    public void A_repair_to_an_unlisted_address_is_refused()
    {
        using Scratch scratch = new();
        string known = scratch.Write("known.csv", "icao;seen\r\n3C6444;1\r\n4840D6;2\r\n");
        string frame = Flip(AdsB, 9);

        Assert.Equal(["abandoned"], Run.Of("decode --code modes --require 8:24=3C6444,4D2023", frame).Column("status"));
        Assert.Equal([AdsB], Run.Of($"decode --code modes --require 8:24=@{known}", frame).Column("codeword"));
    }

    [Fact]
    public void A_key_gives_each_frame_its_own_code()
    {
        string options = $"--code rlc:64,32 --key {new string('7', 64)}";
        Run encoded = Run.Of($"encode {options} --first-counter 5", "cafe0001\ncafe0001\n");

        Assert.NotEqual(encoded.Lines[0], encoded.Lines[1]);
        Assert.Equal(["clean", "corrected"], Run.Of($"decode {options} --first-counter 5", $"{encoded.Lines[0]}\n{Flip(encoded.Lines[1], 3)}").Column("status"));
        Assert.Equal(["abandoned", "abandoned"], Run.Of($"decode {options} --max-weight 2", encoded.Output).Column("status"));
    }

    [Theory]
    [InlineData("bch:127,106")]
    [InlineData("rm:128,99")]
    [InlineData("capolar:128,116")]
    [InlineData("rs:15,11")]
    [InlineData("crc:CRC-5/USB,n=29")]
    [InlineData("rm:4,3")]
    public void Messages_come_back_in_long_runs_and_with_extra_columns(string spec)
    {
        BlockCode code = BlockCode.Parse(spec);
        Random random = new(1);
        string[] messages = [.. Enumerable.Range(0, 400).Select(_ => Mask(code.MessageBytes, [.. Enumerable.Range(0, code.MessageLength).Where(_ => random.Next(2) == 0)]))];
        string frames = Run.Of($"encode --code {spec} --input-format hex", string.Join('\n', messages)).Output + Mask(code.FrameBytes, 1);

        Run plain = Run.Of($"decode --code {spec} --max-queries 1", frames);

        Assert.Equal([.. messages, ""], plain.Column("message"));
        Assert.Equal(plain.Lines, Run.Of($"decode --code {spec} --max-queries 1 --steps", frames).Lines.Select(line => line[..line.LastIndexOf(',')]));
    }

    [Fact]
    public void Json_lines_have_numbers_nulls_and_flags()
    {
        Run run = Run.Of("decode --code modes --format jsonl --confidence --steps --max-weight 1", $"{Flip(AdsB, 9)}\n{Flip(AdsB, 9, 10)}");
        JsonElement[] rows = [.. run.Lines.Select(line => JsonElement.Parse(line))];

        Assert.Equal((1, AdsB, false), (rows[0].GetProperty("frame").GetInt32(), rows[0].GetProperty("codeword").GetString(), rows[0].GetProperty("tied").GetBoolean()));
        Assert.InRange(rows[0].GetProperty("confidence").GetDouble(), 0.9, 1);
        Assert.Equal(JsonValueKind.Null, rows[1].GetProperty("message").ValueKind);
        Assert.Equal(JsonValueKind.Number, rows[1].GetProperty("steps").ValueKind);
    }

    [Fact]
    public void A_bad_line_ends_the_run_after_the_results_before_it()
    {
        Run run = Run.Of("decode --code hamming:7,4", "b0\n\nb0b0\nb0\n");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(["1"], run.Column("frame"));
        Assert.StartsWith("srgrand: standard input, line 3: 2 bytes, but hamming:7,4 needs 1\nStopped there; --keep-going", run.Error);
    }

    [Fact]
    public void Keeping_going_leaves_a_gap_in_the_numbers_and_still_fails()
    {
        Run run = Run.Of("decode --code hamming:7,4 --keep-going", "b0\n" + string.Concat(Enumerable.Repeat("b0b0\n", 50)) + "b0\n");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(["1", "52"], run.Column("frame"));
        Assert.Contains("line 21: 2 bytes, but hamming:7,4 needs 1\nsrgrand: further bad lines are only counted\nSkipped 50 bad lines.", run.Error);
    }

    [Fact]
    public void A_run_that_stops_early_keeps_both_the_old_file_and_its_own_results()
    {
        using Scratch scratch = new();
        string path = scratch.Write("out.csv", "good");

        Run run = Run.Of($"decode --code hamming:7,4 --output {path}", "b0\nzz\n");

        Assert.Equal((2, "good"), (run.ExitCode, File.ReadAllText(path)));
        Assert.EndsWith("1,clean,b0,b0,0,1\n", File.ReadAllText(path + ".partial"));
        Assert.Contains("out.csv.partial", run.Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData("masked")]
    [InlineData("soft")]
    public void A_million_frames_allocate_no_more_than_a_thousand(string form)
    {
        byte[] unit = Encoding.ASCII.GetBytes(form switch { "masked" => "b2,0e\n", "soft" => "-9,9,-9,-9,9,9,-1\n", _ => "b0\nb2\n" });

        long Allocated(int times)
        {
            using Terminal terminal = new(new RepeatingStream(unit, times), Stream.Null, TextWriter.Null);
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(0, Tool.Run(["decode", "--code", "hamming:7,4"], terminal));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Beside other tests a run now and then allocates more, but what a frame allocates shows in every run.
        long Least(int times) => Math.Min(Allocated(times), Allocated(times));

        Allocated(1000);
        Assert.InRange(Least(1_000_000) - Least(1000), -100_000, 100_000);
    }
}
