using System.Text;

namespace Srgrand.Packer;

/// <summary>Reads the little-endian relocatable objects that ilc writes.</summary>
internal sealed class ElfReader(byte[] file)
{
    private readonly int word = file[4] == 2 ? 8 : 4;

    public static ObjectFile Read(byte[] file) => file.AsSpan().StartsWith("\u007fELF"u8)
        ? new ElfReader(file).Read()
        : throw new InvalidDataException("this is not an ELF object");

    private ObjectFile Read()
    {
        int table = (int)Word(24 + (2 * word));
        int headerSize = BitConverter.ToUInt16(file, 34 + (3 * word));
        int count = BitConverter.ToUInt16(file, 36 + (3 * word));
        Header[] headers = [.. Enumerable.Range(0, count).Select(index => ReadHeader(table + (index * headerSize)))];
        Header names = headers[BitConverter.ToUInt16(file, 38 + (3 * word))];
        Section[] sections = [.. headers.Select(header => new Section
        {
            Name = Text(names.Offset + header.Name),
            Bytes = header.Type == Elf.NoBits ? new byte[header.Size] : file[header.Offset..(header.Offset + header.Size)],
            Alignment = Math.Max(header.Alignment, 1),
            IsCode = (header.Flags & Elf.Executable) != 0,
            IsWritable = (header.Flags & Elf.Writable) != 0,
        })];

        Header symbolTable = headers.Single(header => header.Type == Elf.SymbolTable);
        Symbol[] symbols = [.. Entries(symbolTable, 8 + (2 * word)).Select(at => ReadSymbol(at, headers[symbolTable.Link], sections))];
        foreach (Header header in headers.Where(header => header.Type is Elf.Relocations or Elf.RelocationsWithAddends))
        {
            sections[header.Info].Relocations.AddRange(Entries(header, word == 8 ? 24 : 8).Select(at => ReadRelocation(at, symbols)));
        }

        return new ObjectFile((Machine)BitConverter.ToUInt16(file, 18), (uint)Int(24 + (3 * word)), sections, symbols);
    }

    private static IEnumerable<int> Entries(Header header, int size) =>
        Enumerable.Range(0, header.Size / size).Select(index => header.Offset + (index * size));

    private Header ReadHeader(int at) => new(
        Name: Int(at),
        Type: Int(at + 4),
        Flags: Word(at + 8),
        Offset: (int)Word(at + 8 + (2 * word)),
        Size: (int)Word(at + 8 + (3 * word)),
        Link: Int(at + 8 + (4 * word)),
        Info: Int(at + 12 + (4 * word)),
        Alignment: (int)Word(at + 16 + (4 * word)));

    private Symbol ReadSymbol(int at, Header names, Section[] sections)
    {
        int index = BitConverter.ToUInt16(file, at + (word == 8 ? 6 : 14));
        return new Symbol(Text(names.Offset + Int(at)), index > 0 && index < sections.Length ? sections[index] : null, Word(at + word));
    }

    private Relocation ReadRelocation(int at, Symbol[] symbols) => word == 8
        ? new Relocation(Int(at), (uint)Int(at + 8), symbols[Int(at + 12)], Word(at + 16))
        : new Relocation(Int(at), file[at + 4], symbols[Int(at + 4) >>> 8]);

    private int Int(int at) => BitConverter.ToInt32(file, at);

    private long Word(int at) => word == 8 ? BitConverter.ToInt64(file, at) : Int(at);

    private string Text(int at) => Encoding.UTF8.GetString(file, at, Array.IndexOf(file, (byte)0, at) - at);

    private sealed record Header(int Name, int Type, long Flags, int Offset, int Size, int Link, int Info, int Alignment);
}
