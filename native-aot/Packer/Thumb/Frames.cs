using System.Numerics;
using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>Trims what a function saves. ilc keeps a chain of frame pointers for a garbage collector, which forces wide encodings.</summary>
internal static class Frames
{
    public static bool SaveLess(Flow flow, int at)
    {
        List<Instruction> code = flow.Code;
        int saved = code[at].Immediate & ~Set(Link);
        if (at != 0 || code[at].Kind != Kind.Push || saved == code[at].Immediate
            || code.Skip(1).Any(one => one.Kind == Kind.Push || (one.Kind == Kind.Pop && (one.Immediate & ~(Set(Link) | Set(Counter))) != saved)))
        {
            return false;
        }

        Instruction[] body = [.. code.Where(one => one.Kind is not (Kind.Push or Kind.Pop) && !IsAdjustment(one))];
        int written = body.Aggregate(0, (set, one) => set | one.Writes);
        bool usesStack = body.Any(one => ((one.Reads | one.Writes) & Set(Stack)) != 0);
        int unusedWords = usesStack ? 0 : code.Where(one => IsAdjustment(one) && one.Code == Operation.Sub).Sum(one => one.Immediate / 4);

        // A pushed r2 or r3 may be how the function made room for a local.
        int needed = saved & ((written & Preserved) | (usesStack ? Arguments : 0));
        if (needed == 0 && !usesStack && (written & Set(Link)) == 0)
        {
            code.RemoveAll(one => IsAdjustment(one) || (one.Kind is Kind.Push or Kind.Pop && !one.IsReturn));
            Replace(code, one => one.IsReturn ? new(Kind.Jump, M: Link) : one);
            return true;
        }

        // Offsets into the stack need the same number of words. Otherwise only its alignment to eight bytes matters.
        int idle = Count(saved) - Count(needed) + unusedWords;
        int fillerCount = usesStack ? idle : idle & 1;
        int[] fillers = code.Any(one => one.Kind == Kind.Jump) ? [4, 5, 6, 7, 8, 9, 10, 11] : [4, 5, 6, 7, 3, 2, 8, 9, 10, 11];
        int chosen = fillers.Select(Set).Where(set => (needed & set) == 0).Take(fillerCount).Sum() | needed;
        if ((chosen == saved && unusedWords == 0) || Count(chosen) != Count(needed) + fillerCount || chosen == 0)
        {
            return false;
        }

        code.RemoveAll(one => !usesStack && IsAdjustment(one));
        Replace(code, one => one.Kind is Kind.Push or Kind.Pop ? one with { Immediate = one.Immediate ^ saved ^ chosen } : one);
        return true;
    }

    /// <summary>Exchanges a low and a high saved register throughout, where the high one has more use for narrow encodings.</summary>
    public static bool SwapSaved(Flow flow, int at)
    {
        if (at != 0 || flow.Code[at].Kind != Kind.Push || (flow.Code[at].Immediate & Set(Link)) == 0)
        {
            return false;
        }

        int[] saved = [.. Enumerable.Range(4, 8).Where(register => (flow.Code[at].Immediate & Set(register)) != 0)];
        Func<Instruction, Instruction>[] choices = [one => one, .. saved.Where(IsLow).SelectMany(low => saved.Where(high => !IsLow(high)).Select(high => Swap(low, high)))];
        Func<Instruction, Instruction> best = choices.MinBy(choice => flow.Code.Select((one, index) => Assembler.Size(choice(one), flow.LiveAfter[index])).Sum())!;
        Replace(flow.Code, best);
        return best != choices[0];
    }

    private static Func<Instruction, Instruction> Swap(int first, int second)
    {
        int Other(int register) => register == first ? second : register == second ? first : register;
        return one => one with { D = Other(one.D), N = Other(one.N), M = Other(one.M), A = Other(one.A) };
    }

    private static bool IsAdjustment(Instruction one) => one is { Kind: Kind.Data, D: Stack, N: Stack, M: None };

    private static int Count(int set) => BitOperations.PopCount((uint)set);

    private static void Replace(List<Instruction> code, Func<Instruction, Instruction> change)
    {
        for (int at = 0; at < code.Count; at++)
        {
            code[at] = change(code[at]);
        }
    }
}
