namespace Srgrand.Packer.Thumb;

/// <summary>One value's stay in a register: the instructions that write it, those that read it, and those after which it is held.</summary>
internal sealed record Web(int Register, HashSet<int> Writers, HashSet<int> Readers, HashSet<int> Held);

/// <summary>Where control goes in a function, and which registers and flags are still to be read at each point.</summary>
internal sealed class Flow
{
    private readonly Dictionary<int, int> labels = [];
    private readonly List<int>[] predecessors;

    public Flow(List<Instruction> code)
    {
        Code = code;
        Reads = [.. code.Select(one => one.Reads)];
        Writes = [.. code.Select(one => one.Writes)];
        LiveBefore = new int[code.Count];
        LiveAfter = new int[code.Count];
        predecessors = [.. code.Select((one, at) => at > 0 && code[at - 1].FallsThrough ? [at - 1] : new List<int>())];
        for (int at = 0; at < code.Count; at++)
        {
            if (code[at].Kind == Kind.Label)
            {
                labels[code[at].Immediate] = at;
            }
        }

        for (int at = 0; at < code.Count; at++)
        {
            if (code[at].Kind == Kind.Branch)
            {
                predecessors[TargetOf(at)].Add(at);
            }
        }

        while (Propagate())
        {
        }
    }

    public List<Instruction> Code { get; }

    public int[] Reads { get; }

    public int[] Writes { get; }

    public int[] LiveBefore { get; }

    public int[] LiveAfter { get; }

    public int TargetOf(int branch) => labels[Code[branch].Immediate];

    public List<int> PredecessorsOf(int at) => predecessors[at];

    public List<int> SuccessorsOf(int at) =>
        [.. Code[at].FallsThrough && at + 1 < Code.Count ? [at + 1] : Array.Empty<int>(), .. Code[at].Kind == Kind.Branch ? [TargetOf(at)] : Array.Empty<int>()];

    /// <summary>The web of an instruction's result, or null if the calling convention ties it to its register.</summary>
    public Web? WebOf(int writer)
    {
        int register = Code[writer].D;
        int set = Register.Set(register);
        Web web = new(register, [], [], [writer]);
        HashSet<int> entered = [];
        Stack<int> pending = new([writer]);

        bool Enter(int at)
        {
            if ((LiveBefore[at] & set) == 0 || !entered.Add(at))
            {
                return true;
            }

            if ((Reads[at] & set) != 0)
            {
                web.Readers.Add(at);
            }

            bool passesOn = (Writes[at] & set) == 0 && (LiveAfter[at] & set) != 0;
            foreach (int held in predecessors[at].Concat(passesOn ? [at] : []).Where(web.Held.Add))
            {
                pending.Push(held);
            }

            return at != 0 && (Code[at].FixedReads & set) == 0;
        }

        while (pending.TryPop(out int at))
        {
            bool writes = (Writes[at] & set) != 0;
            if ((writes ? !web.Writers.Add(at) || (Code[at].FixedWrites & set) != 0 : !Enter(at)) || !SuccessorsOf(at).TrueForAll(Enter))
            {
                return null;
            }
        }

        return web;
    }

    private bool Propagate()
    {
        bool changed = false;
        for (int at = Code.Count - 1; at >= 0; at--)
        {
            int live = Reads[at] | (LiveAfter[at] & ~Writes[at]);
            changed |= live != LiveBefore[at];
            LiveBefore[at] = live;
            foreach (int predecessor in predecessors[at])
            {
                LiveAfter[predecessor] |= live;
            }
        }

        return changed;
    }
}
