using System.Text;
using System.Text.RegularExpressions;
using Srgrand.Device.Boards;

namespace Srgrand.Device.Tests;

public class ManualTests
{
    [Fact]
    public void The_protocols_example_bytes_are_what_a_device_says()
    {
        Bench device = new(BoardProfile.Read(Profiles.PathOf("esp32-devkitc")).Device);
        List<string> blocks = Blocks("link-protocol", "text");
        byte[][] Lines(int block, string lead) =>
            [.. blocks[block].Split('\n').Where(line => line.StartsWith(lead, StringComparison.Ordinal)).Select(line => Convert.FromHexString(line[lead.Length..].Replace(" ", "")))];
        static byte[] Sealed(byte[] packet) => [.. PacketStream.Seal((RequestType)packet[0], BitConverter.ToUInt16(packet, 1), packet.AsSpan(3))];

        Assert.Equal(Lines(0, "wire")[0], Sealed(Lines(0, "packet")[0][..^4]));
        Assert.Equal(8, Lines(1, ">").Length);

        // The last field of a result, the steps, may change as the search is tuned, so the example's frames are compared without it.
        Assert.Equal(Lines(1, "<").Select(WithoutSteps), Lines(1, ">").Select(request => Bench.Packets(device.Feed(Sealed(request))).Single())
            .Select(reply => WithoutSteps([(byte)reply.Type, (byte)reply.Sequence, 0, .. reply.Body])));
    }

    [Fact]
    public void The_nanoFramework_samples_are_ones_that_run_on_nanoCLR()
    {
        string[] files = ["Tests/DecoderTests.cs", "Tests/OffsetTests.cs", "Tests/ReceiverTests.cs", "Support/Transmitter.cs"];
        List<string> samples = Blocks("esp32", "csharp nanoframework");

        Assert.Equal(files.Length, samples.Count);
        Assert.All(files.Zip(samples), pair => Assert.All(
            pair.Second.Split('\n'),
            line => Assert.Contains(line, File.ReadAllText(Repository.PathTo($"tests/nano/{pair.First}")))));
    }

    [Fact]
    public void The_sample_profiles_are_valid() => Assert.Equal(
        [true, true], Blocks("esp32", "json").Select(text => Profiles.Parse(Encoding.UTF8.GetBytes(text)).Streams));

    [Fact]
    public void Every_preset_fits_in_the_memory_that_the_manual_says()
    {
        string manual = File.ReadAllText(Repository.PathTo("docs/esp32.md"));
        string memory = Regex.Match(manual, @"fits in a `memory` of ([\d,]+)").Groups[1].Value.Replace(",", "");

        Assert.All(RadioProtocol.Presets, preset => Assert.True(Profiles.With(
            $"'mode': 'stream', 'code': null, 'input': 'int8', 'protocol': '{preset.Name}', 'memory': {memory}")
            .Streams));
    }

    [Fact]
    public void Every_field_of_a_profile_is_described() =>
        Assert.All(BoardProfile.Known, field => Assert.Contains($"`{field}`", File.ReadAllText(Repository.PathTo("docs/esp32.md"))));

    private static byte[] WithoutSteps(byte[] reply) => reply[0] == (byte)(RequestType.DecodeMasked | RequestType.Reply) ? reply[..^1] : reply;

    private static List<string> Blocks(string page, string language) =>
        [.. Regex.Matches(File.ReadAllText(Repository.PathTo($"docs/{page}.md")), $"```{language}\n(.*?)\n```", RegexOptions.Singleline).Select(match => match.Groups[1].Value)];
}
