namespace Srgrand.Packer.Thumb;

/// <summary>
/// Shrinks ilc's Thumb-2, which spends twelve bytes on a call and seldom picks a narrow encoding.
/// A function with an instruction that is not known here is left as it was.
/// </summary>
internal sealed class Optimiser
{
    private static readonly Habits Unknown = new(Register.Arguments, 0);

    private readonly Dictionary<Section, Habits> habits = [];
    private readonly List<Section> rewritten = [];

    public static void Run(ObjectFile library)
    {
        Optimiser optimiser = new();
        foreach (Section function in library.Sections.Where(section => section.IsCode))
        {
            optimiser.Optimise(function);
        }

        // A managed function pointer keeps a flag in bit 1. Any other function that was rewritten can start at any halfword.
        HashSet<Section?> pointedTo = [.. library.Sections.SelectMany(section => section.Relocations).Where(use => !Assembler.IsBranch(use)).Select(use => use.Target.Section)];
        foreach (Section function in optimiser.rewritten.Where(function => !pointedTo.Contains(function)))
        {
            function.Alignment = 2;
        }
    }

    private static Flow Rewrite(Flow flow, Func<Flow, int, bool>[] rewrites)
    {
        for (Flow? before = null; flow != before;)
        {
            before = flow;
            foreach (Func<Flow, int, bool> rewrite in rewrites)
            {
                for (int at = flow.Code.Count - 1; at >= 0; at--)
                {
                    flow = at < flow.Code.Count && rewrite(flow, at) ? new Flow(flow.Code) : flow;
                }
            }
        }

        return flow;
    }

    // Callees go first, since the caller can use what they do not.
    private Habits Optimise(Section function)
    {
        if (!habits.TryAdd(function, Unknown) || Disassembler.Read(function) is not { } code
            || code.Any(one => Assembler.Size(one, Register.Flags) == Assembler.Impossible))
        {
            return habits[function];
        }

        Flow flow = new(code);
        for (int at = 0; at < code.Count; at++)
        {
            if (code[at].Kind is Kind.Call or Kind.Jump && !code[at].IsReturn)
            {
                // The register that carries the callee's address holds nothing of use, before or after.
                Habits callee = HabitsOf(Callee(flow, at));
                code[at] = code[at] with { Immediate = callee.Reads & ~Register.Set(code[at].M), Code = callee.Keeps & ~Register.Set(code[at].M) };
            }
        }

        StackSlots slots = new(code);
        flow = Rewrite(new Flow(code),
        [
            Values.DropUnread, Branches.DropIdle, Values.Substitute, (current, at) => Repeats.Drop(current, at, slots), slots.DropUnread, Values.Respell,
            Branches.Straighten, Branches.DropComparison, Frames.SaveLess, Values.Rename, Frames.SwapSaved,
        ]);
        flow = Rewrite(flow, [Branches.ShareTail, Branches.DropIdle, Branches.Straighten]);
        Assembler.Write(flow, function);
        rewritten.Add(function);
        int written = flow.Writes.Concat(flow.Code.Where(one => one.Kind == Kind.Jump && !one.IsReturn).Select(jump => ~jump.Code)).Aggregate((a, b) => a | b);
        return habits[function] = new(flow.LiveBefore[0] & Register.Arguments, Register.Arguments & ~written);
    }

    private Habits HabitsOf(Symbol? callee) => callee switch
    {
        { Section: { } function } => Optimise(function),
        { Name: "__aeabi_idiv" or "__aeabi_uidiv" } => new(0x3, 0),
        _ => Unknown,
    };

    private static Symbol? Callee(Flow flow, int call)
    {
        int at = call - 1;
        while (at > 0 && flow.Code[at].Kind != Kind.Label && (flow.Writes[at] & Register.Set(flow.Code[call].M)) == 0)
        {
            at--;
        }

        return at >= 0 && flow.Code[at].D == flow.Code[call].M ? flow.Code[at].Symbol : null;
    }

    /// <summary>The argument registers that a function reads, and those that it leaves alone.</summary>
    private sealed record Habits(int Reads, int Keeps);
}
