using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>The abandonment rules: sets them before a search, and turns its end into a status.</summary>
internal static class Limits
{
    /// <summary>False, with the outcome set, if the frame is skipped. The mask is counted in symbols.</summary>
    [MethodImpl(Kernels.Inline)]
    public static bool Begin(ref FrameDecoder decoder, int maskSize, int symbolBits)
    {
        if (decoder.Settings.MaxMaskSize != 0 && maskSize > decoder.Settings.MaxMaskSize)
        {
            decoder.Outcome.Set(Status.Skipped, 1);
            return false;
        }

        decoder.Search.Budget = decoder.Settings.QueryRate == 0
            ? decoder.MaxQueries
            : Counting.Min(decoder.MaxQueries, QueryBudget.ForMask(maskSize, decoder.Settings.QueryRate));
        decoder.Search.MaxWeight = MaxWeight(ref decoder.Settings, symbolBits);
        decoder.Search.CostLimit = Search.NoCostLimit;
        decoder.Search.ExcludedWeight = 0;
        return true;
    }

    [MethodImpl(Kernels.Inline)]
    public static int MaxWeight(ref Settings settings, int symbolBits)
    {
        int most = symbolBits == 1 ? Search.MaxFlips : Search.MaxFlips / symbolBits;
        return settings.MaxWeight != 0 && settings.MaxWeight < most ? settings.MaxWeight : most;
    }

    [MethodImpl(Kernels.InlineAlways)]
    public static void Conclude(ref FrameDecoder decoder, SearchEnd end, int symbolBits)
    {
        if (end == SearchEnd.Found && decoder.Search.Queries <= decoder.Search.Budget)
        {
            decoder.Outcome.Set(Status.Corrected, decoder.Search.Queries);
        }
        else
        {
            Fail(ref decoder, end, symbolBits);
        }
    }

    private static void Fail(ref FrameDecoder decoder, SearchEnd end, int symbolBits)
    {
        ref Search search = ref decoder.Search;
        int bits = search.List.Count;
        if (end == SearchEnd.Capped)
        {
            decoder.Outcome.Set(Status.Capped, Counting.Min(search.Queries, search.Budget));
        }
        else if (search.MaxWeight * symbolBits < bits)
        {
            ulong patterns = Counting.UpToWeight(bits / symbolBits, search.MaxWeight, (1 << symbolBits) - 1);
            decoder.Outcome.Set(Status.Abandoned, Counting.Min(patterns, search.Budget));
        }
        else if (bits < 64 && 1UL << bits <= search.Budget)
        {
            decoder.Outcome.Set(Status.Exhausted, 1UL << bits);
        }
        else
        {
            decoder.Outcome.Set(Status.Abandoned, search.Budget);
        }
    }
}
