namespace Srgrand.Packer;

/// <summary>One Thumb-2 instruction, decoded just far enough to move it. Encodings are those of the Armv7-M manual, A5.</summary>
internal sealed class ThumbInstruction
{
    public const int Always = 14;
    public const int ProgramCounter = 15;

    /// <summary>The first halfword.</summary>
    public int First { get; set; }

    /// <summary>The second halfword of a wide instruction.</summary>
    public int Second { get; set; }

    public int Offset { get; set; }

    public Relocation? Relocation { get; set; }

    /// <summary>Where a branch within the function goes.</summary>
    public ThumbInstruction? Target { get; set; }

    public bool IsWide => First >= 0xE800;

    public int Size => IsWide ? 4 : 2;

    public bool IsCompareAndBranch => (First & 0xF500) == 0xB100;

    public bool IsIfThen => (First & 0xFF00) == 0xBF00 && (First & 15) != 0;

    /// <summary>The condition of a B instruction, or null for anything else.</summary>
    public int? Condition => First switch
    {
        >= 0xD000 and < 0xDE00 => (First >> 8) & 15,
        >= 0xE000 and < 0xE800 => Always,
        >= 0xF000 and < 0xF800 when (Second & 0xD000) == 0x9000 => Always,
        >= 0xF000 and < 0xF800 when (Second & 0xD000) == 0x8000 && ((First >> 6) & 15) < Always => (First >> 6) & 15,
        _ => null,
    };

    /// <summary>Whether this is ADR, a literal load, a table branch or any other use of its own address but a branch.</summary>
    public bool ReadsOwnAddress => IsWide
        ? (First & 0xFB5F) == 0xF20F && (Second & 0x8000) == 0 || ((First & 15) == ProgramCounter && (First & 0xFE00) is 0xF800 or 0xE800 or 0xEC00)
        : (First & 0xF800) is 0x4800 or 0xA000 || (First & 0xFC78) == 0x4478;

    /// <summary>The bytes from this branch's address, plus four, to its target.</summary>
    public int Displacement => First switch
    {
        _ when IsCompareAndBranch => ((First >> 3) & 0x40) | ((First >> 2) & 0x3E),
        < 0xE000 => (sbyte)First << 1,
        < 0xE800 => First << 21 >> 20,

        // No function comes near 256 KB, so both J bits only repeat the sign.
        _ => (((First & 0x3F) << 11) | (Second & 0x7FF)) << 15 >> 14,
    };

    /// <summary>Encodes this branch in two bytes where they reach its target.</summary>
    public void Aim()
    {
        int halfwords = (Target!.Offset - Offset - 4) >> 1;
        if (IsCompareAndBranch)
        {
            First = halfwords is >= 0 and < 64
                ? (First & 0xFD07) | ((halfwords & 0x20) << 4) | ((halfwords & 0x1F) << 3)
                : throw new InvalidDataException("a CBZ no longer reaches its target");
            return;
        }

        int condition = Condition!.Value;
        bool back = halfwords < 0;
        (First, Second) = (condition, halfwords) switch
        {
            (Always, >= -1024 and < 1024) => (0xE000 | (halfwords & 0x7FF), 0),
            (Always, _) => (0xF000 | ((halfwords >> 11) & 0x7FF), 0xB800 | (halfwords & 0x7FF)),
            (_, >= -128 and < 128) => (0xD000 | (condition << 8) | (halfwords & 0xFF), 0),
            _ => ((back ? 0xF400 : 0xF000) | (condition << 6) | ((halfwords >> 11) & 0x3F), (back ? 0xA800 : 0x8000) | (halfwords & 0x7FF)),
        };
    }

    /// <summary>False only for an instruction that certainly neither touches the register nor branches.</summary>
    public bool MayUse(int register) => First switch
    {
        < 0x1800 or (>= 0x4000 and < 0x4400) or (>= 0x6000 and < 0x9000) or (>= 0xB200 and < 0xB300) => Low(0) == register || Low(3) == register,
        (>= 0x1800 and < 0x2000) or (>= 0x5000 and < 0x6000) => Low(0) == register || Low(3) == register || Low(6) == register,
        (>= 0x2000 and < 0x4000) or (>= 0x9000 and < 0xB000) => Low(8) == register,
        >= 0x4400 and < 0x4700 => ((First >> 3) & 15) == register || (Low(0) | ((First >> 4) & 8)) is var other && (other == register || other == ProgramCounter),
        >= 0xF000 and < 0xF800 => Second >= 0x8000 || (First & 15) == register || ((Second >> 8) & 15) == register,
        (>= 0xEA00 and < 0xEC00) or (>= 0xF800 and < 0xFC00) => (First & 15) == register || (Second & 15) == register || ((Second >> 8) & 15) == register || Second >> 12 == register,
        _ => true,
    };

    private int Low(int shift) => (First >> shift) & 7;
}
