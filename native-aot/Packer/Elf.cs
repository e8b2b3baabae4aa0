namespace Srgrand.Packer;

/// <summary>Section types and flags, from the System V ABI.</summary>
internal static class Elf
{
    public const int ProgramBits = 1;
    public const int SymbolTable = 2;
    public const int StringTable = 3;
    public const int RelocationsWithAddends = 4;
    public const int NoBits = 8;
    public const int Relocations = 9;

    public const int Writable = 1;
    public const int Allocated = 2;
    public const int Executable = 4;
    public const int InfoIsLink = 0x40;
}
