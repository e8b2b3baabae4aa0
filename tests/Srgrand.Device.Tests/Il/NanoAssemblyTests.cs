using Mono.Cecil;

namespace Srgrand.Device.Tests.Il;

public sealed class NanoAssemblyTests : IDisposable
{
    private static readonly string[] PerFrame =
    [
        "Decoder.Decode", "Decoder.Encode", "Decoder.ExtractMessage", "Decoder.Rekey", "Decoder.Pin", "Decoder.RequireField", "Decoder.set_Length",
        "Decoder.get_Queries", "Decoder.get_Flips", "DeviceLoop.Run", "BusySignal.Tick",
        "FrameReceiver.Push", "FrameReceiver.PushBits", "FrameReceiver.Flush", "FrameReceiver.Take",
    ];

    // Each runs only when a caller changes the code or the options.
    private static readonly string[] MayAllocate = ["InterpretedEngine.TakeOwnTable", "DeviceLoop.Reset", "LinkServer.Configure"];

    private readonly NanoLibrary library = new();

    [Fact]
    public void The_library_references_only_the_nanoFramework_mscorlib_its_core_and_its_native_half()
    {
        Version version = library.Face.Assembly.Name.Version;

        Assert.Equal(["mscorlib 1.17.11.0", $"Srgrand.Interop {version}", $"Srgrand.Nano.Core {version}"], References(library.Face));
        Assert.Equal(["mscorlib 1.17.11.0"], References(library.Core));

        static IEnumerable<string> References(ModuleDefinition module) =>
            module.AssemblyReferences.Select(reference => $"{reference.Name} {reference.Version}").Order();
    }

    [Fact]
    public void Each_assembly_has_less_byte_code_than_nanoCLR_allows() => Assert.All(
        [library.Face, library.Core], module => Assert.InRange(NanoLibrary.ByteCodeSize(module), 1, ushort.MaxValue));

    [Fact]
    public void The_library_lacks_the_attribute_that_breaks_native_calls() =>
        Assert.DoesNotContain(library.Types, type => type.Name == "RefSafetyRulesAttribute");

    [Fact]
    public void The_library_uses_nothing_that_nanoCLR_lacks_or_gets_wrong() => AssertNone(LanguageAudit.Findings(library.Types));

    [Fact]
    public void Nothing_on_the_path_of_a_frame_allocates()
    {
        ILookup<string, MethodDefinition> methods = library.Methods.ToLookup(LanguageAudit.Place);
        Assert.All([.. PerFrame, .. MayAllocate], name => Assert.NotEmpty(methods[name]));

        HashSet<MethodDefinition> path = LanguageAudit.Reachable(
            PerFrame.SelectMany(name => methods[name]),
            method => MayAllocate.Contains(LanguageAudit.Place(method)) || AllocationAudit.MakesRefusal(method),
            library.Types);

        HashSet<string> expected =
        [
            "Elimination", "RankSumSearch", "Estimator", "StreamReceiver", "Packet", "FilterAdapter", "NativeEngine",
            "NativeLinkEnd", "ProtocolStream", "HdlcFramer", "CountedFramer", "NativeReceiver", "Staging",
        ];
        Assert.Subset(path.Select(method => method.DeclaringType.Name).ToHashSet(), expected);
        AssertNone(AllocationAudit.Findings(path));
    }

    public void Dispose() => library.Dispose();

    private static void AssertNone(List<string> findings) => Assert.True(findings.Count == 0, string.Join('\n', findings));
}
