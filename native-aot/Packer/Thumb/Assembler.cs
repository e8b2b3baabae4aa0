namespace Srgrand.Packer.Thumb;

/// <summary>Writes a function back, each instruction in its shortest encoding.</summary>
internal static class Assembler
{
    /// <summary>More than any function's size: the size of an instruction that has no encoding.</summary>
    public const int Impossible = 1 << 20;

    private const uint CallRelocation = 10, JumpRelocation = 30, LowAddressRelocation = 49, HighAddressRelocation = 50;

    /// <summary>The bytes that an instruction takes, if a branch's target is near.</summary>
    public static int Size(Instruction one, int liveAfter) =>
        one.Kind == Kind.Branch ? (one.N == Register.Stack ? Impossible : one.N > 7 ? 6 : 2) : 2 * Encode(one, liveAfter)?.Length ?? Impossible;

    public static bool IsBranch(Relocation relocation) => relocation.Type is CallRelocation or JumpRelocation;

    public static void Write(Flow flow, Section function)
    {
        List<Instruction> code = flow.Code;
        int[][] parts = [.. code.Select((one, at) => one.Kind == Kind.Branch ? [] : Encode(one, flow.LiveAfter[at])!)];
        for (int at = 1; at < code.Count; at++)
        {
            if (parts[at - 1].Length != 0 && WideEncoding.EncodePair(code[at - 1], code[at]) is { } pair)
            {
                (parts[at - 1], parts[at]) = (pair, []);
            }
        }

        // A branch that grows can put others out of reach. None is allowed to shrink again, so this ends.
        int[] starts = new int[code.Count + 1];
        for (int size = -1; size != parts.Sum(part => part.Length);)
        {
            size = 0;
            for (int at = 0; at < code.Count; at++)
            {
                starts[at + 1] = size += parts[at].Length;
            }

            foreach (int at in Enumerable.Range(0, code.Count).Where(at => code[at].Kind == Kind.Branch))
            {
                parts[at] = parts[at].Length == 0 ? [0] : Branch(code[at], starts[flow.TargetOf(at)] - starts[at] - 2, parts[at].Length, flow.LiveAfter[at]);
            }
        }

        function.Bytes = [.. parts.SelectMany(part => part).SelectMany(half => BitConverter.GetBytes((ushort)half))];
        function.Relocations = [.. code.SelectMany((one, at) => Relocations(one, 2 * starts[at]))];
    }

    private static int[]? Encode(Instruction one, int liveAfter) =>
        one.Kind == Kind.Label || (one.IsCopy && one.D == one.M) ? []
        : NarrowEncoding.Encode(one, (liveAfter & Register.Flags) == 0) is { } narrow ? [narrow]
        : WideEncoding.Encode(one);

    // The distance is in halfwords, from two halfwords past the start of the branch.
    private static int[] Branch(Instruction branch, int distance, int leastLength, int liveAfter)
    {
        if (branch.N != Register.None)
        {
            if (leastLength == 1 && branch.N < 8 && distance is >= 0 and < 64)
            {
                return [0xB100 | (branch.Code << 11) | ((distance & 0x20) << 4) | ((distance & 0x1F) << 3) | branch.N];
            }

            int[] compare = (liveAfter & Register.Flags) == 0
                ? Encode(new(Kind.Data, Operation.Sub, N: branch.N) { SetsFlags = true }, 0)!
                : throw new InvalidDataException("a CBZ that must keep the flags no longer reaches its target");
            return [.. compare, .. Branch(branch with { N = Register.None }, distance - compare.Length, leastLength - compare.Length, 0)];
        }

        return (branch.Code, distance) switch
        {
            (Instruction.Always, >= -1024 and < 1024) when leastLength < 2 => [0xE000 | (distance & 0x7FF)],
            (Instruction.Always, _) => [0xF000 | ((distance >> 11) & 0x7FF), 0xB800 | (distance & 0x7FF)],
            (_, >= -128 and < 128) when leastLength < 2 => [0xD000 | (branch.Code << 8) | (distance & 0xFF)],
            _ => [(distance < 0 ? 0xF400 : 0xF000) | (branch.Code << 6) | ((distance >> 11) & 0x3F), (distance < 0 ? 0xA800 : 0x8000) | (distance & 0x7FF)],
        };
    }

    private static Relocation[] Relocations(Instruction one, int offset) => one switch
    {
        { Symbol: null } => [],
        { Kind: Kind.Address } => [new(offset, LowAddressRelocation, one.Symbol), new(offset + 4, HighAddressRelocation, one.Symbol)],
        _ => [new(offset, one.Kind == Kind.Call ? CallRelocation : JumpRelocation, one.Symbol)],
    };
}
