namespace Srgrand.Cli.Tests;

/// <summary>A logic analyser's export.</summary>
public class ByteRowTests
{
    private const string Ack = "02006ae479";
    private const string Zigbee = "decode --code ieee802154 --quiet";
    private const string Saleae = "name,type,start_time,duration,data";

    [Theory]
    [InlineData(Saleae, "\"Async Serial\",\"data\",{0},8e-5,0x{1:X2}", 1, "--split-gap 0.002")]
    [InlineData(Saleae, "\"Async Serial\",\"data\",{0},8e-5,0x{1:X2}", 1, "--split-bytes 5")]
    [InlineData("Time [s],Value,Parity Error,Framing Error", "{0},'{1}' (0x{1:X2}),,", 1, "--split-gap 0.002")]
    [InlineData("Time [s],Value", "{0},{1}", 1, "--split-gap 0.002 --input-format decimal")]
    [InlineData("Id,Time[ns],0:UART: RX/TX", "1,{0},{1:X2}", 1e9, "--split-gap 0.002 --input-format hex --column 3")]
    [InlineData("name,type,start_time,mosi,miso\nSPI,enable,0,,", "SPI,result,{0},0xFF,0x{1:X2}", 1, "--split-bytes 5 --column miso")]
    [InlineData("", "0x{1:X2}", 1, "--split-bytes 5")]
    public void Rows_are_split_into_frames(string header, string row, double unit, string options) =>
        Assert.Equal([Ack, Ack], Run.Of($"{Zigbee} {options}", Export(header, row, unit)).Succeeded().Column("codeword"));

    [Fact]
    public void The_bytes_of_two_analysers_stay_apart() => Assert.Equal(
        [Ack, Ack, Ack, Ack],
        Run.Of($"{Zigbee} --split-gap 0.002", Export(Saleae, "tx,data,{0},0,0x{1:X2}\nrx,data,{0},0,0x{1:X2}", 1)).Succeeded().Column("codeword"));

    [Theory]
    [InlineData(Saleae, "\"Async Serial\",\"data\",{0},8e-5,0x{1:X2}", "", "line 2: each row has one byte")]
    [InlineData("Time [s],Value", "{0},0x{1:X2}", "", "--split-gap SECONDS or --split-bytes N")]
    [InlineData("Time [s],Value", "{0},{1}", "--split-bytes 5", "give --input-format hex or decimal")]
    [InlineData("Time [s],Value", "{0},0x{1:X2}", "--split-bytes 11", "ends after 10 of its 11 bytes")]
    [InlineData("Value", "0x{1:X2}", "--split-gap 1", "needs a column with 'time' in its name")]
    [InlineData("time,mosi,miso", "{0},0xFF,0x{1:X2}", "--split-bytes 5", "choose the column of bytes with --column")]
    public void An_export_that_cannot_be_split_is_refused(string header, string row, string options, string cause) =>
        Run.Of($"{Zigbee} {options}", Export(header, row, 1)).AssertRefusedRow(cause);

    private static string Export(string header, string row, double unit) => string.Join('\n', Convert.FromHexString(Ack + Ack)
        .Select((value, i) => string.Format(System.Globalization.CultureInfo.InvariantCulture, row, (i + (i / 5 * 3)) * 0.001 * unit, value))
        .Prepend(header));
}
