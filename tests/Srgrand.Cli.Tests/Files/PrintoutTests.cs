namespace Srgrand.Cli.Tests;

/// <summary>What firmware and tools print. Offsets, times and labels must stay out of the frame.</summary>
public class PrintoutTests
{
    private const string Request = "010100040001bc0b";
    private const string Modbus = "decode --code crc:modbus --quiet";

    // Its text column looks like hex, and has a comment's mark in it.
    private static readonly string Long = Run.Of("encode --code crc:modbus --input-format packed --length 160", "ab cd # 12345678 ef0").Lines[0];

    public static TheoryData<string> LongPrintouts =>
    [
        $"00000000: 6162 2063 6420 2320 3132 3334 3536 3738  ab cd # 12345678\n00000010: 2065 6630 {Long[^4..]}                            ef0..",
        $"00000000  61 62 20 63 64 20 23 20  31 32 33 34 35 36 37 38  |ab cd # 12345678|\n00000010  20 65 66 30 {Check}                                 | ef0..|\n00000016",
        $"Frame (22 bytes):\n0000  61 62 20 63 64 20 23 20 31 32 33 34 35 36 37 38   ab cd # 12345678\n0010  20 65 66 30 {Check}                                  ef0..",
        $"000000 61 62 20 63 64 20 23 20 31 32 33 34 35 36 37 38\n000010 20 65 66 30 {Check}\n000016",
        $"0000000 61 62 20 63 64 20 23 20 31 32 33 34 35 36 37 38\n0000020 20 65 66 30 {Check}\n0000026",
        $"\t0x0000:  6162 2063 6420 2320 3132 3334 3536 3738\n\t0x0010:  2065 6630 {Long[^4..]}",
        $"I (310) rx: 0x3ffb4280   61 62 20 63 64 20 23 20  31 32 33 34 35 36 37 38  |ab cd # 12345678|\nI (320) rx: 0x3ffb4290   20 65 66 30 {Check}   | ef0..|",
        $"I (310) rx: 61 62 20 63 64 20 23 20 31 32 33 34 35 36 37 38\nI (320) rx: 20 65 66 30 {Check}",
        $"[00:00:01.250,000] <inf> radio: rx\n   61 62 20 63 64 20 23 20  31 32 33 34 35 36 37 38 |ab cd #  12345678\n   20 65 66 30 {Check}                | ef0..",
        $"unsigned char f[] = {{\n  0x61, 0x62, 0x20, 0x63, 0x64, 0x20, 0x23, 0x20, 0x31, 0x32, 0x33, 0x34, /* }} */\n  0x35, 0x36, 0x37, 0x38, 0x20, 0x65, 0x66, 0x30, 0x{Long[^4..^2]}, 0x{Long[^2..]}\n}};\nunsigned int f_len = 22;",
    ];

    private static string Check => $"{Long[^4..^2]} {Long[^2..]}";

    [Theory]
    [InlineData("1 1 0 4 0 1 BC B")]
    [InlineData("1,1,0,4,0,1,bc,b,")]
    [InlineData("[01][01][00][04][00][01][BC][0B]")]
    [InlineData("<01><01><00><04><00><01><BC><0B>")]
    [InlineData("RX: 01 01 00 04 00 01 BC 0B")]
    [InlineData("RX 01 01 00 04 00 01 BC 0B")]
    [InlineData("12: 01 01 00 04 00 01 BC 0B")]
    [InlineData("12:00:01 01 01 00 04 00 01 BC 0B")]
    [InlineData("12:00:01.250 -> 1 1 0 4 0 1 BC B")]
    [InlineData("2024-03-02 12:00:01 01 01 00 04 00 01 BC 0B")]
    [InlineData("2024-03-02T12:00:01Z 010100040001BC0B")]
    [InlineData("2024-03-02 12:00:01,123 DEBUG RECV: 0x1 0x1 0x0 0x4 0x0 0x1 0xbc 0xb")]
    [InlineData("[  12.345678] rx len=8 data=010100040001bc0b rssi=-70")]
    [InlineData("[12:00:01] Received 8 bytes: 01 01 00 04 00 01 BC 0B")]
    [InlineData("[12:00:01][D][uart_debug:114]: <<< 01:01:00:04:00:01:BC:0B")]
    [InlineData("I (1234) modbus: 01 01 00 04 00 01 bc 0b")]
    [InlineData("I (12) boot: starting up\nRX: 01 01 00 04 00 01 BC 0B\nwaiting")]
    [InlineData("12:00 01 01 00 04 00 01 BC 0B")]
    [InlineData("02-03-24 01 01 00 04 00 01 BC 0B")]
    [InlineData("02-03-24 010100040001BC0B")]
    [InlineData("Rx:000012-01 01 00 04 00 01 BC 0B")]
    [InlineData("<- 01 01 00 04 00 01 BC 0B")]
    [InlineData("12) 01 01 00 04 00 01 BC 0B")]
    [InlineData("00  01 01 00 04 00 01 BC 0B")]
    [InlineData("0x0000: 0x01 0x01 0x00 0x04 0x00 0x01 0xBC 0x0B")]
    [InlineData("0x20000100 <buf>:\t0x01\t0x01\t0x00\t0x04\n0x20000104 <buf+4>:\t0x00\t0x01\t0xbc\t0x0b")]
    [InlineData("00: 01 01 00 04\n04: 00 01 BC 0B")]
    [InlineData("0000  01 01 00 04 00 01 bc 0b")]
    [InlineData("0000: 0101 0004 0001 bc0b")]
    [InlineData("00000000: 0101 0004 0001 bc0b   ........")]
    [InlineData("uint8_t p[] = {0x01, 0x01, 0x00, 0x04, 0x00, 0x01, 0xBC, 0x0B};")]
    [InlineData("static const byte p[8] PROGMEM = { 1, 1, 0, 4, 0, 1, 188, 013 };")]
    [InlineData("{64}010100040001bc0b")]
    [InlineData("bitbuffer:: Number of rows: 1\n[00] {64} 01 01 00 04 00 01 bc 0b : 00000001 00000001")]
    [InlineData("01 01 0004 0001 bc0b")]
    public void A_short_packet_is_read_from_each_printout(string text)
    {
        Run run = Run.Of(Modbus, $"{text}\n{text}\n").Succeeded();

        Assert.Equal([$"1,clean,{Request},{Request[..^4]},0,1", $"2,clean,{Request},{Request[..^4]},0,1"], run.Rows);
        Assert.Empty(run.Error);
    }

    [Theory]
    [MemberData(nameof(LongPrintouts))]
    public void A_packet_may_take_several_lines(string text) => Assert.All(["\n", "\n\n"], between =>
    {
        Run run = Run.Of(Modbus, $"{text}{between}{text}".ReplaceLineEndings(between.Length == 1 ? "\r\n" : "\n")).Succeeded();

        Assert.Equal([Long, Long], run.Column("codeword"));
        Assert.Equal(["clean", "clean"], run.Column("status"));
    });

    [Theory]
    [MemberData(nameof(LongPrintouts))]
    public void A_damaged_packet_is_read_as_a_good_one_is(string text) =>
        Assert.Equal([$"1,corrected,{Long}"], Run.Of(Modbus, text.Replace("61", "60").Replace("ab cd", "`b cd")).Rows.Select(row => row[..(12 + Long.Length)]));

    [Theory]
    [InlineData("0000  00 01 02 03 04 05 06 07\n0010  01 02 03", "line 2 has offset 0010, but 8 bytes come before it")]
    [InlineData("00000010: 0101 0004 0001 bc0b   ........", "the start of the packet is missing")]
    [InlineData("0000000 0101 0400 0100 0bbc\n0000008", "use hexdump -C")]
    [InlineData("00000000: 64636261 68676665   abcdefgh", "little-endian words")]
    [InlineData("00000000: 01100001 00100000 00100000  a  ", "the dump shows bits")]
    [InlineData("RX: 01 01 00 04 00 01 BC 0G", "'G' in")]
    [InlineData("TX: 01 01 00 04 00 01 BC 0B RX: 01 01 01 00 51 88", "could be the frame; choose with --column")]
    [InlineData("packet 12 01 01 00 04 00 01 BC 0B", "could be a counter or the first byte")]
    [InlineData("uint8_t p[9] = {0x01, 0x01, 0x00, 0x04};", "declared with 9 elements, but has 4")]
    [InlineData("uint16_t p[] = {0x0101, 0x0400, 0x0100};", "byte order")]
    [InlineData("uint8_t p[] = {0x01, 0x01, 0x00,", "no closing brace")]
    [InlineData(@"b'\x01\x01\x00\x04A'", "print them with .hex()")]
    [InlineData("{64}01010004", "said to have 64 bits")]
    [InlineData("1 3 0 0 0 10 44 11", "--input-format decimal")]
    [InlineData("1 0 1 1 0 1", "--input-format")]
    public void A_printout_that_is_cut_or_unclear_is_refused(string text, string cause) => Run.Of(Modbus, text).AssertRefusedRow(cause);

    [Fact]
    public void Lines_that_hexdump_left_out_are_put_back()
    {
        string zeros = string.Join(' ', Enumerable.Repeat("00", 16));

        Assert.Equal([new string('0', 100)], Run.Of("decode --code ieee802154", $"00000000  {zeros}\n*\n00000030  00 00\n00000032\n").Column("codeword"));
    }

    [Fact]
    public void A_packet_that_is_wrapped_without_offsets_gets_a_hint() =>
        Assert.Contains("the first 2 lines together would be one", Run.Of("decode --code crc:modbus", Long.Insert(32, "\n")).Error);

    [Fact]
    public void Rows_of_rtl_433_are_frames() => Assert.Equal(
        ["clean", "clean", "clean", "clean"],
        Run.Of("decode --code crc:width=8,poly=0x31,init=0xd7", "{40}f0d3f0d611\n[00] {40} f0 d3 f0 d6 11\ncodes     : {40}f0d3f0d611, {40}f0d3f0d611").Column("status"));

    [Fact]
    public void Mode_AC_lines_are_skipped_and_counted()
    {
        Run run = Run.Of("decode --code modes", $"*7700;\n*{Samples.AdsB};\n@0123456789AB1200;\n").Succeeded();

        Assert.Equal(["1"], run.Column("frame"));
        Assert.Contains("skipped 2 Mode A/C lines", run.Error);
    }

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("# nothing\n\n", "it has only comments and blank lines")]
    [InlineData("frame,mask\n", "nothing follows its header")]
    [InlineData("*7700;\n", "it has only 1 Mode A/C line")]
    [InlineData("12:00:01 waiting for packets\n", "it has only 1 other line")]
    public void An_input_with_no_frame_says_why(string text, string cause) =>
        Assert.Equal($"Warning: standard input has no frames: {cause}.\n", Run.Of("decode --code modes --quiet", text).Succeeded().Error);
}
