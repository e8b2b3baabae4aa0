using System.Numerics;
using static Srgrand.Packer.Thumb.Operation;
using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>The encodings of four bytes and more, as halfwords. Those that a relocation completes hold its addend.</summary>
internal static class WideEncoding
{
    private static readonly Dictionary<int, int> ModifiedImmediates = Enumerable.Range(0, 4096).DistinctBy(Expand).ToDictionary(Expand);

    /// <summary>The constant that a twelve-bit modified immediate stands for.</summary>
    public static int Expand(int twelve) => twelve >= 0x400
        ? (int)BitOperations.RotateRight((uint)(twelve & 0x7F) | 0x80, twelve >> 7)
        : (twelve & 255) * (twelve >> 8) switch { 0 => 1, 1 => 0x00010001, 2 => 0x01000100, _ => 0x01010101 };

    /// <summary>MOVW, MOVT and ADD PC.</summary>
    public static int[] AddressLoad(int register) =>
        [.. WithTwelve(0xF24F, register, 0xFF4), .. WithTwelve(0xF2CF, register, 0xFF8), 0x4478 | ((register & 8) << 4) | (register & 7)];

    public static int[]? Encode(Instruction one) => one switch
    {
        { M: Stack } or { A: Stack } => null,
        { Kind: Kind.Load or Kind.Store, D: not Stack } => Memory(one),
        { Kind: Kind.Data, Code: Add or Sub, N: Stack } when one.D != Stack || one.M == None => Data(one),
        { D: Stack } or { N: Stack } => null,
        { Kind: Kind.Data } => Data(one),
        { Kind: Kind.Special, Code: NarrowEncoding.Multiply, SetsFlags: true } => null,
        { Kind: Kind.Special or Kind.MultiplyLong } =>
            [(one.Code >>> 16) | (one.SetsFlags ? 0x10 : 0) | Math.Max(one.N, 0), (one.Code & 0xFFFF) | (Math.Max(one.A, 0) << 12) | (one.D << 8) | Math.Max(one.M, 0)],
        { Kind: Kind.Push or Kind.Pop } when int.IsPow2(one.Immediate) =>
            [one.Kind == Kind.Push ? 0xF84D : 0xF85D, (int.Log2(one.Immediate) << 12) | (one.Kind == Kind.Push ? 0xD04 : 0xB04)],
        { Kind: Kind.Push or Kind.Pop } => [one.Kind == Kind.Push ? 0xE92D : 0xE8BD, one.Immediate],
        { Kind: Kind.Address } => AddressLoad(one.D),
        { Kind: Kind.Call or Kind.Jump } => [0xF7FF, one.Kind == Kind.Call ? 0xFFFE : 0xBFFE],
        _ => null,
    };

    /// <summary>LDRD or STRD, for two words side by side. Both must be aligned, as every word that the library touches is.</summary>
    public static int[]? EncodePair(Instruction first, Instruction second)
    {
        (Instruction low, Instruction high) = first.Immediate < second.Immediate ? (first, second) : (second, first);

        // Early Cortex-M3s resume an interrupted LDRD wrongly if it loads its own base first (erratum 602117).
        bool isPair = low.D != low.N && first is { Kind: Kind.Load or Kind.Store, Code: 0x40 or 0x50, M: None } && second.Kind == first.Kind && second.Code == first.Code
            && second.M == None && second.N == first.N && first.D != first.N && (first.D != second.D || first.D == None)
            && high.Immediate == low.Immediate + 4 && (low.Immediate & ~0x3FC) == 0;
        return isPair ? [0xE9C0 | (first.Code & 0x10) | first.N, (Math.Max(low.D, low.A) << 12) | (Math.Max(high.D, high.A) << 8) | (low.Immediate >> 2)] : null;
    }

    private static int[]? Data(Instruction one)
    {
        int head = (one.Code << 5) | (one.SetsFlags ? 0x10 : 0) | (one.N & 15);
        int value = one.Immediate;
        return one switch
        {
            { M: not None } => [0xEA00 | head, ((one.Shift & 0x70) << 8) | ((one.D & 15) << 8) | ((one.Shift & 15) << 4) | one.M],
            _ when ModifiedImmediates.TryGetValue(value, out int twelve) => WithTwelve(0xF000 | head, one.D & 15, twelve),
            { SetsFlags: true } => null,
            { Code: Add or Sub, Immediate: >= 0 and < 4096 } => WithTwelve((one.Code == Add ? 0xF200 : 0xF2A0) | one.N, one.D, value),
            { IsMove: true } => [.. Half(0xF240, one.D, value), .. value >>> 16 == 0 ? [] : Half(0xF2C0, one.D, value >>> 16)],
            _ => null,
        };
    }

    private static int[]? Memory(Instruction one)
    {
        int head = 0xF800 | one.Code | one.N;
        int value = Math.Max(one.D, one.A) << 12;
        return one switch
        {
            { M: not None } => (one.Shift & ~12) == 0 ? [head, value | (one.Shift << 2) | one.M] : null,
            { Immediate: >= 0 and < 4096 } => [head | 0x80, value | one.Immediate],
            { Immediate: < 0 and > -256 } => [head, value | 0xC00 | -one.Immediate],
            _ => null,
        };
    }

    private static int[] Half(int opcode, int register, int value) => WithTwelve(opcode | ((value >> 12) & 15), register, value & 0xFFF);

    private static int[] WithTwelve(int first, int register, int twelve) =>
        [first | ((twelve & 0x800) >> 1), ((twelve & 0x700) << 4) | (register << 8) | (twelve & 255)];
}
