using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Srgrand.Device.Tests.Il;

/// <summary>Finds what compiles for nanoFramework but then fails on nanoCLR, or silently gives another answer.</summary>
internal static class LanguageAudit
{
    private static readonly OpCode[] Unsupported =
    [
        OpCodes.Arglist, OpCodes.Cpblk, OpCodes.Initblk, OpCodes.Jmp, OpCodes.Calli, OpCodes.Ckfinite, OpCodes.Localloc,
        OpCodes.Mkrefany, OpCodes.Refanytype, OpCodes.Refanyval, OpCodes.Readonly,
    ];

    public static List<string> Findings(IReadOnlyCollection<TypeDefinition> types)
    {
        MethodDefinition[] methods = [.. types.SelectMany(type => type.Methods).Where(method => method.HasBody)];
        return [.. types.SelectMany(InType), .. methods.SelectMany(InMethod), .. new SignAudit(methods).Findings()];
    }

    public static string Place(MethodReference method) => $"{method.DeclaringType.Name}.{method.Name}";

    /// <summary>The methods that a method can reach, itself included. An abstract one is sought in the types given, or else in its module.</summary>
    public static HashSet<MethodDefinition> Reachable(
        IEnumerable<MethodDefinition> roots, Func<MethodDefinition, bool> isExempt, IEnumerable<TypeDefinition>? types = null)
    {
        HashSet<MethodDefinition> reached = [];
        Stack<MethodDefinition> waiting = new(roots);
        while (waiting.TryPop(out MethodDefinition? method))
        {
            if (method.IsAbstract)
            {
                Implementations(method, types ?? method.Module.GetTypes()).ToList().ForEach(waiting.Push);
            }
            else if (method.HasBody && !isExempt(method) && reached.Add(method))
            {
                method.Body.Instructions.Select(instruction => instruction.Operand).OfType<MethodDefinition>().ToList().ForEach(waiting.Push);
            }
        }

        return reached;
    }

    private static IEnumerable<MethodDefinition> Implementations(MethodDefinition method, IEnumerable<TypeDefinition> types) => types
        .Where(type => type.BaseType?.FullName == method.DeclaringType.FullName
            || type.Interfaces.Any(implemented => implemented.InterfaceType.FullName == method.DeclaringType.FullName))
        .SelectMany(type => type.Methods.Where(candidate => candidate.Name == method.Name));

    private static IEnumerable<string> InType(TypeDefinition type)
    {
        if (type.HasGenericParameters || type.Fields.Any(field => field.FieldType.IsGenericInstance))
        {
            yield return $"{type.Name}: generic";
        }

        if (type.Fields.Any(field => field.FieldType is ArrayType { Rank: > 1 }))
        {
            yield return $"{type.Name}: multidimensional array";
        }

        if (type.IsInterface && type.Methods.Any(method => method.HasBody))
        {
            yield return $"{type.Name}: default interface method";
        }

        // Static constructors run in the order of the metadata, not on first use.
        bool readsAnother = Reachable(type.Methods.Where(method => method is { IsConstructor: true, IsStatic: true }), _ => false)
            .SelectMany(method => method.Body.Instructions)
            .Any(instruction => instruction.OpCode.Code is Code.Ldsfld or Code.Ldsflda && ((FieldReference)instruction.Operand).DeclaringType != type);
        if (readsAnother)
        {
            yield return $"{type.Name}: static initialiser depends on another type";
        }
    }

    private static IEnumerable<string> InMethod(MethodDefinition method) =>
        method.Body.Instructions.Select(Objection).Append(method.HasGenericParameters ? "generic" : null)
            .OfType<string>().Distinct().Select(objection => $"{Place(method)}: {objection}");

    private static string? Objection(Instruction instruction) => instruction switch
    {
        _ when Unsupported.Contains(instruction.OpCode) => $"unsupported opcode {instruction.OpCode.Name}",
        _ when instruction.OpCode.Name.Contains(".ovf", StringComparison.Ordinal) => "checked arithmetic",
        { Operand: GenericInstanceMethod or GenericInstanceType or MemberReference { DeclaringType.IsGenericInstance: true } } => "generic",
        { Operand: MethodReference { DeclaringType: ArrayType } } => "multidimensional array",
        _ => null,
    };
}
