using static Srgrand.Packer.Thumb.Operation;
using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>The two-byte encodings. Most of them set the flags, and reach only the low registers.</summary>
internal static class NarrowEncoding
{
    public const int Multiply = unchecked((int)0xFB00F000);

    /// <summary>The wide size and sign bits of STR, STRH, STRB, LDRSB, LDR, LDRH, LDRB and LDRSH, in their narrow order.</summary>
    public static readonly int[] IndexedAccesses = [0x40, 0x20, 0x00, 0x110, 0x50, 0x30, 0x10, 0x130];

    /// <summary>SXTH, SXTB, UXTH and UXTB.</summary>
    public static readonly int[] Extensions = [.. new[] { 0xFA0FF080, 0xFA4FF080, 0xFA1FF080, 0xFA5FF080 }.Select(code => (int)code)];

    /// <summary>By <see cref="Operation"/>, the opcode of its form with two registers, or −1.</summary>
    public static readonly int[] TwoRegisterOpcodes = [0, 14, 12, -1, 1, -1, -1, -1, -1, -1, 5, 6, -1, -1, -1];

    public static int ShiftByRegister(int type) => unchecked((int)0xFA00F000) | (type << 21);

    /// <summary>The encoding, if there is one. Where the flags are free, it may set them unasked.</summary>
    public static int? Encode(Instruction one, bool flagsAreFree)
    {
        bool allLow = ((Set(one.D) | Set(one.N) | Set(one.M) | Set(one.A)) & ~0xFF) == 0;
        bool mayFlag = allLow && (one.SetsFlags || flagsAreFree);
        return one.Kind switch
        {
            Kind.Data => WithoutFlags(one) ?? (!mayFlag ? null : one.M == None ? WithImmediate(one) : WithRegisters(one)),
            Kind.Special when allLow && Array.IndexOf(Extensions, one.Code) is >= 0 and var index => 0xB200 | (index << 6) | (one.M << 3) | one.D,
            Kind.Special when mayFlag && one.Code == Multiply && (one.D == one.N || one.D == one.M) => 0x4340 | ((one.N + one.M - one.D) << 3) | one.D,
            Kind.Special when mayFlag && one.D == one.N && ((one.Code >> 21) & 3) is < 3 and var type && one.Code == ShiftByRegister(type) => 0x4080 + (type << 6) + (one.M << 3) + one.D,
            Kind.Load or Kind.Store => Memory(one, allLow),
            Kind.Push when (one.Immediate & ~0x40FF) == 0 => 0xB400 | (one.Immediate & 255) | ((one.Immediate >> 6) & 0x100),
            Kind.Pop when (one.Immediate & ~0x80FF) == 0 => 0xBC00 | (one.Immediate & 255) | ((one.Immediate >> 7) & 0x100),
            Kind.Call or Kind.Jump when one.Symbol is null => (one.Kind == Kind.Call ? 0x4780 : 0x4700) | (one.M << 3),
            Kind.Breakpoint => 0xBE00,
            _ => null,
        };
    }

    // The forms that reach the high registers and the stack pointer.
    private static int? WithoutFlags(Instruction one) => one switch
    {
        { Shift: not 0 } => null,
        { Code: Sub, D: None, M: not None } when (one.N > 7 || one.M > 7) && one.N != Stack && one.M != Stack => HighForm(0x4500, one.N, one.M),
        { SetsFlags: true } => null,
        { IsCopy: true } => HighForm(0x4600, one.D, one.M),
        { Code: Add, M: not None } when one.D == one.N || one.D == one.M => HighForm(0x4400, one.D, one.N + one.M - one.D),
        { Code: Add or Sub, M: None, N: Stack, D: Stack } when Fits(one.Immediate, 7, 2) => (one.Code == Add ? 0xB000 : 0xB080) | (one.Immediate >> 2),
        { Code: Add, M: None, N: Stack } when IsLow(one.D) && Fits(one.Immediate, 8, 2) => 0xA800 | (one.D << 8) | (one.Immediate >> 2),
        _ => null,
    };

    private static int? WithImmediate(Instruction one) => !Fits(one.Immediate, 8, 0) ? null : one switch
    {
        { IsMove: true } => 0x2000 | (one.D << 8) | one.Immediate,
        { Code: Sub, D: None } => 0x2800 | (one.N << 8) | one.Immediate,
        { D: None } => null,
        { Code: Add or Sub } when one.D == one.N => (one.Code == Add ? 0x3000 : 0x3800) | (one.D << 8) | one.Immediate,
        { Code: Add or Sub, Immediate: < 8 } => (one.Code == Add ? 0x1C00 : 0x1E00) | (one.Immediate << 6) | (one.N << 3) | one.D,
        { Code: Rsb, Immediate: 0 } => 0x4240 | (one.N << 3) | one.D,
        { Code: And, Immediate: 255, SetsFlags: false } => 0xB2C0 | (one.N << 3) | one.D,
        _ => null,
    };

    private static int? WithRegisters(Instruction one) => one switch
    {
        { IsMove: true } when (one.Shift & 3) != 3 => ((one.Shift & 3) << 11) | ((one.Shift >> 2) << 6) | (one.M << 3) | one.D,
        { Shift: not 0 } => null,
        { D: None } => one.Code is And or Sub or Add ? (one.Code == And ? 0x4200 : one.Code == Sub ? 0x4280 : 0x42C0) | (one.M << 3) | one.N : null,
        { Code: Orn, N: None } => 0x43C0 | (one.M << 3) | one.D,
        { Code: Add or Sub } => (one.Code == Add ? 0x1800 : 0x1A00) | (one.M << 6) | (one.N << 3) | one.D,
        _ when TwoRegisterOpcodes[one.Code] >= 0 && (one.D == one.N || (one.D == one.M && one.Code is not (Bic or Sbc))) =>
            0x4000 | (TwoRegisterOpcodes[one.Code] << 6) | ((one.N + one.M - one.D) << 3) | one.D,
        _ => null,
    };

    private static int? Memory(Instruction one, bool allLow)
    {
        int value = one.Kind == Kind.Load ? one.D : one.A;
        int load = one.Kind == Kind.Load ? 0x800 : 0;
        int size = (one.Code >> 5) & 3;
        return one switch
        {
            { M: not None } => allLow && one.Shift == 0 ? 0x5000 | (Array.IndexOf(IndexedAccesses, one.Code) << 9) | (one.M << 6) | (one.N << 3) | value : null,
            { N: Stack } => size == 2 && IsLow(value) && Fits(one.Immediate, 8, 2) ? 0x9000 | load | (value << 8) | (one.Immediate >> 2) : null,
            { Code: < 0x100 } when allLow && Fits(one.Immediate, 5, size) =>
                (size == 2 ? 0x6000 : size == 1 ? 0x8000 : 0x7000) | load | ((one.Immediate >> size) << 6) | (one.N << 3) | value,
            _ => null,
        };
    }

    private static int HighForm(int opcode, int first, int second) => opcode | ((first & 8) << 4) | (second << 3) | (first & 7);

    private static bool Fits(int value, int bits, int scale) => (value & ~(((1 << bits) - 1) << scale)) == 0;
}
