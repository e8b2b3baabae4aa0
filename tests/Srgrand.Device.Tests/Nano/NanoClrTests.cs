using System.Globalization;
using System.IO.Compression;
using Srgrand.Device.Boards;

namespace Srgrand.Device.Tests.Nano;

// tests/nano/run.sh runs these. They are one class, so that their builds never run side by side.
public class NanoClrTests
{
    private const string Firmware = "firmware/Srgrand.Esp32";

    public static TheoryData<Runtime> Runtimes => [Runtime.Stock, Runtime.Native];

    public static MatrixTheoryData<Runtime, string> Workloads =>
        new(Enum.GetValues<Runtime>(), Workload.Configurations.Keys);

    public static MatrixTheoryData<Runtime, string> Broadcasts => new(Enum.GetValues<Runtime>(), Broadcast.Names);

    [Theory(Explicit = true)]
    [MemberData(nameof(Runtimes))]
    public void The_tests_written_for_nanoFramework_pass(Runtime runtime)
    {
        int written = Directory.GetFiles(Repository.PathTo("tests/nano/Tests"), "*.cs").SelectMany(File.ReadLines).Count(line => line.Trim() == "[TestMethod]");

        string[] lines = NanoClr.Run(runtime, NanoClr.Assemblies("Tests"));

        string[] results = [.. lines.Where(line => line.StartsWith("Test ", StringComparison.Ordinal))];
        Assert.True(results.Count(line => line.StartsWith("Test passed,", StringComparison.Ordinal)) == written, $"Of {written} tests:\n{string.Join('\n', results)}");
        Assert.Contains(runtime == Runtime.Native ? "core: native" : "core: interpreted", lines);
        Assert.Equal(
            Enum.GetValues<PatternOrder>().Select(StepBounds),
            lines.Where(line => line.StartsWith("step bounds ", StringComparison.Ordinal)).Select(line => line.Trim()));

        static string StepBounds(PatternOrder order)
        {
            DecoderOptions options = new() { Order = order, MaxQueries = 300, Workspace = WorkspaceTier.Compact };
            Decoder decoder = new(BlockCode.Parse("rlc:64,40,seed=7"), options);
            ulong plain = decoder.GetStepBound();
            decoder.RequireField(0, 8, [1, 2, 3]);
            return $"step bounds {(int)order}: {plain} {decoder.GetStepBound()}";
        }
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(Workloads))]
    public void Results_are_the_desktops_down_to_the_steps(Runtime runtime, string name)
    {
        Workload workload = new(Workload.Configurations[name], 150);
        Exchange[] frames = [.. workload.Samples.Select(sample => sample.ToRequest(workload.Configuration.Key is not null))];
        DeviceConfiguration used = workload.Configuration;
        Guarantee guarantee = Guarantee.For(used.Code, used.Options);
        IEnumerable<Exchange> OptionsBefore(Sample sample) => guarantee is null ? [] :
            [(used with { Distance = guarantee.DistanceAt(8 * sample.Frame.Length, sample is { Mask: null, Soft: null }) }).OptionRequest(0)];

        NanoClr.Answer(runtime,
        [
            .. used.CodeRequests(1000), used.OptionRequest(0),
            .. workload.Samples.Zip(frames).SelectMany(pair => OptionsBefore(pair.First).Append(pair.Second)),
        ]);

        Assert.Equal(workload.Answers, frames.Select(frame => Answer.Of(FrameReply.Parse(frame.Reply))));
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(Broadcasts))]
    public void A_protocols_frames_are_the_desktops_down_to_the_steps(Runtime runtime, string name) => Assert.All(
        [new Broadcast(name), new Broadcast(name, isHard: true)],
        air => air.AssertHeard(NanoClr.Replay(runtime, air.PowerUp, air.Input)));

    [Fact(Explicit = true)]
    public void Both_runtimes_give_the_same_replies_but_for_naming_their_core()
    {
        Exchange[] stock = Conversation(), native = Conversation();

        NanoClr.Answer(Runtime.Stock, stock);
        NanoClr.Answer(Runtime.Native, native);

        Assert.Equal(stock[1..].Select(exchange => exchange.Reply), native[1..].Select(exchange => exchange.Reply));
        Assert.All(Enum.GetValues<IdentityField>(), field => Assert.Equal(
            field == IdentityField.Core ? (ulong)CoreKind.Native : new ReplyFields(stock[0].Reply)[field],
            new ReplyFields(native[0].Reply)[field]));
        Assert.Equal((ulong)CoreKind.Interpreted, new ReplyFields(stock[0].Reply)[IdentityField.Core]);

        // The longest reply there is, a refusal of each kind that needs no large request, and the counters.
        static Exchange[] Conversation() =>
        [
            new(RequestType.Identify, []),
            new(RequestType.DecodeHard, new byte[20]),
            new(RequestType.SetCode, [4, 0x80, 0x20, 64, 1]),
            new(RequestType.DecodeHard, [0, 0, 0, 0, 1, .. new byte[511]]),
            new(RequestType.Encode, [0, 0, 0, 0, .. Enumerable.Repeat<byte>(0x55, 504)]),
            new(RequestType.DecodeSoft16, new byte[9]),
            new(RequestType.SetOptions, [0, 0, 0, 0, 60, 1]),
            new(RequestType.SetCode, [3, 7, 3, 0x7F, 0]),
            new(RequestType.Upload, [9, 5, .. new byte[8]]),
            new(RequestType.StartStream, []),
            new(RequestType.ReadCounters, []),
        ];
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(Runtimes))]
    public void The_reference_vectors_are_reproduced(Runtime runtime)
    {
        foreach (var rows in HardVectors.Rows.GroupBy(row => (Spec: row["code"], Budget: ulong.Parse(row["max_queries"], CultureInfo.InvariantCulture))))
        {
            DeviceConfiguration configuration = Workload.Of(rows.Key.Spec, new DecoderOptions { MaxQueries = rows.Key.Budget });
            configuration = configuration.Code.HasVaryingLength ? configuration.Shortened(rows.Max(row => row["frame"].Length / 2)) : configuration;
            Exchange[] frames = [.. rows.Select(row => new Sample(Convert.FromHexString(row["frame"]), row["mask"] == "" ? null : Convert.FromHexString(row["mask"]), null, 0).ToRequest())];

            NanoClr.Answer(runtime, [.. configuration.CodeRequests(1000), configuration.OptionRequest(0), .. frames]);

            Assert.Equal(
                rows.Select(row => $"{row["status"]},{row["codeword"]},{row["flips"]},{row["queries"]}"),
                frames.Select(frame => Answer.Of(FrameReply.Parse(frame.Reply))).Select(answer => $"{answer.Result.Status},{answer.Codeword},{answer.Result.Flips},{answer.Result.Queries}".ToLowerInvariant()));
        }
    }

    // The virtual device has no pins, so the program gets no further than announcing its port.
    [Theory(Explicit = true)]
    [MemberData(nameof(Profiles.Shipped), MemberType = typeof(Profiles))]
    public void A_boards_image_builds_loads_and_powers_up(string board)
    {
        (int exitCode, string output) = NanoClr.Build(Firmware, $"-p:Board={board}");
        Assert.True(exitCode == 0, output);
        List<byte[]> assemblies = [.. NanoClr.Split(File.ReadAllBytes(Repository.PathTo($"artifacts/firmware/{board}.bin")))];
        string announcement = $"Srgrand is configured for {BoardProfile.Read(Profiles.PathOf(board)).Device.Name}, opening COM2";

        Assert.Contains(announcement, NanoClr.Run(Runtime.Stock, assemblies));
        Assert.DoesNotContain(announcement, NanoClr.Run(Runtime.Stock, [.. assemblies[..1], .. assemblies[2..]]));
    }

    [Fact(Explicit = true)]
    public void The_notices_of_an_image_have_a_licence_for_each_assembly_that_is_not_ours()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs bash.");
        using Scratch scratch = new();

        (int exitCode, string output) = NanoClr.Build(Firmware, $"-p:Notices={scratch.PathTo("notices.txt")}");

        Assert.True(exitCode == 0, output);
        string[] parts = File.ReadAllText(scratch.PathTo("notices.txt")).Split("\n======== ");
        string[] theirs = [.. File.ReadLines(Repository.PathTo("artifacts/bin/Srgrand.Esp32/debug/assemblies.txt"))
            .Where(file => !file.StartsWith("Srgrand.", StringComparison.Ordinal))];
        Assert.Contains("mscorlib.pe", theirs);
        Assert.All(theirs, file => Assert.Contains(
            "Permission is hereby granted", Assert.Single(parts, part => part.Contains($"File: {file}\n"))));
    }

    [Fact(Explicit = true)]
    public void A_mistake_in_a_profile_fails_the_build_and_names_the_field()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch.PathTo("my board.json"), Profiles.TextWith("'txPin': 12"));

        (int exitCode, string output) = NanoClr.Build(Firmware, $"-p:Board={scratch.PathTo("my board.json")}");

        Assert.NotEqual(0, exitCode);
        Assert.Matches(@"error SRG001: .*my board.json, line \d+: txPin: GPIO12 is a strapping pin", output);
    }

    [Fact(Explicit = true)]
    public void The_package_holds_the_library_as_nanoFramework_projects_expect_it()
    {
        using Scratch scratch = new();

        (int exitCode, string output) = NanoClr.Build("firmware/Package", "-t:Pack", $"-p:PackageOutputPath={scratch.PathTo("out")}");

        Assert.True(exitCode == 0, output);
        using ZipArchive package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(scratch.PathTo("out"))));
        Assert.All(
            ["Nano.dll", "Nano.pe", "Nano.pdbx", "Nano.xml", "Nano.Core.dll", "Nano.Core.pe", "Nano.Core.pdbx",
                "Interop.dll", "Interop.pe", "Interop.pdbx"],
            file => Assert.True(package.GetEntry($"lib/Srgrand.{file}")?.Length > 0, file));
        Assert.NotNull(package.GetEntry("LICENSE"));

        // Visual Studio deploys an assembly to a runtime that lacks its native half only if this checksum is zero.
        const int NativeChecksumAt = 20;
        using BinaryReader header = new(package.GetEntry("lib/Srgrand.Interop.pe").Open());
        header.ReadBytes(NativeChecksumAt);
        Assert.Equal(0, header.ReadInt32());
    }
}
