using static Srgrand.Cli.Tests.Samples;

namespace Srgrand.Cli.Tests;

/// <summary>Frames in another convention get a hint, and following it makes them clean.</summary>
public class ConventionTests
{
    private static readonly string[] Frames = Run.Of("encode --code ble", string.Concat(Enumerable.Range(1, 10).Select(i => $"4006{i * 0x01234567:x8}\n"))).Lines;

    public static TheoryData<string, string> Cases => new()
    {
        { Each(frame => Line(Soft(frame).Select(value => -value))), "--positive-is-one" },
        { Each(frame => Line(Mirror(Soft(frame)))), "--low-bit-first" },
        { Each(frame => Line(Mirror(Soft(frame)).Select(value => -value / 7))), "--positive-is-one and with --low-bit-first" },
        { Each(frame => string.Join(' ', Mirror(Bits(frame))) + "\n"), "--low-bit-first" },
        { Each(frame => Mask(9, [.. Mirror(Bits(frame)).Index().Where(bit => bit.Item == 1).Select(bit => bit.Index)]) + "\n"), "--mirror-bytes" },
        { Each(frame => $"{frame[..12]}{frame[16..]}{frame[14..16]}{frame[12..14]}\n"), "--code ble:byteorder=big" },
    };

    [Theory]
    [MemberData(nameof(Cases), DisableDiscoveryEnumeration = true)]
    public void The_summary_names_the_option_that_makes_the_frames_clean(string input, string hint)
    {
        string error = Run.Of("decode --code ble --max-weight 1", input).Error;
        string options = hint.Replace("and with ", "");

        Assert.Contains("Nearly every frame failed.", error);
        Assert.Contains($"10 of the first 10 would be with {hint}.", error);
        Assert.StartsWith("10 frames: 10 clean", Run.Of(hint.Contains("--code") ? $"decode {options}" : $"decode --code ble {options}", input).Error);
    }

    [Theory]
    [MemberData(nameof(Cases), DisableDiscoveryEnumeration = true)]
    public void The_hint_comes_even_if_every_frame_has_an_error(string input, string hint)
    {
        // The first digit of a hex or bits line, or the sign of a soft one.
        string damaged = string.Concat(input.Split('\n')[..^1].Select(line => (line.Contains(',')
            ? line[0] == '-' ? line[1..] : $"-{line}"
            : $"{(char)(line[0] ^ 1)}{line[1..]}") + "\n"));

        Assert.Contains($"easy to repair, but 10 of the first 10 would be with {hint}.", Run.Of("decode --code ble", damaged).Error);
    }

    [Fact]
    public void Damaged_frames_in_the_right_convention_get_no_hint() =>
        Assert.DoesNotContain("would be", Run.Of("decode --code ble", Each(frame => Flip(frame, 20) + "\n")).Error);

    [Fact]
    public void The_word_order_of_an_STM32_is_noticed_and_undone()
    {
        const string Command = "decode --code crc:CRC-32/MPEG-2";
        const string Memory = "c2a507f4cdb5e8b5";

        Assert.All([Memory, Flip(Memory, 3)], frame => Assert.Contains("would be with --stm32-words.", Run.Of(Command, frame).Error));
        Assert.All([Memory, $"{Flip(Memory, 3, 4)},{Mask(8, 3, 4)}", Line(Soft(Memory, 3, 4, 40))], input =>
            Assert.Equal(["f407a5c2b5e8b5cd"], Run.Of($"{Command} --stm32-words", input).Column("codeword")));
        Run.Of($"{Command} --stm32-words", Memory + "00").AssertRefusedRow("needs whole words");
    }

    [Theory]
    [InlineData("bch:127,106", 127, true)]
    [InlineData("pocsag", 32, true)]
    [InlineData("modes", 112, false)]
    [InlineData("crc:kermit,n=32", 32, false)]
    public void The_summary_says_where_the_sign_cannot_be_checked(string code, int length, bool isBlind)
    {
        string error = Run.Of($"decode --code {code}", Line(Enumerable.Repeat(-9.0, length))).Error;

        Assert.Equal((isBlind, isBlind), (error.Contains("1 clean"), error.Contains("The sign of the soft values cannot be checked")));
    }

    [Fact]
    public void An_option_that_spoils_good_frames_is_named_too() =>
        Assert.Contains("would be without --positive-is-one.", Run.Of("decode --code ble --positive-is-one", Each(frame => Line(Soft(frame)))).Error);

    [Fact]
    public void Soft_bits_from_0_to_255_are_noticed()
    {
        string input = Each(frame => Line(Bits(frame).Select(bit => 3 + (250.0 * bit))));

        Assert.Contains("add --unsigned", Run.Of("decode --code ble", input).Error);
        Assert.Equal(Frames, Run.Of("decode --code ble --unsigned", input).Column("codeword"));
    }

    [Fact]
    public void Noise_gets_no_hint()
    {
        Random random = new(1);
        string noise = string.Concat(Enumerable.Range(0, 300).Select(_ => Line(Enumerable.Range(0, 72).Select(_ => random.NextDouble() - 0.5))));

        Assert.DoesNotContain("would be", Run.Of("decode --code ais", noise).Error);
    }

    private static string Each(Func<string, string> line) => string.Concat(Frames.Select(line));

    private static IEnumerable<T> Mirror<T>(T[] values) => values.Chunk(8).SelectMany(Enumerable.Reverse);
}
