namespace Srgrand.Packer.Thumb;

internal enum Kind
{
    Label,

    /// <summary>D = N op (M shifted, or Immediate). Without D it is a comparison, and without N a move.</summary>
    Data,

    /// <summary>A multiplication, extension, bit field or shift by register: Code is its wide encoding, less the registers.</summary>
    Special,

    /// <summary>The same, with results in both A and D.</summary>
    MultiplyLong,

    /// <summary>D = [N + (M shifted, or Immediate)]. Code is the size and sign bits of the wide encoding.</summary>
    Load,

    /// <summary>The same from A to memory.</summary>
    Store,

    /// <summary>Immediate is the set of registers.</summary>
    Push,
    Pop,

    /// <summary>D = the address of Symbol.</summary>
    Address,

    /// <summary>To the label Immediate on the condition Code, which with N is about that register and zero.</summary>
    Branch,

    /// <summary>To Symbol or M. Immediate is the set of registers that may hold arguments, and Code those of them that come back unchanged.</summary>
    Call,

    /// <summary>The same without coming back, which to the link register is a return.</summary>
    Jump,
    Breakpoint,
}

/// <summary>The operations of <see cref="Kind.Data"/>, numbered as in their wide encodings.</summary>
internal static class Operation
{
    public const int And = 0, Bic = 1, Orr = 2, Orn = 3, Eor = 4, Add = 8, Adc = 10, Sbc = 11, Sub = 13, Rsb = 14;
}

/// <summary>Register numbers, and sets of them, in which the flags count as two more registers.</summary>
internal static class Register
{
    public const int None = -1, FramePointer = 11, Stack = 13, Link = 14, Counter = 15;
    public const int SignAndZero = 1 << 16, CarryAndOverflow = 1 << 17, Flags = SignAndZero | CarryAndOverflow;
    public const int Arguments = 0xF, Results = 0x3, Preserved = 0xFF0, Scratch = 0x500F;

    public static int Set(int register) => register == None ? 0 : 1 << register;

    public static bool IsLow(int register) => register is >= 0 and < 8;
}

/// <summary>One Thumb-2 instruction, apart from its encoding.</summary>
internal sealed record Instruction(Kind Kind, int Code = 0, int D = Register.None, int N = Register.None, int M = Register.None, int Immediate = 0)
{
    public const int Equal = 0, NotEqual = 1, Always = 14;

    public int A { get; init; } = Register.None;

    public bool SetsFlags { get; init; }

    /// <summary>The amount times four, plus the type. Below 128 and a multiple of four, it is to the left.</summary>
    public int Shift { get; init; }

    public Symbol? Symbol { get; init; }

    public bool IsMove => this is { Kind: Kind.Data, Code: Operation.Orr, N: Register.None };

    public bool IsCopy => IsMove && M != Register.None && Shift == 0 && !SetsFlags;

    public bool IsReturn => (Kind == Kind.Jump && M == Register.Link) || (Kind == Kind.Pop && (Immediate & Register.Set(Register.Counter)) != 0);

    public bool FallsThrough => !IsReturn && this is not ({ Kind: Kind.Jump or Kind.Breakpoint } or { Kind: Kind.Branch, Code: Always });

    public bool OnlyWritesRegisters => Kind is Kind.Data or Kind.Special or Kind.MultiplyLong or Kind.Load or Kind.Address && D != Register.Stack;

    /// <summary>What is read because of the kind of instruction, so that no other register would do.</summary>
    public int FixedReads => Kind switch
    {
        Kind.Data => Code is Operation.Adc or Operation.Sbc || Shift == 3 ? Register.CarryAndOverflow : 0,
        Kind.Branch => N != Register.None || Code == Always ? 0 : Code is Equal or NotEqual or 4 or 5 ? Register.SignAndZero : Register.Flags,

        // A prologue pushes r2 and r3 only to keep the stack aligned.
        Kind.Push => (Immediate & Register.Set(Register.Link)) != 0 ? Immediate & ~Register.Arguments : Immediate,
        Kind.Pop => IsReturn ? (Register.Results | Register.Preserved) & ~Immediate : 0,
        Kind.Call => Immediate,
        Kind.Jump => (IsReturn ? Register.Results : Immediate) | Register.Preserved | Register.Set(Register.Link),
        _ => 0,
    };

    /// <summary>The same for writes. A logical operation may leave the carry as it was, and so does not count as writing it.</summary>
    public int FixedWrites => Kind switch
    {
        Kind.Push => Register.Set(Register.Stack),
        Kind.Pop => Immediate | Register.Set(Register.Stack),
        Kind.Call => (Register.Scratch & ~Code) | Register.Flags,
        _ => !SetsFlags ? 0 : Kind == Kind.Data && Code >= Operation.Add ? Register.Flags : Register.SignAndZero,
    };

    public int Reads => FixedReads | Register.Set(N) | Register.Set(M) | (Kind == Kind.MultiplyLong ? 0 : Register.Set(A));

    public int Writes => FixedWrites | Register.Set(D) | (Kind == Kind.MultiplyLong ? Register.Set(A) : 0);

    public Instruction Reading(int to, int insteadOf) => this with
    {
        N = N == insteadOf ? to : N,
        M = M == insteadOf ? to : M,
        A = A == insteadOf && Kind != Kind.MultiplyLong ? to : A,
    };

    public Instruction Writing(int to, int insteadOf) => this with
    {
        D = D == insteadOf ? to : D,
        A = A == insteadOf && Kind == Kind.MultiplyLong ? to : A,
    };
}
