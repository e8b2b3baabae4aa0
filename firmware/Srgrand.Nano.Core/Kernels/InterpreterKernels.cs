namespace Srgrand.Core.Kernels;

/// <summary>
/// The innermost loops in as few IL instructions as possible. On nanoCLR each costs about the same, whatever its width,
/// and a call costs a dozen: so these use 64-bit words, small tables and unrolling, and call nothing.
/// </summary>
internal abstract partial class InterpreterKernels : PortableKernels
{
    // Each shift of this number has a different top six bits.
    private const ulong DeBruijn = 0x03F79D71B4CB0A89;

    private static readonly byte[] ShiftOfTop = MakeShifts();
    private static readonly byte[] FirstSetBit = MakeFirstSetBits();

    public static new int PopCount(ulong word)
    {
        word -= (word >> 1) & 0x5555555555555555;
        word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
        return (int)((((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
    }

    public static new int Parity(ulong word)
    {
        word ^= word >> 1;
        return (int)((((word ^ (word >> 2)) & 0x1111111111111111) * 0x1111111111111111) >> 60) & 1;
    }

    public static new int LowestBit(ulong word) => ShiftOfTop[(int)(((word & (~word + 1)) * DeBruijn) >> 58)];

    public static new int Find(ulong[] columns, int from, int to, ulong key)
    {
        int lastFour = to - 4;
        while (from <= lastFour && columns[from] != key && columns[from + 1] != key
            && columns[from + 2] != key && columns[from + 3] != key)
        {
            from += 4;
        }

        while (from < to && columns[from] != key)
        {
            from++;
        }

        return from;
    }

    public static new uint SumByteTables(uint[] tables, int table, byte[] frame, int byteCount)
    {
        uint sum = 0;
        int i = 0;
        for (; i + 4 <= byteCount; i += 4, table += 1024)
        {
            sum ^= tables[table + frame[i]] ^ tables[table + 256 + frame[i + 1]]
                ^ tables[table + 512 + frame[i + 2]] ^ tables[table + 768 + frame[i + 3]];
        }

        for (; i < byteCount; table += 256)
        {
            sum ^= tables[table + frame[i++]];
        }

        return sum;
    }

    public static new int ListSetBits(byte[] mask, int length, ushort[] positions)
    {
        byte[] firstSet = FirstSetBit;
        int count = 0;
        for (int first = 0; first < length; first += 8)
        {
            int bits = mask[first >> 3];
            for (int offset; bits != 0 && first + (offset = firstSet[bits]) < length; bits &= 0x7F >> offset)
            {
                positions[count++] = (ushort)(first + offset);
            }
        }

        return count;
    }

    private static byte[] MakeShifts()
    {
        byte[] shifts = new byte[64];
        for (int shift = 0; shift < 64; shift++)
        {
            shifts[(int)((DeBruijn << shift) >> 58)] = (byte)shift;
        }

        return shifts;
    }

    private static byte[] MakeFirstSetBits()
    {
        byte[] offsets = new byte[256];
        for (int bits = 127; bits > 0; bits--)
        {
            offsets[bits] = (byte)(offsets[2 * bits] + 1);
        }

        return offsets;
    }
}
