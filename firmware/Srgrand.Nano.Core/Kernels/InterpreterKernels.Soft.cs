// Sorting by comparisons would cost the interpreter more than all the rest of a repair. So only the positions whose
// magnitudes are below a limit get keys, and those are dealt into buckets by magnitude. Each bucket is a chain in
// ascending order, and reading the chains from the weakest gives the list.
using Srgrand.Core.Arithmetic;

namespace Srgrand.Core.Kernels;

internal abstract partial class InterpreterKernels
{
    /// <summary>Room behind the list for the buckets.</summary>
    public new const int ListSlack = HeadsEnd + 1;

    public const int MostListed = 32;

    // One for each magnitude of a signed byte.
    private const int Buckets = 129;
    private const int HeadsEnd = MostListed + Buckets;
    private const ulong EachByte = 0x0101010101010101;

    // The top half of a widened value is all copies of its sign, so a mask can pick the sign at any of those bits.
    public static new void PackSigns(short[] soft, int length, byte[] frame)
    {
        int i = 0;
        for (; i + 8 <= length; i += 8)
        {
            frame[i >> 3] = (byte)(((soft[i] & 0x800000) | (soft[i + 1] & 0x400000) | (soft[i + 2] & 0x200000)
                | (soft[i + 3] & 0x100000) | (soft[i + 4] & 0x80000) | (soft[i + 5] & 0x40000)
                | (soft[i + 6] & 0x20000) | (soft[i + 7] & 0x10000)) >> 16);
        }

        int last = 0;
        for (int bit = 0x800000; i < length; bit >>= 1)
        {
            last |= soft[i] & bit;
            frame[i++ >> 3] = (byte)(last >> 16);
        }
    }

    /// <summary>
    /// The same for signed bytes, which it also leaves in words of eight. The last word may take up to seven bytes
    /// from beyond them, which may hold anything.
    /// </summary>
    public static void PackSigns(byte[] soft, int at, int length, ulong[] words, byte[] frame)
    {
        // The product has the eight signs in its top byte, the first highest.
        for (int i = Bits.BytesFor(length); --i >= 0;)
        {
            ulong word = words[i] = BitConverter.ToUInt64(soft, at + (i * 8));
            frame[i] = (byte)((((word >> 7) & EachByte) * 0x8040201008040201) >> 56);
        }

        Bits.ClearPadding(frame, length);
    }

    public static new void MakeKeys(short[] soft, int length, int[] keys)
    {
        for (int value; --length >= 0;)
        {
            keys[length] = (((value = soft[length]) < 0 ? -value : value) << SoftKey.PositionBits) | length;
        }
    }

    /// <summary>Makes the keys of the magnitudes below a limit, and returns their number.</summary>
    public static int MakeKeysBelow(int limit, short[] soft, int length, int[] keys)
    {
        int count = 0;
        for (int position = 0, value; position < length; position++)
        {
            if ((value = soft[position]) < 0)
            {
                value = -value;
            }

            if (value < limit)
            {
                keys[count++] = (value << SoftKey.PositionBits) | position;
            }
        }

        return count;
    }

    /// <summary>
    /// Deals the magnitudes below a limit, of signed bytes in words of eight, straight into their buckets, and returns
    /// their number. A bucket is a ring here, whose head holds its last link, so that each new one goes at the end.
    /// </summary>
    public static int DealBelow(int limit, ulong[] words, int length, ushort[] positions)
    {
        // A magnitude plus this reaches its byte's top bit unless it is below the limit.
        ulong bias = limit > 128 ? 0 : (uint)(128 - limit) * EachByte;
        ulong tested = limit > 128 ? 0 : EachByte;
        int count = 0;
        Array.Clear(positions, MostListed, Buckets);
        for (int first = 0, head, link, last; first < length; first += 8)
        {
            ulong magnitudes = words[first >> 3];
            ulong signs = (magnitudes >> 7) & EachByte;
            magnitudes = (magnitudes ^ (signs * 255)) + signs;
            ulong weak = (((magnitudes + bias) >> 7) & tested) ^ EachByte;
            if (first + 8 > length)
            {
                weak &= (1UL << ((length & 7) * 8)) - 1;
            }

            // The quotient starts with a weak byte, and the product has that byte's number at its top.
            for (ulong lowest; weak != 0; weak ^= lowest, count++)
            {
                last = positions[head = (byte)(magnitudes / (lowest = weak & (0 - weak))) + MostListed];
                link = first + ListSlack + (int)((lowest * 0x0001020304050607) >> 56);
                if (last == 0)
                {
                    positions[link] = (ushort)link;
                }
                else
                {
                    positions[link] = positions[last];
                    positions[last] = (ushort)link;
                }

                positions[head] = (ushort)link;
            }
        }

        return count;
    }

    /// <summary>Lists the weakest of those that <see cref="DealBelow"/> dealt, which must be enough.</summary>
    public static void ListDealt(int wanted, ushort[] positions)
    {
        for (int listed = 0, head = MostListed - 1, link, last; listed < wanted;)
        {
            while ((last = positions[++head]) == 0)
            {
            }

            link = last;
            do
            {
                positions[listed] = (ushort)((link = positions[link]) - ListSlack);
            }
            while (++listed < wanted && link != last);
        }
    }

    // After the list come the buckets' heads, and then a link for each key. Both hold the place of a link, or 0.
    public static new bool ListWeakest(int[] keys, int count, int wanted, ushort[] positions)
    {
        if (wanted == 0 || count + ListSlack > positions.Length || wanted > MostListed)
        {
            return false;
        }

        int shift = SoftKey.PositionBits;
        for (int sample = keys[0] | keys[count >> 1] | keys[count - 1]; sample >> shift >= Buckets;)
        {
            shift++;
        }

        // Keys that crowd into a few buckets are left to the heap.
        int patience = 4 * count;
        Array.Clear(positions, MostListed, Buckets);
        for (int key, before, next; --count >= 0;)
        {
            if ((before = ((key = keys[count]) >> shift) + MostListed) < HeadsEnd)
            {
                while ((next = positions[before]) != 0 && keys[next - ListSlack] < key)
                {
                    before = next;
                    if (--patience == 0)
                    {
                        return false;
                    }
                }

                positions[positions[before] = (ushort)(count + ListSlack)] = (ushort)next;
            }
        }

        positions[HeadsEnd] = 1;
        for (int listed = 0, head = MostListed - 1, link; ;)
        {
            while ((link = positions[++head]) == 0)
            {
            }

            if (head == HeadsEnd)
            {
                return false;
            }

            do
            {
                positions[listed] = (ushort)(keys[link - ListSlack] & SoftKey.PositionMask);
                if (++listed == wanted)
                {
                    return true;
                }
            }
            while ((link = positions[link]) != 0);
        }
    }
}
