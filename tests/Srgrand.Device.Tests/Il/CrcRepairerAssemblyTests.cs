using Mono.Cecil;

namespace Srgrand.Device.Tests.Il;

public sealed class CrcRepairerAssemblyTests
{
    [Fact]
    public void Repairing_and_combining_allocate_nothing()
    {
        using NanoLibrary library = new();
        IEnumerable<MethodDefinition> calls = library.Methods.Where(
            method => method is { IsPublic: true, IsConstructor: false, DeclaringType.Name: "CrcRepairer" or "Combiner" });

        HashSet<MethodDefinition> path = LanguageAudit.Reachable(calls, AllocationAudit.MakesRefusal, library.Types);

        Assert.Subset(path.Select(method => method.DeclaringType.Name).ToHashSet(),
            new HashSet<string> { "Holder", "CrcColumns", "RankSumSearch", "Staging", "SoftCopies" });
        Assert.Empty(AllocationAudit.Findings(path));
    }
}
