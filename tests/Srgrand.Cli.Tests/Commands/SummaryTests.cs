namespace Srgrand.Cli.Tests;

public class SummaryTests
{
    private const string Rds = "crc:width=10,poly=0x1B9,xorout=0x0FC,n=26";

    [Theory]
    [InlineData("-c pocsag", "7A89C190", "2 flips", "0.26")]
    [InlineData("-c pocsag --port emulator", "7A89C190", "2 flips", "0.26")]
    [InlineData("-c secded:72,64", "0123456789abcdef27", "1 flip", "0.29")]
    [InlineData("-c secded:72,64 --port emulator", "0123456789abcdef27", "1 flip", "0.29")]
    [InlineData("-c hamming:8,4 --guaranteed-only", "c0", "1 flip", "0.56")]
    [InlineData("-c crc:CRC-3/GSM,n=16 --guaranteed-only", "1234", "0 flips", "0.12")]
    public void A_frame_beyond_the_guarantee_is_not_delivered_and_the_summary_says_why(string options, string frame, string limit, string risk)
    {
        Run run = Run.Of($"decode {options}", frame).Succeeded();

        Assert.Equal(["abandoned"], run.Column("status"));
        Assert.Contains($"Abandoned beyond the {limit} that the code is sure to correct: --guaranteed-only false", run.Error);
        Assert.Contains($"probability up to {risk}", run.Error);
        Assert.DoesNotContain("budget", run.Error);
    }

    [Fact]
    public void The_guarantee_can_be_turned_off_and_does_not_swallow_a_file_name()
    {
        using Scratch scratch = new();
        string path = scratch.Write("frames.txt", "0123456789abcdef27");

        Assert.Equal(["corrected"], Run.Of($"decode -c secded:72,64 --guaranteed-only false {path}").Column("status"));
        Assert.Equal(["abandoned"], Run.Of($"decode -c ebch:128,120,shorten=56 --guaranteed-only {path}").Column("status"));
    }

    [Theory]
    [InlineData("decode -c rlc:32,16 --guaranteed-only --key 0000000000000000000000000000000000000000000000000000000000000000", "--key")]
    [InlineData("simulate -c rlc:32,16 --guaranteed-only --fresh-code --channel bsc --points 0.01", "--fresh-code")]
    public void A_fresh_code_for_each_frame_has_no_guarantee(string command, string other) =>
        Run.Of(command, "00000000").AssertRefused($"--guaranteed-only cannot be used with {other}");

    [Fact]
    public void A_budget_short_of_the_weight_asked_for_gets_the_one_that_repairs_the_frame()
    {
        const string frame = "00010000000111011011011111";

        Run run = Run.Of($"decode -c {Rds} --max-weight 2", frame), advised = Run.Of($"decode -c {Rds} --max-weight 2 --max-queries 352", frame);

        Assert.Contains(
            "A budget of 1 does not reach every pattern of 2 wrong bits in 26. --max-queries 352 does, and lets pure noise pass with probability up to 0.34.",
            run.Error);
        Assert.Equal(["corrected"], advised.Column("status"));
        Assert.DoesNotContain("A budget of", advised.Error);
    }

    [Fact]
    public void A_budget_that_covers_only_the_first_bytes_gets_the_one_that_reaches_the_last_bit()
    {
        string frame = new string('0', 253) + "1";

        Assert.Contains(
            "A budget of 65 repairs a wrong bit only in the first 64 of the 1016 bits searched. "
                + "--max-queries 1017 reaches them all, and lets pure noise pass with probability up to 0.016.",
            Run.Of("decode -c ieee802154", frame).Error);
        Assert.Equal(["1017"], Run.Of("decode -c ieee802154 --max-queries 1017", frame).Column("queries"));
    }

    [Theory]
    [InlineData("-c crc:CRC-8/SMBUS", "000001", "in none of the 24 bits searched. --max-queries 25 ")]
    [InlineData("-c crc:CRC-8/SMBUS --pin 0:8=0", "000001", "in none of the 16 bits searched. --max-queries 17 ")]
    [InlineData("-c crc:CRC-8/SMBUS --max-false-accept 0.01", "000001,00000f", "first 1 of the 4 bits searched. --max-queries 5, in place of --max-false-accept, ")]
    [InlineData("-c modes --guaranteed-only --max-queries 200", "8d4840d6202cc371c32ce057609b", "2 wrong bits in 112. --max-queries 6329 ")]
    [InlineData("-c rs:15,11 --max-queries 100", "0000000000000010", "wrong symbol only in the first 6 of the 15 symbols searched. --max-queries 226 ")]
    public void The_advice_counts_what_is_searched(string options, string frame, string advice) =>
        Assert.Contains(advice, Run.Of($"decode {options}", frame).Error);

    [Theory]
    [InlineData("")]
    [InlineData("--port emulator")]
    public void A_clean_frame_of_zeros_is_marked_and_counted(string port)
    {
        Run run = Run.Of($"decode -c modes --confidence {port}", $"{new string('0', 28)}\n{new string('0', 27)}1\n{Samples.AdsB}");

        Assert.Equal(["true", "true", "false"], run.Column("all_zero"));
        Assert.Contains("2 frames delivered were all zeros", run.Error);
    }

    [Theory]
    [InlineData("encode -c crc:width=16,poly=1021", "Warning: poly=1021 is read as decimal, which is 0x3fd; for hex, write poly=0x1021.\n")]
    [InlineData("encode -c ble:init=555555", "Warning: init=555555 is read as decimal, which is 0x87a23; for hex, write init=0x555555.\n")]
    [InlineData("encode -c crc:width=16,poly=0x1021,init=65535,xorout=0", "")]
    public void Decimal_digits_that_could_be_hex_get_a_warning(string command, string warning) =>
        Assert.Equal(warning, Run.Of(command, "313233343536373839").Succeeded().Error);

    [Fact]
    public void A_line_that_RevEng_prints_pastes_whole() => Assert.Equal(
        ["clean"],
        Run.Of("decode -c", "f0d3f0d611", "crc:width=8  poly=0x31  init=0xd7  refin=false  refout=false  xorout=0x00  check=0xef  residue=0x00  name=(none)").Column("status"));

    [Theory]
    [InlineData("-c modes", "The budget is 16777216 queries, but decode would use 16777; --max-queries 16777 simulates that.")]
    [InlineData("-c pocsag", "This guesses beyond what the code guarantees, but decode would not; --guaranteed-only simulates that.")]
    [InlineData("-c modes --max-queries 16777", "")]
    [InlineData("-c modes --max-false-accept 0.01", "")]
    [InlineData("-c pocsag --guaranteed-only", "")]
    [InlineData("-c secded:72,64", "")]
    public void A_simulation_says_where_decode_would_search_less(string options, string note)
    {
        Run run = Run.Of($"simulate {options} --channel bsc --points 0.001,0.002 --max-frames 100").Succeeded();

        Assert.Equal(note, run.Error.Split('\n').SingleOrDefault(line => line.Contains("decode would"), ""));
    }
}
