using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Srgrand.Device.Tests.Il;

/// <summary>The IL of the nanoFramework library and its core, with the calls from one to the other resolved.</summary>
internal sealed class NanoLibrary : IDisposable
{
    private readonly DefaultAssemblyResolver resolver = new();

    public NanoLibrary()
    {
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        Face = Read("Srgrand.Nano");
        Core = Read("Srgrand.Nano.Core");
        Types = [.. Face.GetTypes(), .. Core.GetTypes()];
        foreach (Instruction instruction in Methods.SelectMany(method => method.Body?.Instructions ?? []))
        {
            if (instruction.Operand is MethodReference callee && callee.DeclaringType.Scope.Name == Core.Assembly.Name.Name)
            {
                instruction.Operand = callee.Resolve();
            }
        }
    }

    public ModuleDefinition Face { get; }

    public ModuleDefinition Core { get; }

    public TypeDefinition[] Types { get; }

    public IEnumerable<MethodDefinition> Methods => Types.SelectMany(type => type.Methods);

    public void Dispose() => resolver.Dispose();

    /// <summary>A module's byte code as nanoCLR stores it, where a token or a long branch takes two bytes.</summary>
    public static int ByteCodeSize(ModuleDefinition module) => module.GetTypes().SelectMany(type => type.Methods)
        .Where(method => method.HasBody)
        .Sum(method => method.Body.Instructions.Sum(SizeOf) + (13 * method.Body.ExceptionHandlers.Count));

    private static int SizeOf(Instruction instruction) => instruction.Operand switch
    {
        Instruction[] targets => 2 + (2 * targets.Length),
        MemberReference or string => instruction.GetSize() - 2,
        _ => instruction.GetSize() - (instruction.OpCode.OperandType == OperandType.InlineBrTarget ? 2 : 0),
    };

    private ModuleDefinition Read(string name) => resolver.Resolve(new AssemblyNameReference(name, new Version())).MainModule;
}
