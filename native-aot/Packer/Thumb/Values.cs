using static Srgrand.Packer.Thumb.Operation;
using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>Rewrites that start from one instruction's result. Each returns whether it changed the function.</summary>
internal static class Values
{
    /// <summary>Drops an instruction whose result nobody reads, or its setting of flags that nobody reads.</summary>
    public static bool DropUnread(Flow flow, int at)
    {
        Instruction one = flow.Code[at];
        bool flagsMatter = one.SetsFlags && (flow.LiveAfter[at] & Flags) != 0;
        if (one.OnlyWritesRegisters && !flagsMatter && ((flow.Writes[at] & flow.LiveAfter[at]) == 0 || (one.IsCopy && one.D == one.M)))
        {
            flow.Code.RemoveAt(at);
            return true;
        }

        if (one.SetsFlags && !flagsMatter)
        {
            flow.Code[at] = one with { SetsFlags = false };
            return true;
        }

        return false;
    }

    /// <summary>Moves a copy, sum, shift, constant or address into all the instructions that read it.</summary>
    public static bool Substitute(Flow flow, int at)
    {
        Instruction source = flow.Code[at];
        if (source.Kind is not (Kind.Data or Kind.Address) || source.SetsFlags || source.D == Stack || source.FixedReads != 0
            || flow.WebOf(at) is not { Writers.Count: 1 } web || web.Held.Any(held => held != at && (flow.Writes[held] & source.Reads) != 0))
        {
            return false;
        }

        Dictionary<int, Instruction?> rewritten = web.Readers.ToDictionary(reader => reader, reader => Absorb(flow.Code[reader], source));
        if (rewritten.ContainsValue(null) || Growth(flow, rewritten!) > Assembler.Size(source, flow.LiveAfter[at]))
        {
            return false;
        }

        Replace(flow, rewritten!);
        flow.Code.RemoveAt(at);
        return true;
    }

    /// <summary>Gives a value another register, where that saves a copy or allows narrow encodings.</summary>
    public static bool Rename(Flow flow, int at)
    {
        if (flow.Code[at].D is None or Stack || flow.WebOf(at) is not { } web || web.Writers.Min() != at)
        {
            return false;
        }

        int taken = web.Held.Aggregate(Set(Stack), (set, held) => set | flow.LiveAfter[held] | flow.Writes[held]);
        Dictionary<int, Instruction>? best = Enumerable.Range(0, Counter)
            .Where(register => (taken & Set(register)) == 0)
            .Select(register => web.Writers.Union(web.Readers).ToDictionary(user => user, user => Renamed(flow.Code[user], user, web, register)))
            .MinBy(rewritten => Growth(flow, rewritten));
        if (best is null || Growth(flow, best) >= 0)
        {
            return false;
        }

        Replace(flow, best);
        return true;
    }

    /// <summary>Says the same with an operation that has a narrow form.</summary>
    public static bool Respell(Flow flow, int at)
    {
        Instruction one = flow.Code[at];
        bool onlyZeroMatters = (flow.LiveAfter[at] & (Set(one.D) | CarryAndOverflow)) == 0
            && one.SetsFlags && flow.Code[at + 1] is { Kind: Kind.Branch, Code: Instruction.Equal or Instruction.NotEqual } && (flow.LiveAfter[at + 1] & Flags) == 0;
        flow.Code[at] = one switch
        {
            { Kind: not Kind.Data } or { M: not None } => one,
            { Code: Add, SetsFlags: false, Immediate: < 0 and > -256 } => one with { Code = Sub, Immediate = -one.Immediate },
            { Code: Eor, SetsFlags: false, Immediate: -1 } => new(Kind.Data, Orn, one.D, M: one.N),
            { Code: And, D: not None, Immediate: > 0 } when onlyZeroMatters && int.IsPow2(one.Immediate + 1) =>
                new(Kind.Data, Orr, one.D, M: one.N) { SetsFlags = true, Shift = int.LeadingZeroCount(one.Immediate) << 2 },
            _ => one,
        };
        return flow.Code[at] != one;
    }

    private static Instruction Renamed(Instruction one, int at, Web web, int register)
    {
        one = web.Readers.Contains(at) ? one.Reading(register, web.Register) : one;
        return web.Writers.Contains(at) ? one.Writing(register, web.Register) : one;
    }

    // The reader with the source's work done inside it, or null.
    private static Instruction? Absorb(Instruction reader, Instruction source)
    {
        int value = source.D;
        if (source.IsCopy)
        {
            return reader.Kind == Kind.Jump ? null : reader.Reading(source.M, value);
        }

        if (reader.N == value && reader is { M: not None, Shift: 0 } and ({ Kind: Kind.Load or Kind.Store } or { Kind: Kind.Data, Code: And or Orr or Eor or Add }))
        {
            reader = reader with { N = reader.M, M = reader.N };
        }

        bool isOperand = reader.M == value && reader.N != value && reader.A != value && reader.Shift == 0;
        bool isBase = reader.N == value && reader.M == None && reader.A != value;
        bool isMemory = reader.Kind is Kind.Load or Kind.Store;

        // A shift or a rotated constant inside a logical operation would reach the carry flag.
        bool takesAnyOperand = reader.Kind == Kind.Data && (!reader.SetsFlags || reader.Code >= Add);
        return source switch
        {
            { Kind: Kind.Address } => reader.Kind is Kind.Call or Kind.Jump ? reader with { M = None, Symbol = source.Symbol } : null,
            { IsMove: true, M: not None } when isOperand && (isMemory || takesAnyOperand) => reader with { M = source.M, Shift = source.Shift },
            { IsMove: true, M: None } when isOperand && (isMemory || takesAnyOperand) => reader with { M = None, Immediate = source.Immediate },
            { Code: Add, M: None } when isBase && (isMemory || reader is { Kind: Kind.Data, Code: Add, SetsFlags: false }) =>
                reader with { N = source.N, Immediate = reader.Immediate + source.Immediate },
            { Code: Add, M: not None } when isBase && isMemory && reader.Immediate == 0 => reader with { N = source.N, M = source.M, Shift = source.Shift },
            _ => null,
        };
    }

    private static int Growth(Flow flow, Dictionary<int, Instruction> rewritten) =>
        rewritten.Sum(entry => Assembler.Size(entry.Value, flow.LiveAfter[entry.Key]) - Assembler.Size(flow.Code[entry.Key], flow.LiveAfter[entry.Key]));

    private static void Replace(Flow flow, Dictionary<int, Instruction> rewritten)
    {
        foreach ((int at, Instruction one) in rewritten)
        {
            flow.Code[at] = one;
        }
    }
}
