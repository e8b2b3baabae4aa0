using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>
/// The part of a frame that nothing but the function's own loads can see. Below it may lie the arguments of its calls,
/// which it never loads, and above it the locals whose addresses it takes.
/// </summary>
internal sealed class StackSlots(List<Instruction> code)
{
    private readonly int start = code.Where(one => one is { Kind: Kind.Load, N: Stack }).Select(one => one.Immediate).Append(int.MaxValue).Min();
    private readonly int end = code.Select(AddressTaken).Min();

    public bool IsPrivate(int offset) => offset >= start && offset + 4 <= end;

    /// <summary>Drops a store that no load can follow. ilc makes many, since it keeps 64-bit values on the stack.</summary>
    public bool DropUnread(Flow flow, int at)
    {
        if (flow.Code[at] is not { Kind: Kind.Store, N: Stack, M: None } store || !IsPrivate(store.Immediate))
        {
            return false;
        }

        HashSet<int> seen = [];
        for (Stack<int> pending = new([at + 1]); pending.TryPop(out int next);)
        {
            Instruction one = flow.Code[next];
            if ((one is { Kind: Kind.Load, N: Stack } && Math.Abs(one.Immediate - store.Immediate) < 4) || (one.Kind == Kind.Jump && !one.IsReturn))
            {
                return false;
            }

            if (!(one is { Kind: Kind.Store, Code: 0x40, N: Stack, M: None } && one.Immediate == store.Immediate) && seen.Add(next))
            {
                flow.SuccessorsOf(next).ForEach(pending.Push);
            }
        }

        flow.Code.RemoveAt(at);
        return true;
    }

    // The frame pointer counts only if something reads it.
    private static int AddressTaken(Instruction one) => one switch
    {
        { Kind: Kind.Load or Kind.Store, N: Stack, M: None } or { Kind: Kind.Data, N: Stack, M: None, D: Stack } => int.MaxValue,
        { Kind: Kind.Data, Code: Operation.Add, N: Stack, M: None, D: FramePointer } => int.MaxValue,
        { Kind: Kind.Data, Code: Operation.Add, N: Stack, M: None } => one.Immediate,
        { N: Stack or FramePointer } or { M: Stack or FramePointer } or { A: FramePointer } => 0,
        _ => int.MaxValue,
    };
}
