namespace Srgrand.Packer;

/// <summary>Keeps what the exports reach, in sections that every linker script knows, and refuses any need of a runtime.</summary>
internal static class Pruner
{
    private const string ThunkSuffix = "$thunk";
    private const string ManglingPrefix = "Srgrand_Native_";

    private static readonly Dictionary<string, string> CompilerRoutines = new()
    {
        ["RhpLMul"] = "__aeabi_lmul",
        ["RhpLLsh"] = "__aeabi_llsl",
        ["RhpLRsz"] = "__aeabi_llsr",
        ["RhpLRsh"] = "__aeabi_lasr",
    };

    public static ObjectFile KeepExports(ObjectFile input)
    {
        Dictionary<string, Symbol> standIns = StandIns(input.Machine);
        List<Symbol> symbols = [.. input.Symbols.Where(symbol => symbol.IsExport).OrderBy(symbol => symbol.Name, StringComparer.Ordinal)];
        HashSet<Symbol> known = [.. symbols];
        List<Section> sections = [];
        for (int next = 0; next < symbols.Count; next++)
        {
            Symbol symbol = symbols[next];
            if (symbol.Section is not { } section || sections.Contains(section))
            {
                continue;
            }

            sections.Add(section);
            section.Name = (section.IsCode ? ".text." : ".rodata.") + (symbol.IsExport ? "" : "srgrand.") + symbol.Name;

            // ilc aligns for a desktop's caches, which on Arm32 only wastes flash.
            section.Alignment = input.IsWide ? section.Alignment : section.IsCode ? 4 : Math.Min(section.Alignment, 8);
            section.Relocations = [.. section.Relocations.Select(relocation => relocation with { Target = Resolve(relocation.Target, symbol, standIns) })];
            symbols.AddRange(section.Relocations.Select(relocation => relocation.Target).Where(known.Add));
        }

        return input with { Sections = sections, Symbols = symbols };
    }

    private static Symbol Resolve(Symbol target, Symbol user, Dictionary<string, Symbol> standIns)
    {
        if (target.Name.EndsWith(ThunkSuffix, StringComparison.Ordinal))
        {
            target = new Symbol(target.Name[..^ThunkSuffix.Length]);
        }

        if (target.Section is not null)
        {
            return target.Section.IsWritable
                ? throw new InvalidDataException($"{user.Name} uses writable data ({target.Name}); the C library can have no statics or objects")
                : target with { Name = target.Name.Replace(ManglingPrefix, "", StringComparison.Ordinal) };
        }

        if (standIns.TryGetValue(target.Name, out Symbol? own))
        {
            return own;
        }

        string name = CompilerRoutines.GetValueOrDefault(target.Name, target.Name);
        return name.StartsWith("__aeabi_", StringComparison.Ordinal)
            ? new Symbol(name)
            : throw new InvalidDataException($"{user.Name} needs {name}, which only a runtime has");
    }

    private static Dictionary<string, Symbol> StandIns(Machine machine)
    {
        byte[] instruction = machine switch
        {
            Machine.X64 => [0x0F, 0x0B],
            Machine.Arm64 => [0x00, 0x00, 0x20, 0xD4],
            _ => [0xFF, 0xDE],
        };
        Symbol trap = new("Trap", new Section { Name = "", Bytes = instruction, Alignment = 4, IsCode = true }, machine == Machine.Arm ? 1 : 0);
        return new()
        {
            // A method with stackalloc checks a canary before it returns. With no start-up call, that has to be a constant.
            ["__security_cookie"] = Constant("StackCanary", [0x00, 0x0A, 0xFF, 0x0D, 0x5A, 0xC3, 0x96, 0x3C]),
            ["RhpFallbackFailFast"] = trap,

            // A call to the user's callback is followed by asking whether a garbage collector is waiting. None ever is.
            ["RhpTrapThreads"] = Constant("Never", [0, 0, 0, 0]),
            ["RhpGcPoll"] = trap,
        };
    }

    private static Symbol Constant(string name, byte[] bytes) => new(name, new Section { Name = "", Bytes = bytes, Alignment = bytes.Length });
}
