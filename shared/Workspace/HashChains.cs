using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>A chained hash table from syndromes to entry numbers. It stores no keys: the reader checks each entry against the code.</summary>
internal unsafe struct HashChains
{
    /// <summary>Codes with many equal columns would make a lookup unbounded, and are searched without the table.</summary>
    public const int LongestChain = 16;

    /// <summary>Ends a chain; no entry has this number.</summary>
    public const int End = 0;

    public bool Usable;
    public Indices Heads;
    public Indices Next;

    private int _shift;
    private int _bucketCount;

    public void Allocate(ref Arena arena, int leastBuckets, int entryLimit)
    {
        int bits = 1;
        while ((1 << bits) < leastBuckets)
        {
            bits++;
        }

        _shift = 32 - bits;
        _bucketCount = entryLimit == 0 ? 0 : 1 << bits;
        Heads = arena.TakeIndices(_bucketCount);
        Next = arena.TakeIndices(entryLimit);
    }

    public void Clear()
    {
        Usable = _bucketCount != 0;
        for (int bucket = 0; bucket < _bucketCount; bucket++)
        {
            Heads[bucket] = Next[End] = End;
        }
    }

    public void Add(ulong key, int entry)
    {
        int bucket = Bucket(key);
        int chainLength = 0;
        Next[entry] = Heads[bucket];
        Heads[bucket] = (ushort)entry;
        for (; entry != End; entry = Next[entry])
        {
            chainLength++;
        }

        Usable &= chainLength <= LongestChain;
    }

    [MethodImpl(Kernels.Inline)]
    public readonly int Bucket(ulong key) => (int)((((uint)key ^ (uint)(key >> 32)) * 0x9E3779B1) >> _shift);
}
