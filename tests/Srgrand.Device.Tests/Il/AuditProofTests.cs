using Mono.Cecil;

namespace Srgrand.Device.Tests.Il;

public sealed class AuditProofTests : IDisposable
{
    private readonly ModuleDefinition module = ModuleDefinition.ReadModule(typeof(Offenders).Assembly.Location);

    private TypeDefinition Sample => module.GetType(typeof(Offenders).FullName);

    [Theory]
    [InlineData("Offenders.StackAlloc: unsupported opcode localloc")]
    [InlineData("Offenders.GenericMethod: generic")]
    [InlineData("Offenders.GenericCall: generic")]
    [InlineData("GenericClass`1: generic")]
    [InlineData("Offenders.Grid: multidimensional array")]
    [InlineData("IDefault: default interface method")]
    [InlineData("Offenders.Checked: checked arithmetic")]
    [InlineData("Early: static initialiser depends")]
    [InlineData("Offenders.ShiftOfCast: shr of a value cast from unsigned")]
    [InlineData("Offenders.RemainderOfCast: rem of a value cast from unsigned")]
    [InlineData("Offenders.WideningOfCast: conv.i8 of a value cast from unsigned")]
    [InlineData("Offenders.ShiftOfArgument: shr of a value cast from unsigned")]
    [InlineData("Offenders.ShiftOfReturn: shr of a value cast from unsigned")]
    public void The_language_audit_finds(string fault) =>
        Assert.Contains(LanguageAudit.Findings([Sample, .. Sample.NestedTypes]), finding => finding.StartsWith(fault, StringComparison.Ordinal));

    [Theory]
    [InlineData(nameof(Offenders.NewArray), "newarr")]
    [InlineData(nameof(Offenders.NewObject), "newobj")]
    [InlineData(nameof(Offenders.Boxing), "box")]
    [InlineData(nameof(Offenders.Literal), "ldstr")]
    [InlineData(nameof(Offenders.NamesBeforeRefusing), "ldstr")]
    [InlineData(nameof(Offenders.GetBytes), "call to BitConverter.GetBytes")]
    [InlineData(nameof(Offenders.StructLocal), "struct local")]
    [InlineData(nameof(Offenders.StructArgument), "struct passed by value")]
    [InlineData(nameof(Offenders.StructCopy), "struct copy")]
    [InlineData(nameof(Offenders.AllocatesTwoCallsDown), "newarr")]
    public void The_allocation_audit_finds(string method, string cause) =>
        Assert.Contains(AllocationsFrom(method), finding => finding.EndsWith(cause, StringComparison.Ordinal));

    [Fact]
    public void Neither_audit_objects_to_sound_code()
    {
        Assert.Empty(AllocationsFrom(nameof(Offenders.Innocent)));
        Assert.Empty(AllocationsFrom(nameof(Offenders.Refuses)));
        Assert.DoesNotContain(LanguageAudit.Findings([Sample, .. Sample.NestedTypes]), finding => finding.Contains("Innocent") || finding.Contains("Late"));
    }

    public void Dispose() => module.Dispose();

    private List<string> AllocationsFrom(string name) =>
        AllocationAudit.Findings(LanguageAudit.Reachable(Sample.Methods.Where(method => method.Name == name), _ => false));
}
