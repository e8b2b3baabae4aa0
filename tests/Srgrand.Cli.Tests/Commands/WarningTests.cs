namespace Srgrand.Cli.Tests;

/// <summary>Inputs that would give wrong results in silence, and the options that put them right.</summary>
public class WarningTests
{
    private const string Hamming = "decode --code hamming:7,4 --quiet";

    [Theory]
    [InlineData("250,10,240,230,20,15,5", "", "--unsigned")]
    [InlineData("7,0,6,7,1,1,0", "", "--soft-range 0,7")]
    [InlineData("7,0,6,7,1,1,0", "--unsigned", "--soft-range 0,7")]
    [InlineData("1000,3,990,800,100,20,513", "", "--soft-range 0,1023")]
    [InlineData("0.9,0.1,1,0.8,0,0.2,0.55", "", "--probabilities")]
    public void Soft_values_of_one_sign_get_a_warning_with_the_option_for_them(string text, string given, string needed)
    {
        Run right = Run.Of($"{Hamming} {needed}", text);

        Assert.Contains(needed, Run.Of($"{Hamming} {given}", text).Error);
        Assert.Equal(("b0", ""), (right.Column("codeword").Single(), right.Error));
    }

    [Fact]
    public void The_warning_comes_while_a_long_input_is_still_read_and_before_a_bad_line_ends_it()
    {
        Assert.Contains("--unsigned", Run.Of(Hamming, "250,10,240,230,20,15,5\nbad\n").Error);
        Assert.StartsWith("Warning: no soft value", Run.Of(Hamming, string.Concat(Enumerable.Repeat("250,10,240,230,20,15,5\n", 300)) + "bad").Error);
    }

    [Fact]
    public void A_range_may_run_downwards_and_holds_for_raw_bytes()
    {
        Assert.Equal(["b0"], Run.Of($"{Hamming} --soft-range 7,0", "0,7,1,0,6,6,3").Column("codeword"));
        Assert.Equal(["b0"], Run.Of($"{Hamming} --soft-range 0,200 --input-format int8", [200, 0, 190, 180, 9, 9, 101]).Column("codeword"));
        Run.Of($"{Hamming} --soft-range 0,7", "8,0,6,7,1,1,0").AssertRefusedRow("soft value 1 is 8, but --soft-range takes values from 0 to 7");
        Run.Of($"{Hamming} --probabilities --unsigned").AssertRefused("give one");
    }

    [Fact]
    public void Bytes_in_decimal_are_not_taken_for_soft_values_in_silence()
    {
        string frame = Run.Of("encode --code crc:kermit", "110314006b0a1f2c3d4e5f60718293a4b5c6d7e8f901").Lines[0];
        string text = $"[{string.Join(", ", Convert.FromHexString(frame))}]";

        Assert.Contains("--input-format decimal", Run.Of("decode --code crc:kermit --quiet", text).Error);
        Assert.Equal([frame], Run.Of("decode --code crc:kermit --input-format decimal", text).Column("codeword"));
    }

    [Fact]
    public void A_repair_of_overlaid_Mode_S_parity_points_to_receive()
    {
        Assert.Contains("frame 1 was repaired as Mode S format 11", Run.Of("decode --code modes --quiet", "*5D48AD0001BEE4;").Error);
        Assert.Empty(Run.Of("decode --code modes --quiet", $"{Samples.Flip(Samples.AdsB, 2)}\n5D48AD0001BEE5").Error);
    }

    [Fact]
    public void A_false_accept_bound_below_the_checks_own_gets_a_warning()
    {
        Assert.Contains("with probability 0.0039", Run.Of("decode --code crc:CRC-8/SMBUS --max-false-accept 0.001 --quiet", "0107").Error);
        Assert.Empty(Run.Of("decode --code crc:CRC-8/SMBUS --max-false-accept 0.004 --quiet", "0107").Error);
    }

    [Fact]
    public void Frames_of_zeros_are_counted_with_or_without_confidence() => Assert.All(["", "--confidence"], option =>
        Assert.Contains("1 frame delivered was all zeros", Run.Of($"decode --code modes {option}", $"{new string('0', 28)}\n{Samples.AdsB}").Error));

    [Theory]
    [InlineData("G = [1 0 0 0 1 1 0; 0 1 0 0 1 0 1; 0 0 1 0 0 1 1; 0 0 0 1 1 1 1];")]
    [InlineData("G =\n1 0 0 0 1 1 0\n0 1 0 0 1 0 1\n0 0 1 0 0 1 1\n0 0 0 1 1 1 1")]
    [InlineData("Generator matrix\n1000110\n0100101\n0010011\n0001111")]
    [InlineData("int g[4][7] = {{1,0,0,0,1,1,0},{0,1,0,0,1,0,1},{0,0,1,0,0,1,1},{0,0,0,1,1,1,1}};")]
    public void A_matrix_that_is_called_a_generator_is_not_read_as_H(string text)
    {
        using Scratch folder = new();
        string spec = $"file:{folder.Write("code.m", text)}";

        Run.Of("decode --code", "1000110", spec).AssertRefused("add ,matrix=G");
        Assert.Equal(["1,clean,8c,80,0,1"], Run.Of("decode --code", "1000110", $"{spec},matrix=G").Rows);
        Run.Of("decode --code", "1000110", $"{spec},matrix=H").Succeeded();
    }
}
