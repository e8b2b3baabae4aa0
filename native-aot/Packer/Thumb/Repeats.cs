using static Srgrand.Packer.Thumb.Register;

namespace Srgrand.Packer.Thumb;

/// <summary>Numbers the values along the one path into an instruction, to find work that has been done already.</summary>
internal sealed class Repeats(StackSlots slots)
{
    private const int LongestPath = 40;

    private readonly int[] registers = [.. Enumerable.Range(0, Counter + 1)];
    private readonly Dictionary<Instruction, int> results = [];
    private readonly Dictionary<(int Base, int Offset), int> memory = [];
    private int nextValue = Counter + 1;

    /// <summary>Drops a store of what memory holds, and turns a result that some register holds into a copy.</summary>
    public static bool Drop(Flow flow, int at, StackSlots slots)
    {
        Instruction one = flow.Code[at];
        if (!IsWordAccess(one) && !IsPure(one))
        {
            return false;
        }

        Stack<int> path = [];
        for (int step = at; step != 0 && path.Count < LongestPath && flow.PredecessorsOf(step) is [var only]; step = only)
        {
            path.Push(only);
        }

        Repeats state = new(slots);
        foreach (int step in path)
        {
            state.Run(flow.Code[step]);
        }

        int value = state.ValueOf(one);
        int holder = Array.IndexOf(state.registers, value);
        if (value == state.registers[one.Kind == Kind.Store ? one.A : one.D])
        {
            flow.Code.RemoveAt(at);
            return true;
        }

        if (one.Kind == Kind.Store || holder < 0 || (one.Kind != Kind.Load && Assembler.Size(one, flow.LiveAfter[at]) == 2))
        {
            return false;
        }

        flow.Code[at] = new(Kind.Data, Operation.Orr, one.D, M: holder);
        return true;
    }

    private static bool IsWordAccess(Instruction one) => one is { Kind: Kind.Load or Kind.Store, Code: 0x40 or 0x50, M: None };

    private static bool IsPure(Instruction one) => one is { Kind: Kind.Data or Kind.Special, SetsFlags: false, FixedReads: 0, D: not Stack };

    // For a store, what the memory held before it.
    private int ValueOf(Instruction one) =>
        one.IsCopy ? registers[one.M]
        : IsWordAccess(one) ? Remember(memory, (registers[one.N], one.Immediate))
        : IsPure(one) ? Remember(results, one with { D = None, N = ValueIn(one.N), M = ValueIn(one.M), A = ValueIn(one.A) })
        : nextValue++;

    private int ValueIn(int register) => register == None ? None : registers[register];

    private int Remember<T>(Dictionary<T, int> known, T key)
        where T : notnull => known.TryAdd(key, nextValue) ? nextValue++ : known[key];

    private void Run(Instruction one)
    {
        if (one.Kind is Kind.Store or Kind.Call or Kind.Push)
        {
            foreach ((int, int) word in memory.Keys.Where(word => MayChange(one, word.Base, word.Offset)).ToArray())
            {
                memory.Remove(word);
            }
        }

        if (one.Kind == Kind.Store && IsWordAccess(one))
        {
            memory[(registers[one.N], one.Immediate)] = registers[one.A];
        }

        int value = ValueOf(one);
        for (int register = 0, written = one.Writes; register <= Counter; register++)
        {
            registers[register] = (written & Set(register)) == 0 ? registers[register] : register == one.D ? value : nextValue++;
        }
    }

    private bool MayChange(Instruction one, int address, int offset) =>
        one is { Kind: Kind.Store, M: None } && registers[one.N] == address
            ? Math.Abs(one.Immediate - offset) < 4
            : !(address == registers[Stack] && slots.IsPrivate(offset)) && !(one is { Kind: Kind.Store, N: Stack, M: None } && slots.IsPrivate(one.Immediate));
}
