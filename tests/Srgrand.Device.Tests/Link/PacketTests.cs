using System.IO.Compression;

namespace Srgrand.Device.Tests.Link;

public class PacketTests
{
    [Theory]
    [InlineData(0.0)]
    [InlineData(0.004)]
    [InlineData(0.3)]
    [InlineData(1.0)]
    public void A_sealed_packet_is_standard_COBS_over_the_CRC_of_gzip_and_opens_again(double zeros)
    {
        Random random = new(1);
        for (int length = 0; length < 800; length++)
        {
            byte[] body = [.. Enumerable.Range(0, length).Select(_ => (byte)(random.NextDouble() < zeros ? 0 : random.Next(1, 256)))];
            byte[] content = [0x10, 0x34, 0x12, .. body];

            byte[] wire = [.. PacketStream.Seal(RequestType.DecodeHard, 0x1234, body)];

            Assert.Equal([.. Cobs([.. content, .. GzipCrc(content)]), 0], wire);
            Assert.Equal(body, Assert.Single(Bench.Packets(wire)).Body);
        }
    }

    [Fact]
    public void A_last_full_block_needs_no_empty_one_after_it()
    {
        byte[] wire = [.. PacketStream.Seal(RequestType.DecodeHard, 0x1234, [.. Enumerable.Repeat<byte>(7, 247)])];
        Assert.Equal(new byte[] { 0xFF, 1, 0 }, new[] { wire[0], wire[^2], wire[^1] });

        Assert.Equal(247, Assert.Single(Bench.Packets([.. wire[..^2], 0])).Body.Length);
    }

    [Fact]
    public void No_single_changed_or_missing_byte_gets_a_reply_and_the_next_request_does()
    {
        Bench device = new();
        byte[] wire = [.. PacketStream.Seal(RequestType.DecodeHard, 1, [0, 0, 0, 0, 1, 2, 0, 3])];
        for (int at = 0; at < wire.Length - 1; at++)
        {
            Assert.Empty(device.Feed([.. wire[..at], .. wire[(at + 1)..]]));
            Assert.All(Enumerable.Range(1, 255), change => Assert.Empty(device.Feed([.. wire[..at], (byte)(wire[at] ^ change), .. wire[(at + 1)..]])));
            Assert.NotEmpty(device.Feed(wire));
        }
    }

    [Fact]
    public void A_run_longer_than_the_buffer_is_dropped_and_counted_once()
    {
        Bench device = new(new DeviceSettings());

        Assert.Empty(device.Feed([.. Enumerable.Repeat<byte>(9, 100_000), 0, 0, 0]));

        Assert.Equal(1UL, device.Ask(RequestType.ReadCounters)[CounterField.Damaged]);
    }

    [Fact]
    public void A_device_does_not_answer_its_own_echo()
    {
        Bench device = new();
        byte[] replies = device.Feed([.. PacketStream.Seal(RequestType.Identify, 1, []), .. PacketStream.Seal((RequestType)0x7E, 2, [])]);

        Assert.Equal(2, Bench.Packets(replies).Count);
        Assert.Empty(device.Feed(replies));
    }

    private static byte[] GzipCrc(byte[] content)
    {
        MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionLevel.NoCompression))
        {
            gzip.Write(content);
        }

        return packed.ToArray()[^8..^4];
    }

    private static List<byte> Cobs(byte[] content)
    {
        List<byte> encoded = [];
        foreach (Range part in content.AsSpan().Split((byte)0))
        {
            byte[] run = content[part];
            for (; run.Length >= 254; run = run[254..])
            {
                encoded.AddRange([255, .. run[..254]]);
            }

            encoded.AddRange([(byte)(run.Length + 1), .. run]);
        }

        return encoded;
    }
}
