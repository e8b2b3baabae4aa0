namespace Srgrand.Core;

/// <summary>Repairs that need more than the paper's binary order: the other orders, symbols, ties and confidence.</summary>
internal static unsafe class ExtendedRepair
{
    private const int DefaultBurstCost = 3;
    private const int DefaultFlipCost = 1;

    /// <summary>Sets the outcome, and leaves the pattern of a repair as the search's find.</summary>
    public static void Run(ref FrameDecoder decoder)
    {
        Order order = OrderFor(ref decoder);
        int symbolBits = order == Order.Srgrand ? decoder.Search.Code.SymbolBits : 1;
        int maskSize = List(ref decoder, order, out int parameter);
        if (!Limits.Begin(ref decoder, maskSize, symbolBits))
        {
            return;
        }

        Limits.Conclude(ref decoder, SearchIn(ref decoder, order, parameter), symbolBits);
        if (decoder.Outcome.Status == Status.Corrected && decoder.Settings.WantsConfidence())
        {
            Judge(ref decoder, order, parameter);
        }
    }

    // An order that has nothing to rank the positions by comes down to the order by weight.
    private static Order OrderFor(ref FrameDecoder decoder) => decoder.Settings.Order switch
    {
        Order.Orbgrand or Order.Orbgrand1 when decoder.Evidence == Evidence.Soft => decoder.Settings.Order,
        Order.Graded when decoder.Evidence != Evidence.None => Order.Graded,
        Order.Burst => Order.Burst,
        _ => Order.Srgrand,
    };

    // Returns the size of the mask. The parameter is ORBGRAND's intercept, or the number of classes.
    private static int List(ref FrameDecoder decoder, Order order, out int parameter)
    {
        parameter = 0;
        switch (order)
        {
            case Order.Orbgrand:
                return decoder.Reliability.Count;
            case Order.Orbgrand1:
                parameter = LogisticOrder.Intercept(ref decoder.Reliability);
                return decoder.Reliability.Count;
            case Order.Graded:
                parameter = OrderListing.ListClasses(ref decoder);
                return decoder.Search.Slots[GradedOrder.StartsAt + parameter - 1];
            case Order.Burst:
                OrderListing.ListAsSent(ref decoder);
                return decoder.Search.List.Count;
            case Order.Srgrand when decoder.Search.Code.SymbolBits > 1:
                OrderListing.ListSymbols(ref decoder);
                return decoder.Search.List.Count / decoder.Search.Code.SymbolBits;
            default:
                Listing.ListMask(ref decoder);
                return decoder.Search.List.Count;
        }
    }

    private static SearchEnd SearchIn(ref FrameDecoder decoder, Order order, int parameter) => order switch
    {
        Order.Orbgrand or Order.Orbgrand1 => Kernels.SpendsSpace
            ? decoder.LogisticSolver.Run(ref decoder.Search, ref decoder.Reliability, parameter)
            : LogisticOrder.Run(ref decoder.Search, ref decoder.Reliability, parameter),
        Order.Graded => GradedOrder.Run(ref decoder.Search, parameter, decoder.Elimination.Free),
        Order.Burst => BurstOrder.Run(
            ref decoder.Search,
            decoder.Settings.BurstCost != 0 ? decoder.Settings.BurstCost : DefaultBurstCost,
            decoder.Settings.FlipCost != 0 ? decoder.Settings.FlipCost : DefaultFlipCost,
            (decoder.Settings.Flags & Settings.LowBitFirst) != 0),
        _ when decoder.Search.Code.SymbolBits > 1 => SymbolOrder.Run(ref decoder.Search, ref decoder.Elimination, ref decoder.Pins),
        _ => WeightSearch.Run(ref decoder),
    };

    // A tie is a second find at no greater cost, whatever the budget.
    private static void Judge(ref FrameDecoder decoder, Order order, int parameter)
    {
        ref Search search = ref decoder.Search;
        ref Outcome outcome = ref decoder.Outcome;
        for (int slot = 0; slot < search.FoundWeight; slot++)
        {
            search.Excluded[slot] = search.Found[slot];
        }

        search.ExcludedWeight = search.FoundWeight;
        search.CostLimit = search.FoundCost;
        search.Budget = Counting.Saturated;
        SearchEnd tie = SearchIn(ref decoder, order, parameter);
        if (tie == SearchEnd.Capped || !decoder.Confidence.Estimate(ref decoder))
        {
            outcome.Status = Status.Capped;
            return;
        }

        outcome.Flags = tie == SearchEnd.Found ? Outcome.HasConfidence | Outcome.Tied : Outcome.HasConfidence;
        if (decoder.Settings.MaxErrorChance != 0 && outcome.ErrorChance > decoder.Settings.MaxErrorChance)
        {
            outcome.Status = Status.Doubtful;
        }
    }
}
