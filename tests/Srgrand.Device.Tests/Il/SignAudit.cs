using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Srgrand.Device.Tests.Il;

/// <summary>
/// A cast from unsigned to signed leaves no IL, and nanoCLR tags each value with its type, so the value stays unsigned:
/// through arithmetic as the left operand, through arguments and through returns. Only a store to a local, a field or an
/// element changes the tag. This follows the tags, and finds each signed operation that may meet an unsigned top bit.
/// </summary>
internal sealed class SignAudit(IReadOnlyCollection<MethodDefinition> methods)
{
    // The tags that have reached signed parameters and returns.
    private readonly Dictionary<object, Tag> passed = [];
    private readonly SortedSet<string> findings = new(StringComparer.Ordinal);
    private bool changed = true;

    // In rising order of danger.
    private enum Tag
    {
        Signed,
        SmallUnsigned,
        Unsigned,
    }

    public IEnumerable<string> Findings()
    {
        while (changed)
        {
            changed = false;
            methods.ToList().ForEach(Trace);
        }

        return findings;
    }

    private static Tag TagOf(TypeReference type) => type.MetadataType is MetadataType.UInt32 or MetadataType.UInt64 ? Tag.Unsigned : Tag.Signed;

    private static bool IsNonNegativeConstant(Instruction load) => load.OpCode.Code switch
    {
        Code.Conv_I8 or Code.Conv_U8 => IsNonNegativeConstant(load.Previous),
        Code.Ldc_I4 or Code.Ldc_I8 => Convert.ToInt64(load.Operand, null) >= 0,
        _ => false,
    };

    private static int Pops(Instruction instruction, int depth) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 => 0,
        StackBehaviour.Varpop when instruction.Operand is IMethodSignature callee =>
            callee.Parameters.Count + (callee.HasThis && instruction.OpCode != OpCodes.Newobj ? 1 : 0) + (instruction.OpCode == OpCodes.Calli ? 1 : 0),
        StackBehaviour.PopAll or StackBehaviour.Varpop => depth,
        StackBehaviour pops => pops.ToString().Split('_').Length,
    };

    private static int Pushes(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush => ((IMethodSignature)instruction.Operand).ReturnType.MetadataType == MetadataType.Void ? 0 : 1,
        _ => 1,
    };

    private void Trace(MethodDefinition method)
    {
        Mono.Cecil.Rocks.MethodBodyRocks.SimplifyMacros(method.Body);
        Dictionary<Instruction, List<Tag>> atTarget = method.Body.ExceptionHandlers
            .Where(handler => handler.HandlerType != ExceptionHandlerType.Finally)
            .SelectMany(handler => new[] { handler.HandlerStart, handler.FilterStart }).OfType<Instruction>()
            .ToDictionary(start => start, _ => new List<Tag> { Tag.Signed });
        List<Tag> stack = [];
        foreach (Instruction instruction in method.Body.Instructions)
        {
            if (atTarget.TryGetValue(instruction, out List<Tag>? arriving))
            {
                stack = [.. arriving.Select((tag, i) => i < stack.Count && stack[i] > tag ? stack[i] : tag)];
            }

            int pops = Pops(instruction, stack.Count);
            List<Tag> operands = stack[^pops..];
            stack = [.. stack[..^pops], .. Enumerable.Repeat(Execute(method, instruction, operands), Pushes(instruction))];
            if (instruction.Operand is Instruction target)
            {
                List<Tag>? earlier = atTarget.GetValueOrDefault(target);
                atTarget[target] = [.. stack.Select((tag, i) => earlier?[i] > tag ? earlier[i] : tag)];
            }

            if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
            {
                stack = [];
            }
        }
    }

    private Tag Execute(MethodDefinition method, Instruction instruction, List<Tag> operands)
    {
        Tag left = operands.FirstOrDefault();
        switch (instruction.OpCode.Code)
        {
            case Code.Shr or Code.Rem or Code.Conv_I8 or Code.Conv_R4 or Code.Conv_R8 when left == Tag.Unsigned:
                findings.Add($"{LanguageAudit.Place(method)}: {instruction.OpCode.Name} of a value cast from unsigned; store it in a signed local first");
                return Tag.Signed;
            case Code.Ldloc:
                return TagOf(((VariableDefinition)instruction.Operand).VariableType);
            case Code.Ldfld or Code.Ldsfld:
                return TagOf(((FieldReference)instruction.Operand).FieldType);
            case Code.Ldarg:
                return Arrived(instruction.Operand, ((ParameterDefinition)instruction.Operand).ParameterType);
            case Code.Call or Code.Callvirt or Code.Newobj:
                MethodReference callee = (MethodReference)instruction.Operand;
                callee.Parameters.Zip(operands[^callee.Parameters.Count..]).ToList().ForEach(argument => Pass(argument.First, argument.Second));
                return Arrived(callee, callee.ReturnType);
            case Code.Ret:
                Pass(method, left);
                return Tag.Signed;

            // One opcode loads both long and ulong, and the core keeps no long in an array or behind a reference.
            case Code.Ldelem_U4 or Code.Ldind_U4 or Code.Ldelem_I8 or Code.Ldind_I8 or Code.Conv_U4 or Code.Conv_U8:
                return Tag.Unsigned;
            case Code.And or Code.Shr_Un or Code.Rem_Un when left != Tag.Signed && IsNonNegativeConstant(instruction.Previous):
                return Tag.SmallUnsigned;
            case Code.And or Code.Shr or Code.Shr_Un or Code.Rem or Code.Rem_Un or Code.Div or Code.Div_Un or Code.Dup:
                return left;
            case Code.Add or Code.Sub or Code.Mul or Code.Shl or Code.Or or Code.Xor or Code.Neg or Code.Not:
                return left == Tag.Signed ? Tag.Signed : Tag.Unsigned;
            default:
                return Tag.Signed;
        }
    }

    private Tag Arrived(object place, TypeReference declared) => TagOf(declared) == Tag.Unsigned ? Tag.Unsigned : passed.GetValueOrDefault(place);

    private void Pass(object place, Tag tag)
    {
        if (tag > passed.GetValueOrDefault(place))
        {
            passed[place] = tag;
            changed = true;
        }
    }
}
