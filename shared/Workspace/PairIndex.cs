using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>Finds pairs of positions by the sum of their columns. An entry is 256 times the lower position plus the higher.</summary>
internal static unsafe class PairIndex
{
    public const int MaxLength = 256;

    /// <summary>Eight buckets a pair, so that most lookups meet an empty one.</summary>
    public static void Allocate(ref HashChains index, ref Arena arena, int maxLength, int tier)
    {
        int length = tier == Tier.Fastest && maxLength <= MaxLength ? maxLength : 0;
        index.Allocate(ref arena, 4 * length * (length - 1), length << 8);
    }

    [MethodImpl(Kernels.Inline)]
    public static ulong Sum(Words table, int entry) => table[CodeTable.ColumnsAt + (entry >> 8)] ^ table[CodeTable.ColumnsAt + (entry & 0xFF)];

    public static void Fill(ref HashChains index, ref Code code)
    {
        index.Clear();
        for (int low = 0; low < code.FullLength && index.Usable; low++)
        {
            for (int high = low + 1; high < code.FullLength && index.Usable; high++)
            {
                index.Add(Sum(code.Table, (low << 8) | high), (low << 8) | high);
            }
        }
    }
}
