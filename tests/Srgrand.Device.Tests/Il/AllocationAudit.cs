using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Srgrand.Device.Tests.Il;

/// <summary>Finds whatever takes heap on nanoCLR, where even a struct local is an object.</summary>
internal static class AllocationAudit
{
    // Calls into the runtime that take no heap. Any other is assumed to.
    private static readonly string[] FreeCalls =
    [
        "Array.Copy", "Array.Clear", "Array.IndexOf", "BitConverter.ToInt16", "BitConverter.ToUInt32",
        "BitConverter.ToUInt64", "Interlocked.Exchange", "Monitor.Enter", "Monitor.Exit", "NativeCore.Decode",
        "NativeCore.Encode", "NativeCore.ExtractMessage", "NativeCore.Pin", "NativeCore.Rekey", "NativeCore.Receive",
        "NativeCore.RepairCrc", "NativeCore.Push", "NativeCore.Flush", "NativeCore.Take",
    ];

    public static List<string> Findings(IEnumerable<MethodDefinition> methods) =>
        [.. methods.SelectMany(method => InMethod(method).Distinct().Select(cause => $"{LanguageAudit.Place(method)}: {cause}"))];

    /// <summary>Whether a method makes the exception for a caller's mistake.</summary>
    public static bool MakesRefusal(MethodReference method) => method.DeclaringType.Name == "BadArgument";

    // Each statement that throws such an exception, back to the test that guards it.
    private static IEnumerable<Instruction> Refusals(MethodDefinition method) => method.Body.Instructions
        .Where(last => last.OpCode == OpCodes.Throw && last.Previous.Operand is MethodReference callee && MakesRefusal(callee))
        .SelectMany(last => method.Body.Instructions.TakeWhile(instruction => instruction != last).Reverse()
            .TakeWhile(instruction => instruction.OpCode.FlowControl is FlowControl.Next or FlowControl.Call)
            .Append(last));

    private static IEnumerable<string> InMethod(MethodDefinition method)
    {
        IEnumerable<string?> causes =
        [
            method.Body.Variables.Any(local => IsStruct(local.VariableType)) ? "struct local" : null,
            method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType).Any(IsStruct) ? "struct passed by value" : null,
            .. method.Body.Instructions.Except(Refusals(method)).Select(Cause),
        ];
        return causes.OfType<string>();
    }

    private static string? Cause(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Newobj or Code.Newarr or Code.Box or Code.Ldstr or Code.Throw or Code.Ldftn or Code.Constrained => instruction.OpCode.Name,
        Code.Ldobj or Code.Stobj or Code.Cpobj or Code.Ldelem_Any or Code.Stelem_Any when IsStruct((TypeReference)instruction.Operand) => "struct copy",

        // The compiler reads a.b.c with two ldfld, and the first pushes only a reference.
        Code.Ldfld or Code.Ldsfld or Code.Stfld or Code.Stsfld
            when IsStruct(((FieldReference)instruction.Operand).FieldType) && !(instruction.OpCode == OpCodes.Ldfld && instruction.Next.OpCode == OpCodes.Ldfld) => "struct copy",
        Code.Call or Code.Callvirt when instruction.Operand is MethodReference callee and not MethodDefinition && !FreeCalls.Contains(LanguageAudit.Place(callee)) =>
            $"call to {LanguageAudit.Place(callee)}",
        _ => null,
    };

    private static bool IsStruct(TypeReference type) => type is { IsValueType: true, IsPrimitive: false }
        && !(type.Scope.Name.StartsWith("Srgrand", StringComparison.Ordinal) && type.Resolve().IsEnum);
}
