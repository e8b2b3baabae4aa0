using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>
/// Finds a repair of one or two flips in the indexes, before any position is listed. Most damaged frames end here.
/// Like the syndrome, these two lookups are part of every frame's fixed work and count for no steps.
/// </summary>
internal static unsafe class DirectLookup
{
    /// <summary>True if the frame was repaired. Otherwise the search's least weight says what is left to try.</summary>
    [MethodImpl(Kernels.Inline)]
    public static bool Repair(ref FrameDecoder decoder, Bytes frame)
    {
        ref Search search = ref decoder.Search;
        ulong syndrome = search.Syndrome;

        // An empty bucket is read as a chain of one entry that cannot match, which saves a mispredicted branch.
        int entry = search.ByColumn.Heads[search.ByColumn.Bucket(syndrome)];
        do
        {
            int position = entry - search.Code.FirstColumn;
            if (search.Code.Table[entry] == syndrome && IsListed(ref decoder, position))
            {
                return Flip(ref decoder, frame, position, 1, 2 + ListedBefore(ref decoder, position));
            }
        }
        while ((entry = search.ByColumn.Next[entry]) != HashChains.End);

        search.LeastWeight = 2;
        return search.ByPair.Usable && decoder.Settings.MaxWeight != 1 && RepairPair(ref decoder, frame);
    }

    // A chain runs backwards through the query order, so its last match is the answer.
    private static bool RepairPair(ref FrameDecoder decoder, Bytes frame)
    {
        ref Search search = ref decoder.Search;
        int missing = search.Code.FullLength - search.Code.Length;
        int first = -1;
        int second = 0;
        int entry = search.ByPair.Heads[search.ByPair.Bucket(search.Syndrome)];
        do
        {
            if (PairIndex.Sum(search.Code.Table, entry) == search.Syndrome
                && IsListed(ref decoder, (entry >> 8) - missing) && IsListed(ref decoder, (entry & 0xFF) - missing))
            {
                first = (entry >> 8) - missing;
                second = (entry & 0xFF) - missing;
            }
        }
        while ((entry = search.ByPair.Next[entry]) != HashChains.End);

        if (first < 0)
        {
            search.LeastWeight = 3;
            return false;
        }

        // The single flips come before, and the pairs that start earlier.
        int count = ListedBefore(ref decoder, search.Code.Length);
        int low = ListedBefore(ref decoder, first);
        int queries = 1 + count + ((low * ((2 * count) - low - 1)) >> 1) + ListedBefore(ref decoder, second) - low;
        if (!Flip(ref decoder, frame, first, 2, queries))
        {
            return false;
        }

        Bits.Flip(frame, second);
        return true;
    }

    [MethodImpl(Kernels.Inline)]
    private static bool Flip(ref FrameDecoder decoder, Bytes frame, int position, int flips, int queries)
    {
        if ((uint)queries > decoder.MaxQueries)
        {
            return false;
        }

        Bits.Flip(frame, position);
        decoder.Outcome.Set(Status.Corrected, (uint)queries);
        decoder.Outcome.Flips = flips;
        return true;
    }

    [MethodImpl(Kernels.Inline)]
    private static bool IsListed(ref FrameDecoder decoder, int position) =>
        position >= 0 && (decoder.Evidence == Evidence.None || Bits.IsSet(decoder.Mask, position));

    [MethodImpl(Kernels.Inline)]
    private static int ListedBefore(ref FrameDecoder decoder, int position) =>
        decoder.Evidence == Evidence.None ? position : Kernels.CountSetBits(decoder.Mask, decoder.Search.Code.FrameBytes, position);
}
