using System.Runtime.InteropServices;
using System.Text;

namespace Srgrand.Cli.Tests;

public class BinaryFileTests
{
    private const string Ack = "02006ae479";
    private const string Zigbee = "decode --code ieee802154 --quiet";
    private const string Hamming = "decode --code hamming:7,4 --quiet";

    // b0 with its last bit weakly wrong, and the same for 4e.
    private static readonly float[] Soft = [-9, 9, -9, -9, 9, 9, -1, 9, -9, 9, 9, -9, -9, 1];

    public static TheoryData<string, string, byte[]> Arrays => new()
    {
        { "<f4", "False, 'shape': (2, 7)", [.. MemoryMarshal.AsBytes<float>(Soft)] },
        { "<f4", "False, 'shape': (14,)", [.. MemoryMarshal.AsBytes<float>(Soft)] },
        { ">f8", "False, 'shape': (2, 7)", [.. Soft.SelectMany(value => Enumerable.Reverse(BitConverter.GetBytes(value / 3.0)))] },
        { "<f2", "False, 'shape': (2, 7)", [.. Soft.SelectMany(value => BitConverter.GetBytes((Half)value))] },
        { "<i8", "False, 'shape': (2, 7)", [.. Soft.SelectMany(value => BitConverter.GetBytes((long)value))] },
        { "|i1", "True, 'shape': (2, 7)", [.. Enumerable.Range(0, 14).Select(i => (byte)(sbyte)Soft[(i % 2 * 7) + (i / 2)])] },
        { "|b1", "False, 'shape': (2, 7)", [.. Soft.Select(value => (byte)(value < 0 ? 1 : 0))] },
    };

    [Theory]
    [MemberData(nameof(Arrays))]
    public void Each_row_of_an_npy_array_is_a_frame(string type, string layout, byte[] values) =>
        Assert.Equal(["b0", "4e"], Run.Of(Hamming, Npy(type, layout, values)).Succeeded().Column("codeword"));

    [Fact]
    public void An_array_of_unsigned_bytes_holds_packed_frames() =>
        Assert.Equal([Ack, Ack], Run.Of(Zigbee, Npy("|u1", "False, 'shape': (2, 5)", Convert.FromHexString(Ack + Ack))).Column("codeword"));

    [Theory]
    [InlineData("", "<f4", "False, 'shape': (7, 2)", "reshape or transpose")]
    [InlineData("", "<c8", "False, 'shape': (1, 7)", "real numbers, integers or booleans")]
    [InlineData("--keep-going", "<f4", "False, 'shape': (999999999999, 7)", "row 3: the file is cut off")]
    [InlineData("", "<f4", "True, 'shape': (999999999999, 7)", "at most 256 MiB")]
    [InlineData("--input-format float32", "<f4", "False, 'shape': (2, 7)", "leave out --input-format")]
    public void An_array_that_is_not_frames_is_refused(string options, string type, string layout, string cause)
    {
        Run run = Run.Of($"{Hamming} {options}", Npy(type, layout, [.. MemoryMarshal.AsBytes<float>(Soft)]));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData(195, "")]
    [InlineData(147, "")]
    [InlineData(215, "00000000a705")]
    [InlineData(283, "00000c000000010001000000")]
    [InlineData(251, "d6be898e")]
    [InlineData(256, "00000000000000000100d6be898e")]
    [InlineData(272, "00130003010002" + "0a012546000000000000d6be898e")]
    [InlineData(192, "0000180093000000" + "36750c00000000000000000000000000d6be898e")]
    [InlineData(127, "000009000200000010")]
    public void A_capture_gives_what_the_check_covers(int link, string lead)
    {
        byte[] packet = Convert.FromHexString(lead + Ack);

        Assert.All([Pcap(link, packet, false), Pcap(link, packet, true), Pcapng(link, packet, false), Pcapng(link, packet, true)], capture =>
            Assert.Equal([$"1,clean,{Ack},02006a,0,1", $"2,clean,{Ack},02006a,0,1"], Run.Of(Zigbee, capture).Succeeded().Rows));
    }

    [Fact]
    public void A_capture_without_the_check_is_refused()
    {
        byte[] packet = Convert.FromHexString(Ack);
        byte[] snapped = Pcap(195, packet, false);
        snapped[36]++;

        Run.Of(Zigbee, Pcap(230, packet, false)).AssertRefusedRow("packet 1: link type 230 does not give this packet as sent");
        Run.Of(Zigbee, snapped).AssertRefusedRow("only 5 of its 6 bytes were captured");
    }

    [Fact]
    public void A_capture_that_is_cut_off_keeps_its_whole_packets() =>
        Assert.All([Pcap(195, Convert.FromHexString(Ack), false), Pcapng(195, Convert.FromHexString(Ack), false)], capture =>
        {
            Run run = Run.Of(Zigbee, capture[..^2]);

            Assert.Equal((2, 1), (run.ExitCode, run.Rows.Length));
            Assert.Contains("packet 2: the capture is cut off", run.Error);
        });

    [Fact]
    public void A_Beast_stream_is_unescaped_and_its_Mode_AC_counted()
    {
        string frame = Run.Of("encode --code modes", "8d1a1ad6202cc371c32c1a").Lines[0];
        byte[] message = [0x1A, (byte)'3', .. Convert.FromHexString("00001a0000001a" + frame).SelectMany(value => Enumerable.Repeat(value, value == 0x1A ? 2 : 1))];
        byte[] stream = [.. message, 0x1A, (byte)'1', .. new byte[9], .. message];
        Run run = Run.Of("decode --code modes", stream).Succeeded();

        Assert.Equal([frame, frame], run.Column("codeword"));
        Assert.Contains("skipped 1 Mode A/C message", run.Error);
        Assert.Equal([frame], Run.Of("decode --code modes --input-format beast", stream[20..]).Column("codeword"));
        Run.Of("decode --code modes", message[..^5]).AssertRefusedRow("message 1: the message is cut off");
    }

    [Fact]
    public void A_recording_is_sent_to_receive_but_can_still_be_encoded()
    {
        byte[] wav = [.. "RIFF\0\0\0\0WAVEfmt "u8];

        Run.Of("decode --code ais", wav).AssertRefusedRow("'srgrand receive'");
        Assert.Equal(2, Run.Of("encode --code ais --input-format packed --length 64", wav).Succeeded().Lines.Length);
    }

    private static byte[] Npy(string type, string layout, byte[] values)
    {
        byte[] header = Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': {layout}, }}".PadRight(117) + "\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. values];
    }

    private static byte[] Words(bool isBigEndian, params long[] words) =>
        [.. words.SelectMany(word => isBigEndian ? Enumerable.Reverse(BitConverter.GetBytes((uint)word)) : BitConverter.GetBytes((uint)word))];

    private static byte[] Pcap(int link, byte[] packet, bool big)
    {
        byte[] record = [.. Words(big, 1, 2, packet.Length, packet.Length), .. packet];
        return [.. Words(big, 0xA1B2C3D4, big ? 0x20004 : 0x40002, 0, 0, 65535, link), .. record, .. record];
    }

    private static byte[] Pcapng(int link, byte[] packet, bool big)
    {
        byte[] Block(uint kind, byte[] body) =>
            [.. Words(big, kind, 12 + ((body.Length + 3) & ~3)), .. body, .. new byte[-body.Length & 3], .. Words(big, 12 + ((body.Length + 3) & ~3))];

        return
        [
            .. Block(0x0A0D0D0A, Words(big, 0x1A2B3C4D, big ? 0x10000 : 1, -1, -1)),
            .. Block(1, Words(big, big ? link << 16 : link, 0)),
            .. Block(6, [.. Words(big, 0, 1, 2, packet.Length, packet.Length), .. packet]),
            .. Block(5, Words(big, 0, 1, 2)),
            .. Block(3, [.. Words(big, packet.Length), .. packet]),
        ];
    }
}
