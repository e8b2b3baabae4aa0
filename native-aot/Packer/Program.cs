using Srgrand.Packer;
using Srgrand.Packer.Thumb;

if (args is not [_, _, "linux" or "bare-metal", "rewrite" or "keep"])
{
    Console.Error.WriteLine("usage: Srgrand.Packer OBJECT ARCHIVE linux|bare-metal rewrite|keep");
    return 2;
}

try
{
    ObjectFile library = Pruner.KeepExports(ElfReader.Read(File.ReadAllBytes(args[0])));
    if (library.Machine == Machine.Arm && args[3] == "rewrite")
    {
        Optimiser.Run(library);
    }

    IEnumerable<string> exports = library.Symbols.Where(symbol => symbol.IsExport).Select(symbol => symbol.Name);
    File.WriteAllBytes(args[1], ArchiveWriter.Write("srgrand.o", ElfWriter.Write(library, forLinux: args[2] == "linux"), [.. exports]));
    return 0;
}
catch (InvalidDataException problem)
{
    Console.Error.WriteLine($"{args[0]}: error: {problem.Message}");
    return 1;
}
