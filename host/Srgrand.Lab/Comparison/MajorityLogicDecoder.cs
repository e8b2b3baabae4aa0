using System.Buffers.Binary;
using System.Numerics;

namespace Srgrand.Lab.Comparison;

/// <summary>
/// Reed's decoder for the Reed-Muller code RM(r, m), whose position i is evaluation point i. From the highest degree
/// down, each monomial's coefficient is the majority of its 2^(m − degree) check sums, and is then subtracted.
/// A tied vote counts as zero.
/// </summary>
internal sealed class MajorityLogicDecoder : IComparisonDecoder
{
    // Words hold the first position in their top bit. Entry v marks the points of a word whose variable v is 1.
    private static readonly ulong[] WhereSet =
        [0x5555555555555555, 0x3333333333333333, 0x0F0F0F0F0F0F0F0F, 0x00FF00FF00FF00FF, 0x0000FFFF0000FFFF, 0x00000000FFFFFFFF];

    private readonly int length;
    private readonly int[] monomials;
    private readonly ulong[] residue;
    private readonly ulong[] sums;
    private readonly byte[] padded;

    private MajorityLogicDecoder(int length, int order)
    {
        this.length = length;
        monomials = [.. Enumerable.Range(0, length).Where(variables => int.PopCount(variables) <= order).OrderByDescending(int.PopCount)];
        residue = new ulong[(length + 63) / 64];
        sums = new ulong[residue.Length];
        padded = new byte[residue.Length * sizeof(ulong)];
    }

    /// <summary>Null unless the code is a Reed-Muller code: the polar code that keeps every row of at least some weight.</summary>
    public static Func<IComparisonDecoder>? For(BlockCode code)
    {
        if (Basis.PolarSupport(code) is not bool[] isFree || isFree.Count(free => free) != code.MessageLength)
        {
            return null;
        }

        int fewestOnes = Enumerable.Range(0, code.Length).Where(index => isFree[index]).Min(int.PopCount);
        return isFree.Index().All(row => row.Item == int.PopCount(row.Index) >= fewestOnes)
            ? () => new MajorityLogicDecoder(code.Length, int.Log2(code.Length) - fewestOnes)
            : null;
    }

    public bool TryDecode(ReadOnlySpan<short> soft, Span<byte> frame)
    {
        frame.CopyTo(padded);
        for (int word = 0; word < residue.Length; word++)
        {
            residue[word] = BinaryPrimitives.ReadUInt64BigEndian(padded.AsSpan(word * sizeof(ulong)));
        }

        // A monomial vanishes from the check sums of every other of its degree, so it can be subtracted at once.
        foreach (int monomial in monomials)
        {
            ulong support = SupportInWord(monomial);
            if (2 * Votes(monomial, support) > length >> int.PopCount(monomial))
            {
                for (int word = monomial >> 6; word < residue.Length; word = (word + 1) | (monomial >> 6))
                {
                    residue[word] ^= support;
                }
            }
        }

        for (int index = 0; index < frame.Length; index++)
        {
            frame[index] ^= (byte)(residue[index / 8] >> (56 - (8 * (index % 8))));
        }

        return true;
    }

    private ulong SupportInWord(int monomial)
    {
        ulong support = length < 64 ? ~(ulong.MaxValue >> length) : ulong.MaxValue;
        for (int variables = monomial & 63; variables != 0; variables &= variables - 1)
        {
            support &= WhereSet[BitOperations.TrailingZeroCount(variables)];
        }

        return support;
    }

    // Summing over each of the monomial's variables in turn leaves the check sums at the points where all of them are 1.
    private int Votes(int monomial, ulong support)
    {
        residue.CopyTo(sums, 0);
        for (int variables = monomial; variables != 0; variables &= variables - 1)
        {
            int stride = variables & -variables;
            for (int word = 0; word < sums.Length; word++)
            {
                sums[word] ^= stride < 64 ? sums[word] >> stride : (word & (stride >> 6)) != 0 ? sums[word ^ (stride >> 6)] : 0;
            }
        }

        int votes = 0;
        for (int word = monomial >> 6; word < sums.Length; word = (word + 1) | (monomial >> 6))
        {
            votes += BitOperations.PopCount(sums[word] & support);
        }

        return votes;
    }
}
