using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>Rewrites of control flow. Each returns whether it changed the function.</summary>
internal static class Branches
{
    /// <summary>Drops what cannot be reached, labels that nothing branches to, and branches to the next instruction.</summary>
    public static bool DropIdle(Flow flow, int at)
    {
        Instruction one = flow.Code[at];
        bool idle = one.Kind == Kind.Label
            ? flow.PredecessorsOf(at).All(from => flow.Code[from].Kind != Kind.Branch || flow.TargetOf(from) != at)
            : (at > 0 && flow.PredecessorsOf(at).Count == 0) || (one.Kind == Kind.Branch && SkipsOnlyLabels(flow, at, at));
        if (idle)
        {
            flow.Code.RemoveAt(at);
        }

        return idle;
    }

    /// <summary>Shortens a branch over a jump, to a jump, or to a short return.</summary>
    public static bool Straighten(Flow flow, int at)
    {
        List<Instruction> code = flow.Code;
        if (code[at] is not { Kind: Kind.Branch } branch)
        {
            return false;
        }

        Instruction target = code.Skip(flow.TargetOf(at)).First(one => one.Kind != Kind.Label);
        if (branch.FallsThrough && code[at + 1] is { Kind: Kind.Branch, Code: Instruction.Always } jump && SkipsOnlyLabels(flow, at, at + 1))
        {
            code[at] = branch with { Code = branch.Code ^ 1, Immediate = jump.Immediate };
            code.RemoveAt(at + 1);
        }
        else if (target is { Kind: Kind.Branch, Code: Instruction.Always } && target.Immediate != branch.Immediate)
        {
            code[at] = branch with { Immediate = target.Immediate };
        }
        else if (!branch.FallsThrough && target.IsReturn && Assembler.Size(target, 0) == 2)
        {
            code[at] = target;
        }

        return code[at] != branch;
    }

    /// <summary>Drops a comparison with zero, by setting the flags where the value is made or by using CBZ.</summary>
    public static bool DropComparison(Flow flow, int at)
    {
        List<Instruction> code = flow.Code;
        if (at == 0 || code[at] is not { Kind: Kind.Data, Code: Operation.Sub, D: None, M: None, Immediate: 0 } compare || (flow.LiveAfter[at] & CarryAndOverflow) != 0)
        {
            return false;
        }

        if (code[at - 1] is { Kind: Kind.Data, IsCopy: false } maker && maker.D == compare.N && Assembler.Size(maker with { SetsFlags = true }, 0) <= Assembler.Size(maker, 0))
        {
            code[at - 1] = maker with { SetsFlags = true };
        }
        else if (code[at + 1] is { Kind: Kind.Branch, Code: Instruction.Equal or Instruction.NotEqual, N: None } branch && (flow.LiveAfter[at + 1] & Flags) == 0)
        {
            code[at + 1] = branch with { N = compare.N };
        }
        else
        {
            return false;
        }

        code.RemoveAt(at);
        return true;
    }

    /// <summary>Where two paths end alike before they meet or return, makes this one join the other earlier.</summary>
    public static bool ShareTail(Flow flow, int at)
    {
        List<Instruction> code = flow.Code;
        bool jumps = code[at].Kind == Kind.Branch;
        if (code[at].FallsThrough)
        {
            return false;
        }

        IEnumerable<int> ends = Enumerable.Range(at + 1, code.Count - at - 1).Where(other => code[other] == code[at]);
        foreach (int end in jumps ? ends.Append(flow.TargetOf(at)) : ends)
        {
            int length = 0;
            while (length < Math.Min(Math.Min(at, end), Math.Abs(at - end) - 1) && code[at - length - 1] == code[end - length - 1])
            {
                length++;
            }

            if (Enumerable.Range(at - length, length + 1).Sum(index => Assembler.Size(code[index], flow.LiveAfter[index])) > 2)
            {
                int label = code.Where(one => one.Kind == Kind.Label).Select(one => one.Immediate).DefaultIfEmpty().Max() + 1;
                code[at] = new(Kind.Branch, Instruction.Always, Immediate: label);
                code.RemoveRange(at - length, length);
                code.Insert(end - length - (end > at ? length : 0), new(Kind.Label, Immediate: label));
                return true;
            }
        }

        return false;
    }

    private static bool SkipsOnlyLabels(Flow flow, int branch, int after) =>
        flow.TargetOf(branch) > after && flow.Code[(after + 1)..flow.TargetOf(branch)].All(one => one.Kind == Kind.Label);
}
