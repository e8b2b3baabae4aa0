namespace Srgrand.Core;

/// <summary>The innermost loops, in a form that every target runs. A home may point the <c>Kernels</c> alias at faster ones.</summary>
internal static unsafe class PortableKernels
{
    public static int PopCount(ulong word) => PopCount((uint)word) + PopCount((uint)(word >> 32));

    public static int Parity(ulong word)
    {
        uint folded = (uint)word ^ (uint)(word >> 32);
        folded ^= folded >> 16;
        folded ^= folded >> 8;
        folded ^= folded >> 4;
        return (0x6996 >> (int)(folded & 15)) & 1;
    }

    /// <summary>The index of the lowest set bit of a word that is not zero.</summary>
    public static int LowestBit(ulong word)
    {
        uint low = (uint)word;
        uint high = (uint)(word >> 32);
        return low != 0 ? PopCount(~low & (low - 1)) : 32 + PopCount(~high & (high - 1));
    }

    /// <summary>The first index in [from, to) that holds the key, or <paramref name="to"/>.</summary>
    public static int Find(Words columns, int from, int to, ulong key)
    {
        while (from < to && columns[from] != key)
        {
            from++;
        }

        return from;
    }

    /// <summary>Adds <paramref name="change"/> to each column in [from, to) that has the pivot bit.</summary>
    public static void Eliminate(Words columns, int from, int to, ulong pivot, ulong change)
    {
        for (; from < to; from++)
        {
            if ((columns[from] & pivot) != 0)
            {
                columns[from] ^= change;
            }
        }
    }

    /// <summary>Sums one entry per byte from consecutive tables of 256, the first of which starts at <paramref name="table"/>.</summary>
    public static uint SumByteTables(Halves tables, int table, Bytes frame, int byteCount)
    {
        uint sum = 0;
        for (int i = 0; i < byteCount; i++, table += 256)
        {
            sum ^= tables[table + frame[i]];
        }

        return sum;
    }

    /// <summary>Writes the positions of a mask's set bits in ascending order, and returns their number.</summary>
    public static int ListSetBits(Bytes mask, int length, Indices positions)
    {
        int count = 0;
        for (int first = 0; first < length; first += 8)
        {
            int position = first;
            for (int bits = mask[first >> 3]; bits != 0 && position < length; bits = (bits << 1) & 0xFF, position++)
            {
                if (bits >= 0x80)
                {
                    positions[count++] = (ushort)position;
                }
            }
        }

        return count;
    }

    /// <summary>Packs the signs of soft values into a frame, with zero padding.</summary>
    public static void PackSigns(Shorts soft, int length, Bytes frame)
    {
        int bits = 0;
        for (int position = 0; position < length; position++)
        {
            bits = (bits << 1) | ((soft[position] >> 15) & 1);
            if ((position & 7) == 7)
            {
                frame[position >> 3] = (byte)bits;
                bits = 0;
            }
        }

        if ((length & 7) != 0)
        {
            frame[length >> 3] = (byte)(bits << (8 - (length & 7)));
        }
    }

    /// <summary>Makes the <see cref="Reliability"/> key of each soft value.</summary>
    public static void MakeKeys(Shorts soft, int length, Ints keys)
    {
        for (int position = 0; position < length; position++)
        {
            int value = soft[position];
            int sign = value >> 31;
            keys[position] = (((value ^ sign) - sign) << Reliability.PositionBits) | position;
        }
    }

    private static int PopCount(uint bits)
    {
        bits -= (bits >> 1) & 0x55555555;
        bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
        return (int)((((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101) >> 24);
    }
}
