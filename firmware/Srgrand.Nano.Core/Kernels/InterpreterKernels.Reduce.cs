// Elimination on a short list, with a column in the low half of a word and its pattern in the high half, so that one
// XOR changes both. Each pivot has the slot of its lowest bit, and so a column meets only the pivots that change it.
// The powers of two all leave different remainders by 67, which finds that slot in one operation.
namespace Srgrand.Core.Kernels;

internal abstract partial class InterpreterKernels
{
    private const int Slots = 67;
    private const int PatternShift = 32;

    // A decoder's own scratch has only 32-bit words. These serve one thread at a time.
    private static readonly long[] Pivots = new long[Slots];
    private static int pivotsInUse;

    public static new int Reduce(
        ulong[] table, int firstColumn, ushort[] positions, int count, uint syndrome, uint[] scratch)
    {
        if (Interlocked.Exchange(ref pivotsInUse, 1) != 0)
        {
            return PortableKernels.Reduce(table, firstColumn, positions, count, syndrome, scratch);
        }

        // A signed word is negated in one instruction, and a local is loaded in one.
        long[] pivots = Pivots;
        long slots = Slots;
        long unit = 1L << PatternShift;
        long word, pivot;
        int nullity = 0;
        Array.Clear(pivots, 0, Slots);
        for (int index = count; --index >= 0; unit += unit)
        {
            word = unit | (uint)table[firstColumn + positions[index]];
            while ((pivot = pivots[(int)((word & -word) % slots)]) != 0)
            {
                word ^= pivot;
            }

            if ((uint)word != 0)
            {
                pivots[(int)((word & -word) % slots)] = word;
            }
            else if (nullity++ < LargestBasis)
            {
                scratch[nullity - 1] = (uint)(word >> PatternShift);
            }
        }

        word = syndrome;
        while ((pivot = pivots[(int)((word & -word) % slots)]) != 0)
        {
            word ^= pivot;
        }

        pivotsInUse = 0;
        scratch[PatternsAt + count] = (uint)(word >> PatternShift);
        return (uint)word == 0 ? nullity : -1;
    }
}
