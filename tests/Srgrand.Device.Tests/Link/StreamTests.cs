namespace Srgrand.Device.Tests.Link;

public class StreamTests
{
    private const string Stream = "'mode': 'stream', 'sync': '1ACFFC1D', 'maxQueries': 3000, 'workspace': 'compact'";
    private static readonly byte[] Sync = [0x1A, 0xCF, 0xFC, 0x1D];

    [Theory]
    [InlineData("hard")]
    [InlineData("masked")]
    [InlineData("int16")]
    [InlineData("int8")]
    [InlineData("uint8")]
    public void Frames_between_noise_get_the_librarys_results_numbered_from_one(string input)
    {
        DeviceConfiguration configuration = Workload.Of("bch:127,106");
        Workload workload = new(configuration with { Options = configuration.Options with { ByteSoftBits = input == "uint8" } }, 400);
        (byte[] Payload, Answer Answer)[] frames = [.. workload.Samples.Zip(workload.Answers, (sample, answer) => (Payload: PayloadOf(sample, input), answer)).Where(frame => frame.Payload is not null)];
        Random random = new(1);
        Bench device = new(Profiles.With($"{Stream}, 'input': '{input}'").Device);

        byte[] stream = [.. frames.SelectMany(frame => (byte[])[.. random.GetItems<byte>([0, 0x1A, 0xCF, 0xFC], random.Next(6)), .. Sync, .. frame.Payload])];
        var results = Bench.Packets([.. stream.Chunk(7).SelectMany(device.Feed)]);

        Assert.True(frames.Length > 50);
        Assert.Equal(frames.Select(frame => frame.Answer), results.Select(result => Answer.Of(FrameReply.Parse(result.Body))));
        Assert.Equal(Enumerable.Range(1, frames.Length), results.Select(result => result.Sequence));
    }

    [Fact]
    public void A_frame_that_lost_bytes_does_not_take_the_next_with_it()
    {
        Bench device = new(Profiles.With($"{Stream}, 'input': 'hard', 'output': 'frames', 'maxWeight': 1").Device);
        byte[] first = Codeword(1), second = Codeword(2);

        for (int kept = 0; kept < first.Length - 1; kept++)
        {
            Assert.Equal([.. Sync, .. second], device.Feed([.. Sync, .. first[..kept], .. Sync, .. second]));
        }
    }

    [Fact]
    public void A_sync_word_inside_a_good_frame_is_data()
    {
        Bench device = new(Profiles.With($"{Stream}, 'input': 'hard'").Device);
        byte[] codeword = new byte[16];
        BlockCode.Parse("bch:127,106").Encode([1, .. Sync, .. new byte[9]], codeword);

        Assert.Equal(2, Bench.Packets(device.Feed([.. Sync, .. codeword, .. Sync, .. codeword])).Count);
    }

    [Theory]
    [InlineData(0x03, true)]
    [InlineData(0x07, false)]
    public void The_sync_word_may_have_as_many_wrong_bits_as_the_profile_allows(byte damage, bool found)
    {
        Bench device = new(Profiles.With($"{Stream}, 'input': 'hard', 'output': 'frames', 'syncErrors': 2").Device);
        byte[] codeword = Codeword(3);

        byte[] output = device.Feed([0x1A, (byte)(0xCF ^ damage), 0xFC, 0x1D, (byte)(codeword[0] ^ 0x10), .. codeword[1..]]);

        Assert.Equal(found ? [.. Sync, .. codeword] : [], output);
    }

    [Fact]
    public void A_sync_word_of_zeros_must_really_arrive()
    {
        Bench device = new(Profiles.With("'mode': 'stream', 'sync': '00 00 00 00 00 00 00 81', 'input': 'hard', 'output': 'frames'").Device);

        Assert.Empty(device.Feed([0x81, .. Codeword(4)]));
        Assert.Equal(24, device.Feed([.. new byte[7], 0x81, .. Codeword(4)]).Length);
    }

    [Fact]
    public void After_any_noise_the_device_decodes_again()
    {
        Bench device = new(Profiles.With($"{Stream}, 'input': 'hard', 'output': 'frames', 'maxWeight': 1").Device);
        Random random = new(2);
        byte[] good = [.. Sync, .. Codeword(5)];
        for (int round = 0; round < 2000; round++)
        {
            device.Feed(Mutations.Of([.. good, .. Sync], random, [.. Sync, 0]));
            Assert.Equal(good, device.Feed([.. good, .. good])[^good.Length..]);
        }
    }

    private static byte[] Codeword(int seed)
    {
        byte[] message = new byte[14], codeword = new byte[16];
        new Random(seed).NextBytes(message);
        BlockCode.Parse("bch:127,106").Encode(message, codeword);
        return codeword;
    }

    private static byte[]? PayloadOf(Sample sample, string input) => (input, sample) switch
    {
        ("hard", { Mask: null, Soft: null }) or ("masked", { Mask: not null }) or ("int16", { Soft: not null }) => sample.ToRequest().Body[4..],
        ("int8" or "uint8", { Soft: { } soft }) when soft.All(value => input == "int8" ? value == (sbyte)value : value == (byte)value) => [.. soft.Select(value => (byte)value)],
        _ => null,
    };
}
