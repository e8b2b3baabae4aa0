namespace Srgrand.Packer;

/// <summary>
/// Shortens calls, as a linker's relaxation does. ilc spends MOVW, MOVT, ADD and BLX on each, twelve bytes that reach
/// the whole address space, where one BL of four bytes serves.
/// </summary>
internal static class ThumbRelaxer
{
    private const uint CallRelocation = 10;
    private const uint LowAddressRelocation = 49;

    public static void Relax(Section function)
    {
        List<ThumbInstruction> code = Decode(function);
        if (!IsMovable(code))
        {
            return;
        }

        HashSet<ThumbInstruction?> targets = [.. code.Select(instruction => instruction.Target)];
        for (int at = code.Count - 3; at >= 0; at--)
        {
            if (IsAddressLoad(code, at) && code[at].Relocation!.Target.Section?.IsCode != false)
            {
                ShortenCall(code, at, targets);
            }
        }

        Encode(code, function);
    }

    private static List<ThumbInstruction> Decode(Section function)
    {
        Dictionary<int, Relocation> relocations = function.Relocations.ToDictionary(relocation => relocation.Offset);
        List<ThumbInstruction> code = [];
        for (int at = 0; at < function.Bytes.Length; at += code[^1].Size)
        {
            ThumbInstruction instruction = new() { Offset = at, First = BitConverter.ToUInt16(function.Bytes, at), Relocation = relocations.GetValueOrDefault(at) };
            instruction.Second = instruction.IsWide ? BitConverter.ToUInt16(function.Bytes, at + 2) : 0;
            code.Add(instruction);
        }

        Dictionary<int, ThumbInstruction> byOffset = code.ToDictionary(instruction => instruction.Offset);
        foreach (ThumbInstruction branch in code.Where(one => one.Relocation is null && (one.IsCompareAndBranch || one.Condition is not null)))
        {
            branch.Target = byOffset[branch.Offset + 4 + branch.Displacement];
        }

        return code;
    }

    // Code can move only if nothing but branches and relocations depends on where it is.
    private static bool IsMovable(List<ThumbInstruction> code) =>
        Enumerable.Range(0, code.Count).All(at => !code[at].ReadsOwnAddress || (at >= 2 && IsAddressLoad(code, at - 2)));

    private static bool IsAddressLoad(List<ThumbInstruction> code, int at) =>
        code[at].Relocation?.Type == LowAddressRelocation && code[at + 1].Relocation is not null && (code[at + 2].First & 0xFF78) == 0x4478;

    private static void ShortenCall(List<ThumbInstruction> code, int at, HashSet<ThumbInstruction?> targets)
    {
        int register = (code[at].Second >> 8) & 15;
        int call = code.FindIndex(at + 3, instruction => instruction.MayUse(register) || targets.Contains(instruction));

        // A callee-saved register may carry the address on to a later call.
        if (call < 0 || register is >= 4 and <= 11 || targets.Contains(code[call]) || code[call].First != (0x4780 | (register << 3)))
        {
            return;
        }

        // The relocation's addend of -4 stands in the instruction.
        (code[call].First, code[call].Second) = (0xF7FF, 0xFFFE);
        code[call].Relocation = code[at].Relocation! with { Type = CallRelocation };

        // Branches may lead to the first of the three, so it stays and takes over the instruction after them.
        ThumbInstruction next = code[at + 3];
        (code[at].First, code[at].Second, code[at].Relocation) = (next.First, next.Second, next.Relocation);
        code.RemoveRange(at + 1, 3);
    }

    private static void Encode(List<ThumbInstruction> code, Section function)
    {
        // A branch that shrinks can bring others within reach. None grows, so this ends.
        for (int size = -1; size != (size = Place(code));)
        {
            code.FindAll(instruction => instruction.Target is not null).ForEach(branch => branch.Aim());
        }

        function.Bytes = [.. code.SelectMany(one => BitConverter.GetBytes(one.First | (one.Second << 16)).Take(one.Size))];
        function.Relocations = [.. code.Where(one => one.Relocation is not null).Select(one => one.Relocation! with { Offset = one.Offset })];
    }

    private static int Place(List<ThumbInstruction> code)
    {
        int offset = 0;
        foreach (ThumbInstruction instruction in code)
        {
            instruction.Offset = offset;
            offset += instruction.Size;
        }

        return offset;
    }
}
