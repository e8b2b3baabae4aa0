using static Srgrand.Packer.Thumb.Operation;
using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>Decodes the part of Thumb-2 that ilc uses. The encodings are those of the Armv7-M manual, chapter A5.</summary>
internal static class Disassembler
{
    /// <summary>The function with a label at each branch target, or null if it has an instruction that is not known here.</summary>
    public static List<Instruction>? Read(Section function)
    {
        Dictionary<int, Relocation> relocations = function.Relocations.ToDictionary(relocation => relocation.Offset);
        List<(int Offset, Instruction Instruction)> code = [];
        for (int at = 0, size; at < function.Bytes.Length; at += size)
        {
            int Half(int index) => at + (2 * index) < function.Bytes.Length ? BitConverter.ToUInt16(function.Bytes, at + (2 * index)) : 0;
            size = Half(0) >= 0xE800 ? 4 : 2;
            Instruction? instruction = size == 4 ? Wide(Half(0), Half(1)) : Narrow(Half(0));
            if (relocations.TryGetValue(at, out Relocation? relocation))
            {
                instruction = new(Kind.Address, D: (Half(1) >> 8) & 15) { Symbol = relocation.Target };
                size = 10;
                instruction = WideEncoding.AddressLoad(instruction.D).SequenceEqual(Enumerable.Range(0, 5).Select(Half)) ? instruction : null;
            }
            else if ((Half(0) & 0xFBF0) == 0xF240 && (Half(2) & 0xFBF0) == 0xF2C0 && ((Half(1) ^ Half(3)) & 0x0F00) == 0)
            {
                instruction = instruction! with { Immediate = instruction.Immediate | (Sixteen(Half(2), Half(3)) << 16) };
                size = 8;
            }

            if (instruction is null || instruction.D == Counter || instruction.N == Counter || instruction.M == Counter)
            {
                return null;
            }

            code.Add((at, instruction.Kind == Kind.Branch ? instruction with { Immediate = at + 4 + instruction.Immediate } : instruction));
        }

        HashSet<int> targets = [.. code.Where(one => one.Instruction.Kind == Kind.Branch).Select(one => one.Instruction.Immediate)];
        return !targets.IsSubsetOf(code.Select(one => one.Offset)) ? null
            : [.. code.SelectMany(one => targets.Contains(one.Offset) ? [new(Kind.Label, Immediate: one.Offset), one.Instruction] : new[] { one.Instruction })];
    }

    private static Instruction? Narrow(int bits)
    {
        (int low, int middle, int high, int top, int five, int eight) = (bits & 7, (bits >> 3) & 7, (bits >> 6) & 7, (bits >> 8) & 7, (bits >> 6) & 31, bits & 255);
        (int anyLow, int anyMiddle) = (low | ((bits >> 4) & 8), (bits >> 3) & 15);
        bool second = (bits & 0x800) != 0;
        return bits switch
        {
            < 0x1800 => Flagged(Orr, low, None, middle) with { Shift = (five << 2) | (bits >> 11) },
            < 0x1C00 => Flagged(bits < 0x1A00 ? Add : Sub, low, middle, high),
            < 0x2000 => Flagged(bits < 0x1E00 ? Add : Sub, low, middle, None, high),
            < 0x3000 => second ? Flagged(Sub, None, top, None, eight) : Flagged(Orr, top, None, None, eight),
            < 0x4000 => Flagged(second ? Sub : Add, top, top, None, eight),
            < 0x4400 => TwoRegisters((bits >> 6) & 15, low, middle),
            < 0x4500 => new(Kind.Data, Add, anyLow, anyMiddle == Stack ? Stack : anyLow, anyMiddle == Stack ? anyLow : anyMiddle),
            < 0x4600 => Flagged(Sub, None, anyLow, anyMiddle),
            < 0x4700 => new(Kind.Data, Orr, anyLow, M: anyMiddle),
            < 0x4800 => new(bits < 0x4780 ? Kind.Jump : Kind.Call, M: anyMiddle, Immediate: Arguments),
            < 0x5000 => null,
            < 0x6000 => Memory(NarrowEncoding.IndexedAccesses[(bits >> 9) & 7], low, middle) with { M = high },
            < 0x9000 => Memory((bits < 0x7000 ? 0x40 : bits < 0x8000 ? 0 : 0x20) | (second ? 0x10 : 0), low, middle, five << (bits < 0x7000 ? 2 : bits < 0x8000 ? 0 : 1)),
            < 0xA000 => Memory(second ? 0x50 : 0x40, top, Stack, eight << 2),
            >= 0xA800 and < 0xB000 => new(Kind.Data, Add, top, Stack, Immediate: eight << 2),
            >= 0xB000 and < 0xB100 => new(Kind.Data, bits < 0xB080 ? Add : Sub, Stack, Stack, Immediate: (bits & 127) << 2),
            _ when (bits & 0xF500) == 0xB100 => new(Kind.Branch, second ? 1 : 0, N: low, Immediate: ((bits >> 3) & 0x40) | ((bits >> 2) & 0x3E)),
            >= 0xB200 and < 0xB300 => new(Kind.Special, NarrowEncoding.Extensions[high & 3], low, M: middle),
            >= 0xB400 and < 0xB600 => new(Kind.Push, Immediate: eight | ((bits & 0x100) << 6)),
            >= 0xBC00 and < 0xBE00 => new(Kind.Pop, Immediate: eight | ((bits & 0x100) << 7)),
            0xBE00 or 0xDEFE => new(Kind.Breakpoint),
            0xBF00 => new(Kind.Data, Orr, 0, M: 0),
            >= 0xD000 and < 0xDE00 => new(Kind.Branch, (bits >> 8) & 15, Immediate: (sbyte)bits << 1),
            >= 0xE000 => new(Kind.Branch, Instruction.Always, Immediate: bits << 21 >> 20),
            _ => null,
        };
    }

    private static Instruction TwoRegisters(int opcode, int first, int second) => opcode switch
    {
        2 or 3 or 4 or 7 => new(Kind.Special, NarrowEncoding.ShiftByRegister(opcode == 7 ? 3 : opcode - 2), first, first, second) { SetsFlags = true },
        8 => Flagged(And, None, first, second),
        9 => Flagged(Rsb, first, second, None),
        10 or 11 => Flagged(opcode == 10 ? Sub : Add, None, first, second),
        13 => new(Kind.Special, NarrowEncoding.Multiply, first, first, second) { SetsFlags = true },
        15 => Flagged(Orn, first, None, second),
        _ => Flagged(Array.IndexOf(NarrowEncoding.TwoRegisterOpcodes, opcode), first, first, second),
    };

    private static Instruction? Wide(int first, int second)
    {
        (int n, int d, int m, int a) = (first & 15, (second >> 8) & 15, second & 15, second >> 12);
        int twelve = Sixteen(first, second) & 0xFFF;
        int whole = (first << 16) | second;
        int distance = (((first & 0x3F) << 11) | (second & 0x7FF)) << 15 >> 14;
        return first switch
        {
            0xE92D => new(Kind.Push, Immediate: second),
            0xF84D when (second & 0xFFF) == 0xD04 => new(Kind.Push, Immediate: Set(a)),
            0xF85D when (second & 0xFFF) == 0xB04 => new(Kind.Pop, Immediate: Set(a)),
            0xE8BD => new(Kind.Pop, Immediate: second),
            >= 0xEA00 and < 0xEC00 => WideData(first, d) is { } data ? data with { M = m, Shift = ((second >> 8) & 0x70) | ((second >> 4) & 15) } : null,

            // No function comes near 256 KB, so both J bits of a branch only repeat the sign.
            >= 0xF000 and < 0xF800 when (second & 0xD000) == 0x9000 => new(Kind.Branch, Instruction.Always, Immediate: distance),
            >= 0xF000 and < 0xF800 when (second & 0xD000) == 0x8000 && ((first >> 6) & 15) < Instruction.Always => new(Kind.Branch, (first >> 6) & 15, Immediate: distance),
            >= 0xF000 and < 0xF800 when second >= 0x8000 => null,
            _ when (first & 0xFA00) == 0xF000 => WideData(first, d) is { } data ? data with { Immediate = WideEncoding.Expand(twelve) } : null,
            _ when (first & 0xFBF0) is 0xF200 or 0xF2A0 => new(Kind.Data, (first & 0x80) == 0 ? Add : Sub, d, n, Immediate: twelve),
            _ when (first & 0xFBF0) == 0xF240 => new(Kind.Data, Orr, d, Immediate: Sixteen(first, second)),
            _ when (first & 0xFF70) == 0xF340 => new(Kind.Special, whole & ~0xF0F00, d, n),
            >= 0xF800 and < 0xFA00 when a == Counter => null,
            >= 0xF800 and < 0xFA00 when (first & 0x80) != 0 => Memory(first & 0x170, a, n, second & 0xFFF),
            >= 0xF800 and < 0xFA00 when (second & 0xF00) == 0xC00 => Memory(first & 0x170, a, n, -(second & 255)),
            >= 0xF800 and < 0xFA00 when (second & 0xFC0) == 0 => Memory(first & 0x170, a, n) with { M = m, Shift = (second & 0x30) >> 2 },
            >= 0xFA00 and < 0xFA80 when (second & 0xF0) == 0 => new(Kind.Special, whole & ~0x1F0F0F, d, n, m) { SetsFlags = (first & 0x10) != 0 },
            0xFA0F or 0xFA1F or 0xFA4F or 0xFA5F => new(Kind.Special, whole & ~0xF0F, d, M: m),
            >= 0xFB00 and < 0xFB10 => a == Counter ? new(Kind.Special, whole & ~0xF0F0F, d, n, m) : new(Kind.Special, whole & ~0xFFF0F, d, n, m) { A = a },
            _ when (first & 0xFFD0) == 0xFB80 && (second & 0xF0) == 0 => new(Kind.MultiplyLong, whole & ~0xFFF0F, d, n, m) { A = a },
            _ => null,
        };
    }

    private static Instruction? WideData(int first, int d) => ((first >> 5) & 15) is var code && code is 5 or 6 or 7 or 9 or 12 or 15
        ? null
        : new(Kind.Data, code, d == Counter ? None : d, (first & 15) == Counter && code is Orr or Orn ? None : first & 15) { SetsFlags = (first & 0x10) != 0 };

    private static int Sixteen(int first, int second) => ((first & 15) << 12) | ((first & 0x400) << 1) | ((second >> 4) & 0x700) | (second & 255);

    private static Instruction Flagged(int code, int d, int n, int m, int immediate = 0) => new(Kind.Data, code, d, n, m, immediate) { SetsFlags = true };

    private static Instruction Memory(int access, int value, int address, int offset = 0) => (access & 0x10) != 0
        ? new(Kind.Load, access, value, address, Immediate: offset)
        : new(Kind.Store, access, None, address, Immediate: offset) { A = value };
}
