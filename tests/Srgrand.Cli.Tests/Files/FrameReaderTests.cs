using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Srgrand.Cli.Frames;

namespace Srgrand.Cli.Tests;

public class FrameReaderTests
{
    private static readonly FrameSyntax Short = new(new FrameShape("c", 7, 7));
    private static readonly FrameSyntax Fixed = new(new FrameShape("c", 23, 23));
    private static readonly FrameSyntax Varying = new(new FrameShape("c", 16, 4096));

    [Theory]
    [InlineData("8d0a20")]
    [InlineData("0X8D0A20")]
    [InlineData("8D 0A 20")]
    [InlineData("8d0a 20")]
    [InlineData("8d:0a:20")]
    [InlineData("8D-0A-20")]
    [InlineData("{0x8D, 0xA, 0x20},")]
    [InlineData(@"\x8d\x0a\x20")]
    [InlineData("8d;0a;20;")]
    [InlineData("\"8d0a20\",,")]
    [InlineData("=\"8d0a20\"")]
    [InlineData("*8D0A20;")]
    [InlineData("*0000;\n@0123456789AB8D0A20;")]
    [InlineData("  8d0a20\t// first")]
    [InlineData("Capture of 2024-05-01 12:00\n\nframe\n8d0a20")]
    [InlineData("sep=;\ntime;Frame;rssi\n12:00;8d0a20;-3,5")]
    [InlineData("frame,status,codeword\n1,clean,8d0a20")]
    [InlineData("frame,mask\n8d0a20,")]
    [InlineData("```text\n\e[0;32m8d0a20\e[0m\n```")]
    [InlineData("10001101000010100010000")]
    [InlineData("10001101 00001010 0010000")]
    [InlineData("1,0,0,0,1,1,0,1,0,0,0,0,1,0,1,0,0,0,1,0,0,0,0")]
    [InlineData("[1. 0. 0. 0. 1. 1. 0. 1. 0. 0. 0. 0. 1. 0. 1. 0. 0. 0. 1. 0. 0. 0. 0.]")]
    public void Every_spelling_of_a_hard_frame_gives_the_same_bytes(string text) => Assert.Equal(["8d0a20"], Read(text, Fixed));

    [Theory]
    [InlineData("8d0a20,00ff10")]
    [InlineData("8d0a20 00ff10")]
    [InlineData("0x8d0a20;\t0x00FF10")]
    [InlineData("8d 0a 20, 00 ff 10")]
    [InlineData("\"8d:0a:20\"\t\"00:ff:10\"")]
    [InlineData(",A title in the second column,\n8d0a20,00ff10")]
    [InlineData("mask,frame\n00ff10,8d0a20")]
    [InlineData("code,frame,mask\n\"bch:1,2\",8d0a20,00ff10")]
    [InlineData("10001101000010100010000,00000000111111110001000")]
    public void Every_spelling_of_a_masked_frame_gives_the_same_bytes(string text) => Assert.Equal(["8d0a20,00ff10"], Read(text, Fixed));

    [Theory]
    [InlineData("-3,5,0,12,-100,7,1")]
    [InlineData("-3, 5, 0, 12, -100, +7, 1,")]
    [InlineData("\u22123;5;0;12;\u2212100;7;1")]
    [InlineData("  -3   5\t0  12 -100 7 1")]
    [InlineData("-3\t5\t0\t12\t-100\t7\t1\t")]
    [InlineData("-3,0;5,0;0,0;12,0;-100,0;7,0;1,0")]
    [InlineData("-3,0 5,0 0 12 -100 7 1")]
    [InlineData("\"-3,0\",\"5,0\",0,12,-100,7,1")]
    [InlineData("\"-3,5,0,12,-100,7,1\"")]
    [InlineData("-3.000000000000000000e+00 5.0E+00 0.0 1.2e1 -1.0D+02 7. 1")]
    [InlineData("[-3, 5, 0, 12, -100, 7, 1]")]
    [InlineData("0,1,2,3,4,5,6\n-3,5,0,12,-100,7,1")]
    [InlineData(",0,1,2,3,4,5,6\n0,-3,5,0,12,-100,7,1")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\",\"V6\",\"V7\"\n\"1\",-3,5,0,12,-100,7,1")]
    [InlineData("b0,b1,b2,b3,b4,b5,b6\n-3,5,0,12,-100,7,1")]
    [InlineData("llr 1;llr 2;llr 3;llr 4;llr 5;llr 6;llr 7\n-3;5;0;12;-100;7;1")]
    public void Whole_soft_values_pass_unchanged_in_every_spelling(string text) => Assert.Equal(["-3 5 0 12 -100 7 1"], Read(text, Short));

    [Theory]
    [InlineData("-3,inf,-Inf,Infinity,-\u221e,1e999,1", "-3 32767 -32767 32767 -32767 32767 1")]
    [InlineData("0.5,-1,0.25,0,-1e-30,inf,1", "16383 -32766 8192 0 -1 32767 32766")]
    [InlineData("40000,-20000,10000,40000,40000,40000,0", "32766 -16383 8192 32766 32766 32766 0")]
    [InlineData("1e300,-0.5,1.5,1,-1e300,2,3", "32766 -128 384 256 -32766 512 768")]
    [InlineData("4e-320,-2e-320,4e-320,4e-320,4e-320,4e-320,0", "32766 -16383 32766 32766 32766 32766 0")]
    public void Other_soft_values_keep_their_signs_and_their_order(string text, string expected) => Assert.Equal([expected], Read(text, Short));

    [Fact]
    public void The_one_pass_reader_agrees_with_the_general_one()
    {
        Random random = new(1);
        int[][] frames = [.. Enumerable.Range(0, 2000).Select(_ => Enumerable.Range(0, 8 * random.Next(2, 12)).Select(i => i == 0 ? -1 : random.Next(-32767, 32768) >> random.Next(16)).ToArray())];

        string Text(string separator) => string.Join('\n', frames.Select(frame => string.Join(separator, frame)));

        string[] expected = Text(" ").Split('\n');
        Assert.All([",", " ", "\t", ";", ", ", "  ", " ; "], separator => Assert.Equal(expected, Read(Text(separator), Varying)));
    }

    [Fact]
    public void The_one_pass_reader_takes_and_refuses_what_the_general_one_does()
    {
        Random random = new(1);

        string Cell() => random.Next(30) switch
        {
            0 => random.GetString("0123456789-.e+", random.Next(1, 11)),
            1 => random.Next().ToString(CultureInfo.InvariantCulture)[..random.Next(1, 4)].PadRight(random.Next(4, 10), '7'),
            2 or 3 => ((random.NextDouble() - 0.5) * 300).ToString($"F{random.Next(8)}", CultureInfo.InvariantCulture),
            _ => random.Next(-200, 200).ToString(CultureInfo.InvariantCulture),
        };

        string Outcome(string line) => Record.Exception(() => line = Read(line, Varying).Single())?.Message ?? line;

        for (int round = 0; round < 3000; round++)
        {
            string[] cells = ["-1", .. Enumerable.Range(0, 23).Select(_ => Cell())];
            Assert.Equal(Outcome(string.Join(", ", cells)), Outcome(string.Join(',', cells)));
        }
    }

    [Fact]
    public void The_longest_frame_is_read_and_a_longer_one_refused()
    {
        Assert.Equal(4096, Read(string.Join(',', Enumerable.Repeat("-1.5", 4096)), Varying).Single().Split(' ').Length);
        Assert.Equal(4096, Read(string.Join(',', Enumerable.Repeat("-1", 4096)), Varying).Single().Split(' ').Length);
        Assert.All(Enumerable.Range(4097, 70), count => AssertRefused("-" + string.Join(',', Enumerable.Repeat("7", count)), Varying, $"{count} soft values"));
        AssertRefused("-1" + new string(',', 9000) + "1", Varying, "soft value 2 is empty");
    }

    [Fact]
    public void A_fixed_gain_treats_whole_and_fractional_frames_alike() => Assert.Equal(
        ["-16 32 48 64 80 96 32767", "-8 32 48 64 80 96 1"],
        Read("-1,2,3,4,5,6,7000\n-0.5,2,3,4,5,6,0.001", Short with { Gain = 16 }));

    [Theory]
    [InlineData("8d0a", "line 1: 2 bytes, but c needs 3")]
    [InlineData("8d0a2", "line 1: 5 hex digits, but each byte needs two")]
    [InlineData("8d0g20\n8d0a20", "line 1: 'g' in '8d0g20' is not a hex digit")]
    [InlineData("8d a 20 0", "line 1: 'a' is not whole bytes")]
    [InlineData("8d0a20,00ff", "line 1: the mask has 4 digits, but the frame has 6")]
    [InlineData("8d0a,20", "line 1: 2 bytes, but c needs 3")]
    [InlineData("8d0a20,00fz00", "line 1: in the mask, 'z'")]
    [InlineData("1000110100001010001000", "line 1: 22 bits, but c needs 23")]
    [InlineData("141,10,32", "if these are bytes, give --input-format decimal")]
    [InlineData("hello", "line 1: 'hello' is not a frame")]
    [InlineData("8d0a20\nhello", "line 2: 'hello' is not a frame")]
    [InlineData("frame,mask\nlost frame,00ff10\n8d0a20,00ff10", "line 2: ")]
    [InlineData("mask\n00ff10", "line 1: the only column is the mask")]
    [InlineData("8d0a20,00ff10,ok\n8d0a20", "line 1: columns 1 and 2 could each be the frame")]
    [InlineData("frame,mask\n,00ff10", "line 2: the frame is empty")]
    [InlineData("\u0001\u0002\u0003", "line 1: this is not text; for raw binary, name its form with --input-format")]
    public void A_bad_hard_frame_is_refused_with_its_line_and_cause(string text, string message) => AssertRefused(text, Fixed, message);

    [Theory]
    [InlineData("-3,5,NaN,12,-100,7,1", "soft value 3 is NaN")]
    [InlineData("nan,nan,nan,nan,nan,nan,nan\n-3,5,0,12,-100,7,1", "line 1: soft value 1 is NaN")]
    [InlineData("(3),5,0,(12),(100),7,(1)", "soft value 1, '(3)', is not a number")]
    [InlineData("-3.000000e+00\n5.000000e+00", "put each frame's values on one line")]
    [InlineData("-3,5,,12,-100,7,1", "soft value 3 is empty")]
    [InlineData("-3,5,#N/A,12,-100,7,1", "soft value 3, '#N/A', is not a number")]
    [InlineData("-3,5,abc,12,-100,7,1\n-3,5,0,12,-100,7,1", "line 1: soft value 3, 'abc', is not a number")]
    [InlineData("-3,5,null,12,-100,7,1\n-3,5,0,12,-100,7,1", "line 1: soft value 3, 'null', is not a number")]
    [InlineData("-3,5,0,12,-100,7", "6 soft values, but c needs 7")]
    [InlineData("0,-3,5,0,12,-100,7,1", "8 soft values, but c needs 7; is one column a row number?")]
    [InlineData("-3,5,5,5,0,5,12,5,-1,5,7,5,1,5", "decimal commas need semicolons")]
    [InlineData("-3;5;12,345;12;-100;7;1", "the comma in '12,345' may group thousands or be decimal")]
    [InlineData("1,1,1,1,1,1,1", "--input-format bits or --input-format soft")]
    public void A_bad_soft_frame_is_refused_with_its_cause(string text, string message) => AssertRefused(text, Short, message);

    [Fact]
    public void Digits_that_fit_as_hex_and_as_bits_need_an_option_or_an_earlier_line()
    {
        const string Either = "0001000100010001";

        AssertRefused(Either, Varying, "could be hex or bits; say which with --input-format");
        Assert.Equal(["1111"], Read(Either, Varying with { Format = InputFormat.Bits }));
        Assert.Equal([Either], Read(Either, Varying with { Format = InputFormat.Hex }));
        Assert.Equal(["abcd", Either], Read("abcd\n" + Either, Varying));
    }

    [Fact]
    public void A_row_of_ones_follows_the_rows_before_it()
    {
        Assert.Equal(["80", "fe"], Read("1 0 0 0 0 0 0\n1 1 1 1 1 1 1", Short));
        Assert.Equal(["-1 1 1 1 1 1 1", "1 1 1 1 1 1 1"], Read("-1 1 1 1 1 1 1\n1 1 1 1 1 1 1", Short));
    }

    [Fact]
    public void Frames_of_different_lengths_and_forms_mix() =>
        Assert.Equal(["8d4d20", "5d4d", "0102,0300", "12345678"], Read("*8D4D20;\n*5D4D;\n0102,0300\n12 34 56 78", Varying));

    [Fact]
    public void Two_groups_of_a_hex_dump_are_not_taken_for_a_frame_and_its_mask()
    {
        AssertRefused("8d4d2023 00ff1234", Varying, "could be one frame, or a frame and its mask");
        Assert.Equal(["8d4d202358,00ff000000"], Read("8d4d202358 00ff000000", Varying));
    }

    [Fact]
    public void A_short_mask_is_not_taken_for_the_end_of_a_frame() => AssertRefused("8d4d2023,00ff", Varying, "the mask has 4 digits");

    [Theory]
    [InlineData("")]
    [InlineData("# nothing\n\n")]
    [InlineData("frame,mask\n")]
    public void An_empty_table_has_no_frames(string text) => Assert.Empty(Read(text, Fixed));

    [Fact]
    public void The_header_of_a_joined_file_may_come_again() => Assert.Equal(["8d0a20", "8d0a22"], Read("frame\n8d0a20\n\ufeffframe\n8d0a22", Fixed));

    [Fact]
    public void Bits_sent_low_bit_first_and_mirrored_bytes_are_put_in_order()
    {
        Assert.Equal(["8d0a"], Read("1011000101010000", Varying with { Format = InputFormat.Bits, LowBitFirst = true }));
        Assert.Equal(["8d0a,8000"], Read("b150,0100", Varying with { MirrorBytes = true }));
    }

    [Fact]
    public void Raw_binary_is_read_in_each_form()
    {
        float[] reals = [-0.5f, 1, 0.25f, 0, float.NegativeInfinity, 1, 1];
        short[] shorts = [-300, 1, 2, 3, 4, 5, 32767];

        Assert.Equal(["b0", "12"], ReadRaw([0xB0, 0x12], Short with { Format = InputFormat.Packed }));
        Assert.Equal(["b0"], ReadRaw([1, 0, 1, 1, 0, 0, 0], Short with { Format = InputFormat.Unpacked }));
        Assert.Equal(["-1 -128 127 0 1 2 3"], ReadRaw([255, 128, 127, 0, 1, 2, 3], Short with { Format = InputFormat.Int8 }));
        Assert.Equal(["255 128 127 0 1 2 3"], ReadRaw([255, 128, 127, 0, 1, 2, 3], Short with { Format = InputFormat.Int8, Unsigned = true }));
        Assert.Equal(["-300 1 2 3 4 5 32767"], ReadRaw([.. MemoryMarshal.AsBytes(shorts)], Short with { Format = InputFormat.Int16 }));
        Assert.Equal(["-16383 32766 8192 0 -32767 32766 32766"], ReadRaw([.. MemoryMarshal.AsBytes(reals)], Short with { Format = InputFormat.Float32 }));
    }

    [Theory]
    [InlineData(new byte[] { 1, 0, 1, 1, 0, 0, 0, 1, 1 }, "in, frame 2 at byte 7: the input ends after 2 of this frame's 7 bytes")]
    [InlineData(new byte[] { 1, 0, 48, 1, 0, 0, 0 }, "in, frame 1 at byte 0: bit 3 is the byte 48")]
    public void A_bad_raw_frame_is_refused_with_its_offset(byte[] bytes, string message) =>
        Assert.StartsWith(message, Refusal(() => ReadRaw(bytes, Short with { Format = InputFormat.Unpacked })));

    private static void AssertRefused(string text, FrameSyntax syntax, string message) =>
        Assert.Contains(message, Refusal(() => Read(text, syntax)));

    // --keep-going carries on only after this kind of exception.
    private static string Refusal(Action read)
    {
        FormatException refusal = Assert.ThrowsAny<FormatException>(read);
        Assert.Equal("InputException", refusal.GetType().Name);
        return refusal.Message;
    }

    private static List<string> Read(string text, FrameSyntax syntax) =>
        Show(new InputReader(new MemoryStream(Encoding.UTF8.GetBytes(text)), "in", syntax));

    private static List<string> ReadRaw(byte[] bytes, FrameSyntax syntax) => Show(new InputReader(new TrickleStream(bytes), "in", syntax));

    private static List<string> Show(InputReader reader)
    {
        List<string> frames = [];
        for (ReceivedFrame frame = new(); reader.TryRead(frame);)
        {
            frames.Add(frame.Kind switch
            {
                FrameKind.Soft => string.Join(' ', frame.Soft.ToArray()),
                FrameKind.Masked => $"{Convert.ToHexStringLower(frame.Bytes)},{Convert.ToHexStringLower(frame.Mask)}",
                _ => Convert.ToHexStringLower(frame.Bytes),
            });
        }

        return frames;
    }
}
