using System.Text;

namespace Srgrand.Packer;

/// <summary>Writes a relocatable object in which only the exports are global.</summary>
/// <remarks>An Arm object gets no build attributes: it passes no floating-point value, so it suits either float ABI.</remarks>
internal sealed class ElfWriter(ObjectFile library)
{
    private const int StringsIndex = 1;
    private const int SymbolsIndex = 2;
    private const int FirstContentIndex = 3;

    private readonly int word = library.IsWide ? 8 : 4;
    private readonly List<byte> strings = [0];

    public static byte[] Write(ObjectFile library, bool forLinux) => new ElfWriter(library).Write(forLinux);

    private byte[] Write(bool forLinux)
    {
        List<Symbol> symbols = [new(""), .. MappingSymbols(), .. library.Symbols.OrderBy(IsGlobal)];
        List<Part> parts =
        [
            new(0, 0, 0, []),
            new(Intern(".strtab"), Elf.StringTable, 0, []),
            new(Intern(".symtab"), Elf.SymbolTable, 0, Table(symbols, WriteSymbol), word, StringsIndex, symbols.FindIndex(IsGlobal), 8 + (2 * word)),
            .. library.Sections.Select(section =>
                new Part(Intern(section.Name), Elf.ProgramBits, Elf.Allocated | (section.IsCode ? Elf.Executable : 0), section.Bytes, section.Alignment)),
            .. library.Sections.Where(section => section.Relocations.Count > 0).Select(section => RelocationsOf(section, symbols)),
        ];

        // GNU ld warns when only some objects say that their stack is not executable: Linux's do, bare metal's don't.
        if (forLinux)
        {
            parts.Add(new(Intern(".note.GNU-stack"), Elf.ProgramBits, 0, []));
        }

        parts[StringsIndex] = parts[StringsIndex] with { Bytes = [.. strings] };

        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        stream.Position = 40 + (3 * word);
        long[] offsets = [.. parts.Select(part => Append(stream, part.Bytes))];
        long table = Append(stream, Table(parts.Zip(offsets), WriteSectionHeader));
        stream.Position = 0;
        WriteFileHeader(writer, table, parts.Count);
        return stream.ToArray();
    }

    private static bool IsGlobal(Symbol symbol) => symbol.IsExport || (symbol.Section is null && symbol.Name.Length > 0);

    private static long Append(MemoryStream stream, byte[] bytes)
    {
        long offset = stream.Position = (stream.Position + 7) & ~7;
        stream.Write(bytes);
        return offset;
    }

    private static byte[] Table<T>(IEnumerable<T> entries, Action<BinaryWriter, T> write)
    {
        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        foreach (T entry in entries)
        {
            write(writer, entry);
        }

        return stream.ToArray();
    }

    // Arm's linkers and disassemblers tell code from data by these.
    private IEnumerable<Symbol> MappingSymbols() => library.Sections
        .Where(section => section.IsCode && library.Machine != Machine.X64)
        .Select(section => new Symbol(library.IsWide ? "$x" : "$t", section));

    private Part RelocationsOf(Section section, List<Symbol> symbols)
    {
        byte[] table = Table(section.Relocations, (writer, relocation) =>
        {
            WriteWord(writer, relocation.Offset);
            WriteWord(writer, ((long)symbols.IndexOf(relocation.Target) << (library.IsWide ? 32 : 8)) | relocation.Type);
            if (library.IsWide)
            {
                writer.Write(relocation.Addend);
            }
        });
        return library.IsWide
            ? new Part(Intern(".rela" + section.Name), Elf.RelocationsWithAddends, Elf.InfoIsLink, table, word, SymbolsIndex, IndexOf(section), 24)
            : new Part(Intern(".rel" + section.Name), Elf.Relocations, Elf.InfoIsLink, table, word, SymbolsIndex, IndexOf(section), 8);
    }

    private void WriteSymbol(BinaryWriter writer, Symbol symbol)
    {
        // Each function has a section to itself, and a label inside it has no size.
        bool isWhole = symbol.Section is not null && symbol.Value <= 1 && !symbol.Name.StartsWith('$');
        int kind = !isWhole ? 0 : symbol.Section!.IsCode ? 2 : 1;
        int description = (IsGlobal(symbol) ? 0x10 : 0) | kind | (symbol.Section is null ? 0 : IndexOf(symbol.Section) << 16);
        writer.Write(Intern(symbol.Name));
        if (library.IsWide)
        {
            writer.Write(description);
        }

        WriteWord(writer, symbol.Value);
        WriteWord(writer, kind == 2 ? symbol.Section!.Bytes.Length : 0);
        if (!library.IsWide)
        {
            writer.Write(description);
        }
    }

    private void WriteSectionHeader(BinaryWriter writer, (Part Part, long Offset) entry)
    {
        Part part = entry.Part;
        writer.Write(part.Name);
        writer.Write(part.Type);
        WriteWord(writer, part.Flags);
        WriteWord(writer, 0);
        WriteWord(writer, part.Type == 0 ? 0 : entry.Offset);
        WriteWord(writer, part.Bytes.Length);
        writer.Write(part.Link);
        writer.Write(part.Info);
        WriteWord(writer, part.Type == 0 ? 0 : part.Alignment);
        WriteWord(writer, part.EntrySize);
    }

    private void WriteFileHeader(BinaryWriter writer, long sectionTable, int sectionCount)
    {
        writer.Write([.. "\u007fELF"u8, (byte)(word / 4), 1, 1, .. new byte[9]]);
        writer.Write((ushort)1);
        writer.Write((ushort)library.Machine);
        writer.Write(1);
        WriteWord(writer, 0);
        WriteWord(writer, 0);
        WriteWord(writer, sectionTable);
        writer.Write(library.Flags);
        foreach (int field in (int[])[40 + (3 * word), 0, 0, 16 + (6 * word), sectionCount, StringsIndex])
        {
            writer.Write((ushort)field);
        }
    }

    private void WriteWord(BinaryWriter writer, long value) => writer.Write(BitConverter.GetBytes(value), 0, word);

    private int IndexOf(Section section) => FirstContentIndex + library.Sections.TakeWhile(other => other != section).Count();

    private int Intern(string name)
    {
        int offset = strings.Count;
        strings.AddRange(Encoding.UTF8.GetBytes(name + '\0'));
        return name.Length == 0 ? 0 : offset;
    }

    private sealed record Part(int Name, int Type, long Flags, byte[] Bytes, int Alignment = 1, int Link = 0, int Info = 0, int EntrySize = 0);
}
