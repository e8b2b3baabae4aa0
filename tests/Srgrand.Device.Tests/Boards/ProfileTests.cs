using System.Text;
using Srgrand.Device.Boards;

namespace Srgrand.Device.Tests.Boards;

public class ProfileTests
{
    private const string Stream = "'mode': 'stream', 'sync': '2dd4', 'input': 'masked'";
    private static readonly string Clean = File.ReadAllText(Profiles.PathOf("esp32-devkitc"));

    [Theory]
    [MemberData(nameof(Profiles.Shipped), MemberType = typeof(Profiles))]
    public void A_shipped_board_decodes_from_power_up(string board)
    {
        BoardProfile profile = BoardProfile.Read(Profiles.PathOf(board));
        Workload workload = new(Workload.Of("bch:127,106", new DecoderOptions { MaxQueries = 1 << 20, Workspace = WorkspaceTier.Compact }), 20);
        Bench device = new(profile.Device);

        Assert.Equal(board, device.Ask(RequestType.Identify).Text(IdentityField.Name).ToLowerInvariant());
        Assert.Equal(workload.Answers, workload.Samples.Select(sample => Answer.Of(FrameReply.Parse(device.Call(sample.ToRequest()).Reply!))));
    }

    [Theory]
    [InlineData("'rxPin': 12", "rxPin: GPIO12 is a strapping pin")]
    [InlineData("'rxPin': 7", "rxPin: GPIO7 is wired to the module's flash")]
    [InlineData("'txPin': 1", "txPin: GPIO1 is wired to the USB bridge")]
    [InlineData("'txPin': 34", "txPin: GPIO34 is an input only")]
    [InlineData("'txPin': 24", "txPin: GPIO24 is not a pin of the ESP32")]
    [InlineData("'txPin': 26", "txPin: GPIO26 is rxPin too")]
    [InlineData("'target': 'ESP32_PSRAM_REV3', 'rxPin': 16", "rxPin: GPIO16 is wired to the module's PSRAM")]
    [InlineData("'target': 'ESP32_S3_OCTAL', 'rxPin': 35", "rxPin: GPIO35 is wired to the module's PSRAM")]
    [InlineData("'target': 'ESP32_S3_QUAD', 'rxPin': 19", "rxPin: GPIO19 is one of the USB pins")]
    [InlineData("'target': 'ESP32_C3', 'rxPin': 4, 'txPin': 5, 'port': 'COM3'", "port: needs one of COM2,")]
    [InlineData("'port': 'COM1'", "port: COM1 belongs to")]
    [InlineData("'target': 'ESP8266'", "target: needs one of ESP32_REV0")]
    [InlineData("'target': null", "target: missing")]
    [InlineData("'bauds': 9600", "'bauds' is not a field")]
    [InlineData("'Baud': 9600", "Baud: already set on line")]
    [InlineData("'baud': '115200'", "baud: needs a whole number")]
    [InlineData("'baud': 115.2", "baud: needs a whole number")]
    [InlineData("'format': 2", "format: needs")]
    [InlineData("'name': 'Büro'", "name: needs 1 to 32 printable ASCII")]
    [InlineData("'receiveBuffer': 1024", "receiveBuffer: 1024 bytes cannot hold")]
    [InlineData("'code': 'bch:127,100'", "code: ")]
    [InlineData("'code': 'ais'", "memory: 49152 bytes cannot hold ais and its decoder; raise it, or fix the code's length with n=")]
    [InlineData("'maxQueries': 20000000", "maxQueries: above queryLimit")]
    [InlineData("'burstCost': 300", "burstCost: burstCost is 300")]
    [InlineData("'guaranteedOnly': 'yes'", "guaranteedOnly: needs true or false")]
    [InlineData("'classCosts': [3, 1]", "classCosts: ")]
    [InlineData("'workspace': 'smallest', 'minConfidence': 0.9", "workspace: confidence needs")]
    [InlineData("'workspace': 'fast', 'memory': 9000", "workspace: it does not fit")]
    [InlineData("'sync': '2dd4'", "sync: only stream mode uses it")]
    [InlineData("'mode': 'stream', 'sync': '2dd4'", "input: missing")]
    [InlineData("'mode': 'stream', 'input': 'hard', 'sync': '2d d'", "sync: needs 1 to 8 bytes in hex")]
    [InlineData(Stream + ", 'syncErrors': 5", "syncErrors: needs a whole number from 0 to 4")]
    [InlineData(Stream + ", 'code': 'modes'", "code: a stream's frames have one length; give it in bits, as in \"modes:n=112\"")]
    [InlineData(Stream + ", 'code': 'bch:511,502', 'maxRequest': 64", "maxRequest: a frame takes 128 bytes")]
    public void A_mistake_names_its_file_and_field(string changes, string message)
    {
        string problem = Assert.ThrowsAny<FormatException>(() => Profiles.With(changes)).Message;

        Assert.Contains(message, problem);
        Assert.Matches(message.Contains("missing") ? "^board.json: " : @"^board.json, line \d+: ", problem);
    }

    // The frame is all zeros but for one flip more than the code is sure to correct.
    [Theory]
    [InlineData("'code': 'secded:8,4'", "c0", false)]
    [InlineData("'code': 'secded:8,4', 'guaranteedOnly': false", "c0", true)]
    [InlineData("'code': 'ebch:8,4'", "c0", true)]
    [InlineData("'code': 'ebch:8,4', 'guaranteedOnly': true", "c0", false)]
    [InlineData("'code': 'pocsag'", "e0000000", true)]
    [InlineData("'code': 'pocsag', 'guaranteedOnly': true", "e0000000", false)]
    [InlineData("'code': 'pocsag', 'mode': 'stream', 'sync': '2dd4', 'input': 'hard'", "e0000000", false)]
    [InlineData("'code': 'pocsag', 'mode': 'stream', 'sync': '2dd4', 'input': 'hard', 'maxWeight': 3", "e0000000", true)]
    [InlineData("'code': 'pocsag', " + Stream, "e0000000ff000000", true)]
    public void A_board_guesses_past_the_guarantee_unless_its_profile_or_its_code_says_not_to(string changes, string payload, bool guesses)
    {
        BoardProfile profile = Profiles.With(changes);
        Bench device = new(profile.Device);
        byte[] bytes = Convert.FromHexString(payload);

        byte[] reply = profile.Streams
            ? Assert.Single(Bench.Packets(device.Feed([0x2D, 0xD4, .. bytes]))).Body
            : device.Call(new Sample(bytes, null, null, 0).ToRequest()).Reply;

        Assert.Equal(guesses ? DecodeStatus.Corrected : DecodeStatus.Abandoned, FrameReply.Parse(reply).Result.Status);
    }

    [Fact]
    public void Everyday_forms_of_a_profile_mean_the_same()
    {
        string[] texts =
        [
            Clean.ReplaceLineEndings("\r\n"), Clean.TrimEnd(), $"// a board\n{Clean}/* ends */".ReplaceLineEndings("\r"), Clean.Replace("106\"", "106\","),
            Clean.Replace("115200", "1.152e5"), Clean.Replace("rxPin", "RxPin"), Clean.Replace("COM2", " com2"),
        ];
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

        Assert.All(
            texts.SelectMany(text => encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)])),
            file => Assert.Equal(BoardSource.Write(Profiles.With("")), BoardSource.Write(Profiles.Parse(file))));
    }

    [Fact]
    public void A_crcs_power_up_budget_is_not_raised_to_the_limit() =>
        Assert.Equal(16777UL, new Bench(Profiles.With("'code': 'modes'").Device).Ask(RequestType.Identify)[IdentityField.MaxQueries]);

    [Fact]
    public void A_name_stays_text_in_the_generated_source() =>
        Assert.Contains(@"Name = ""a\u0022\u003b\u005c"";", BoardSource.Write(Profiles.With(@"'name': 'a\u0022;\\'")));

    [Fact]
    public void A_huge_file_is_refused() =>
        Assert.Contains("larger than 65536 bytes", Assert.ThrowsAny<FormatException>(() => Profiles.Parse(Encoding.UTF8.GetBytes(new string(' ', 70_000) + Clean))).Message);

    [Fact]
    public void A_mutated_profile_either_starts_a_device_or_is_refused_by_name()
    {
        byte[] original = Encoding.UTF8.GetBytes(Profiles.TextWith($"{Stream}, 'code': 'golay:23,12', 'classCosts': [1, 3], 'llrScale': 0.5, 'maskOnly': true"));
        Random random = new(1);
        int accepted = 0;
        for (int round = 0; round < 10_000; round++)
        {
            byte[] file = Mutations.Of(original, random, [.. "0199-.e\"\\,:[]{}/ \n"u8, 0, 0xFF]);
            try
            {
                _ = new DeviceLoop(Profiles.Parse(file).Device);
                accepted++;
            }
            catch (FormatException e)
            {
                Assert.StartsWith("board.json", e.Message);
            }
        }

        Assert.InRange(accepted, 100, 5000);
    }
}
