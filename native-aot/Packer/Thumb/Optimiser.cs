namespace Srgrand.Packer.Thumb;

/// <summary>
/// Shrinks ilc's Thumb-2, which spends twelve bytes on a call and seldom picks a narrow encoding.
/// A function with an instruction that is not known here is left as it was.
/// </summary>
internal sealed class Optimiser
{
    private static readonly Func<Flow, int, bool>[] Rewrites =
    [
        Values.DropUnread, Branches.DropIdle, Values.Substitute, Values.Reuse, Branches.Straighten, Branches.DropComparison, Frames.SaveLess, Values.Rename,
    ];

    // The argument registers that each function reads.
    private readonly Dictionary<Section, int> arguments = [];

    public static void Run(ObjectFile library)
    {
        Optimiser optimiser = new();
        foreach (Section function in library.Sections.Where(section => section.IsCode))
        {
            optimiser.Optimise(function);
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

    // Callees go first, since a register that none of them reads is free in the caller.
    private int Optimise(Section function)
    {
        if (!arguments.TryAdd(function, Register.Arguments) || Disassembler.Read(function) is not { } code
            || code.Any(one => Assembler.Size(one, Register.Flags) == Assembler.Impossible))
        {
            return arguments[function];
        }

        Flow flow = new(code);
        for (int at = 0; at < code.Count; at++)
        {
            if (code[at].Kind is Kind.Call or Kind.Jump && !code[at].IsReturn)
            {
                code[at] = code[at] with { Immediate = ArgumentsOf(Callee(flow, at)) & ~Register.Set(code[at].M) };
            }
        }

        flow = Rewrite(Rewrite(new Flow(code), Rewrites), [Branches.ShareTail, Branches.DropIdle, Branches.Straighten]);
        Assembler.Write(flow, function);
        return arguments[function] = flow.LiveBefore[0] & Register.Arguments;
    }

    private int ArgumentsOf(Symbol? callee) => callee switch
    {
        { Section: { } function } => Optimise(function),
        { Name: "__aeabi_idiv" or "__aeabi_uidiv" } => 0x3,
        _ => Register.Arguments,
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
}
