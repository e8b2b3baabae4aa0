namespace Srgrand.Cli.Tests;

public class ColumnTests
{
    private const string Ack = "02006ae479";
    private const string Zigbee = "decode --code ieee802154 --quiet";
    private const string Pocsag = "decode --code pocsag --quiet";

    [Theory]
    [InlineData("10,ACK")]
    [InlineData("00,ACK")]
    [InlineData("1,ACK")]
    [InlineData("1A,ACK")]
    [InlineData("0x10,ACK")]
    [InlineData("24-03-02,ACK")]
    [InlineData("10 ACK")]
    [InlineData("1000\tACK")]
    [InlineData("10;02 00 6a e4 79")]
    [InlineData("1000,02,00,6a,e4,79")]
    [InlineData("7 02 00 6a e4 79")]
    [InlineData("20240302,ACK")]
    [InlineData("20240302 ACK")]
    [InlineData("2024-03-02 12:00:01,ACK,-70")]
    [InlineData("12:00:01\tACK")]
    [InlineData("1457996400,ACK,04")]
    [InlineData("1457996400\t\"ACK\"\t04")]
    [InlineData("10,20,ACK")]
    [InlineData("ACK,-70")]
    [InlineData("node1,ACK,ok")]
    [InlineData("frame,data\n1,ACK")]
    [InlineData("frame,data\n100000,ACK")]
    [InlineData("packet;psdu\n10;ACK")]
    [InlineData("mintime,rawmsg\n1480000000.1,ACK")]
    [InlineData("time,psdu\n1457996400,ACK")]
    [InlineData("psdu,count\nACK,0000000001")]
    [InlineData("index,a,b,c,d,e\n10,02,00,6a,e4,79")]
    [InlineData("02,00,6a,e479")]
    [InlineData("02 006ae479")]
    public void The_only_column_that_can_be_a_frame_is_taken(string text)
    {
        // Once the column is known, a damaged frame in it is no riddle.
        string row = text.Split('\n')[^1];
        Run run = Run.Of(Zigbee, $"{text}\n{row.Replace("ACK", "02006be479").Replace("6a", "6b")}".Replace("ACK", Ack)).Succeeded();

        Assert.Equal([Ack, Ack], run.Column("codeword"));
        Assert.Equal(["0", "1"], run.Column("flips"));
        Assert.Empty(run.Error);
    }

    [Fact]
    public void A_counter_stays_out_as_it_grows_digits() => Assert.All([",", " ", "\t", "; "], separator => Assert.Equal(
        [Ack], Run.Of(Zigbee, string.Concat(Enumerable.Range(0, 1100).Select(i => $"{i}{separator}{Ack}\n"))).Succeeded().Column("codeword").Distinct()));

    [Theory]
    [InlineData("date,word\n20240302,7CD215D8")]
    [InlineData("word,date\n7CD215D8,20240302")]
    [InlineData("offset,word\n0000001c,7CD215D8")]
    [InlineData("date word\n20240302 7CD215D8")]
    public void A_date_under_its_name_is_neither_frame_nor_mask(string text) =>
        Assert.Equal(["1,corrected,7cd215d8,7cd210,1,33"], Run.Of(Pocsag, text.Replace("D8", "D9")).Rows);

    [Theory]
    [InlineData(Zigbee, "10,02006be479", "give --column 2 to leave it out, or --column 1- to keep it")]
    [InlineData(Zigbee, "10 02006be479", "give --column 2 to leave it out")]
    [InlineData(Zigbee, "10,02006ae479,00000f0000", "--column")]
    [InlineData(Zigbee, "1,02006ae479,00000f0000", "columns 2 and 3 could each be the frame")]
    [InlineData(Zigbee, "1,no packet\n2,02006ae479", "no other column is a frame either")]
    [InlineData(Zigbee, "time,rssi,psdu\n12.5,-70,02006ge479", "line 2: 'g' in '02006ge479'")]
    [InlineData(Zigbee, "time,rssi,mask\n12.5,-70,00000f0000", "no column for the frame")]
    [InlineData(Zigbee, "02006ae479,10", "give --column 1")]
    [InlineData(Zigbee, "02006ge479,00000f0000", "'g' in")]
    [InlineData(Zigbee, "2006ae479,00000f0000", "--column 2")]
    [InlineData(Zigbee, "1457996400,02006ae479", "could be a date or time")]
    [InlineData(Pocsag, "20240302,7CD215D8", "choose the frame with --column")]
    [InlineData(Zigbee + " --column 3", "1,02006ae479", "the line has nothing in column 3")]
    [InlineData(Zigbee + " --column psdu", "time,raw\n1,02006ae479", "no column is named 'psdu', which --column asks for; the header has 'time, raw'")]
    [InlineData(Zigbee + " --column psdu", "1,02006ae479", "there is no header, so give its number")]
    [InlineData(Zigbee + " --column 0", "", "--column needs a name, a number from 1, or a range")]
    [InlineData(Zigbee + " --column 2 --mask-column 2", "", "one of the frame's own columns")]
    [InlineData(Zigbee + " --mask-column 2", "02006ae479,00000f0000", "--mask-column needs --column")]
    public void A_row_that_could_be_read_in_two_ways_is_refused(string command, string text, string cause) => Run.Of(command, text).AssertRefusedRow(cause);

    [Theory]
    [InlineData(Pocsag, "7CD215D8,20240302", "'20240302' was read as a mask")]
    [InlineData(Pocsag, "00000001,7CD215D8", "'00000001' was read as a frame")]
    [InlineData("decode --code hamming:7,4 --quiet", "10,b0\n11,b2\n12,b0", "'12' was read as a frame")]
    [InlineData(Zigbee, "10 02 00 6a e4 79", "give --column 2-")]
    [InlineData(Zigbee, "0000 0200 6ae4 79", "If they are an offset")]
    [InlineData(Zigbee, "02 00 6a e4 79 55", "give --column 1-5")]
    [InlineData("decode --code hamming:7,4 --quiet", "frame,data\n10,b0", "column 1 was taken as the frame, but may be a counter")]
    public void A_number_that_reads_as_part_of_a_frame_gets_a_warning(string command, string text, string warning) =>
        Assert.Contains(warning, Run.Of(command, text).Succeeded().Error);

    [Theory]
    [InlineData("--column 3 --mask-column 1", "0e,77,b2")]
    [InlineData("--column Rx --mask-column weak", "A capture\nweak;a;rx\n0e;77;b2")]
    [InlineData("--column 3", "mask,a,b\n0e,77,b2")]
    [InlineData("--mask-column weak", "weak,a,frame\n0e,77,b2")]
    [InlineData("--column 2 --mask-column 4", "12:00 b2 and 0e")]
    public void Options_choose_the_frame_and_its_mask(string options, string text) =>
        Assert.Equal(["1,corrected,b0,b0,1,4"], Run.Of($"decode --code hamming:7,4 {options}", text).Succeeded().Rows);

    [Theory]
    [InlineData("--column 2-8", "17,-9,9,-9,-9,9,9,-1,ok")]
    [InlineData("--column 3-", "17 x -9 9 -9 -9 9 9 -1")]
    [InlineData("--column l0-l6", "t;l0;l1;l2;l3;l4;l5;l6;snr\n17;-0,9;0,9;-0,9;-0,9;0,9;0,9;-0,1;3")]
    [InlineData("", "time,l0,l1,l2,l3,l4,l5,l6\n17,-9,9,-9,-9,9,9,-1")]
    public void A_range_of_columns_holds_soft_values(string options, string text) =>
        Assert.Equal(["1,corrected,b0,b0,1,2"], Run.Of($"decode --code hamming:7,4 {options}", text).Succeeded().Rows);

    [Fact]
    public void A_range_joins_the_parts_of_a_frame() => Assert.Equal([Ack], Run.Of($"{Zigbee} --column 2-3", "1,02006a,e479").Column("codeword"));

    [Fact]
    public void Other_commands_take_a_column_too()
    {
        Assert.Equal([Ack], Run.Of("encode --code ieee802154 --column 2", "10,02006a").Lines);
        Assert.Contains(Ack, Run.Of("receive --protocol ieee802154 --column 2", $"10,05{Ack}").Succeeded().Output);
    }

    [Fact]
    public void Other_cells_of_a_row_may_look_like_short_frames() => Assert.Equal(
        [Samples.AdsB], Run.Of("decode --code modes", $"1457996400,\"{Samples.AdsB}\",\"4840D6\",04").Column("codeword"));
}
