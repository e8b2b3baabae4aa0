namespace Srgrand.Core;

/// <summary>What flipping each position costs: minus the logarithm of its odds, in <see cref="FixedPoint"/> bits.</summary>
internal static unsafe class FlipCosts
{
    /// <summary>Past this a position is simply certain, and 64 such costs still add up within an int.</summary>
    private const int Greatest = 120 * FixedPoint.One;

    private const int UnmaskedExtra = 10 * FixedPoint.One;

    /// <summary>The odds that an estimated scale is too low are taken as 1 in 64.</summary>
    private const int WrongScaleCost = 6 * FixedPoint.One;

    /// <summary>Lists every position that is not pinned, cheapest first, and writes their costs. The repair has so many flips.</summary>
    public static void List(ref FrameDecoder decoder, Ints costs, int flips)
    {
        if (decoder.Evidence != Evidence.Soft)
        {
            ListByMask(ref decoder, costs, flips);
            return;
        }

        int count = decoder.Reliability.Count;
        ulong scale = decoder.Settings.LlrScale != 0 ? (uint)decoder.Settings.LlrScale : EstimateScale(ref decoder.Reliability);
        Listing.ListWeakest(ref decoder, count);
        for (int rank = 0; rank < count; rank++)
        {
            ulong cost = (scale * (uint)(decoder.Reliability.Weakest(rank) >> Reliability.PositionBits)) >> 8;
            costs[rank] = (int)(Counting.Min(cost, Greatest) & 0xFFFFFF);
        }
    }

    /// <summary>
    /// Real receivers spread their magnitudes in ways that are not noise, which makes an estimated scale too low. If
    /// the repair is far likelier at 2, 4 or 8 times the scale, this raises the costs to that and returns the cost of
    /// the repair and of that belief together. Otherwise it returns 0.
    /// </summary>
    public static int Sharpen(ref Search search, Ints costs)
    {
        int best = 0;
        int leastSurprise = int.MaxValue;
        for (int doublings = 0; doublings <= 3 && leastSurprise > WrongScaleCost; doublings++)
        {
            int surprise = doublings == 0 ? 0 : WrongScaleCost;
            for (int index = 0, slot = 0; index < search.List.Count; index++)
            {
                int cost = Doubled(costs[index], doublings);
                surprise -= FixedPoint.CostOfEither(0, cost);
                if (slot < search.ExcludedWeight && search.Excluded[slot] == index)
                {
                    surprise += cost;
                    slot++;
                }
            }

            if (surprise < leastSurprise)
            {
                leastSurprise = surprise;
                best = doublings;
            }
        }

        for (int index = 0; index < search.List.Count; index++)
        {
            costs[index] = Doubled(costs[index], best);
        }

        return best == 0 ? 0 : leastSurprise;
    }

    private static int Doubled(int cost, int times) => cost << times < Greatest ? cost << times : Greatest;

    // For a signal ±m in Gaussian noise of variance v, a value y has a log-likelihood ratio of 2·m·y / v nats.
    private static ulong EstimateScale(ref Reliability reliability)
    {
        const ulong twoBitsPerNat = 189_097;
        ulong count = (uint)reliability.Count;
        ulong sum = 0;
        ulong squares = 0;
        for (int i = 0; i < reliability.Count; i++)
        {
            uint magnitude = (uint)(reliability.Keys[i] >> Reliability.PositionBits);
            sum += magnitude;
            squares += magnitude * magnitude;
        }

        // Whole numbers hide a variance of about 1/12, which also keeps the divisor from zero.
        ulong spread = squares - (sum * sum / count) + (count / 12) + 1;
        return Counting.Min(((sum * twoBitsPerNat) << 8) / spread, int.MaxValue);
    }

    // With no soft values, masked bits are taken to flip as often as they did in this repair.
    private static void ListByMask(ref FrameDecoder decoder, Ints costs, int flips)
    {
        int masked = OrderListing.ListBothSides(ref decoder);
        int maskedCost = FixedPoint.Log2(masked > 3 * flips ? masked - flips : 2 * flips) - FixedPoint.Log2(flips);
        for (int index = 0; index < decoder.Search.List.Count; index++)
        {
            costs[index] = index < masked ? maskedCost : maskedCost + UnmaskedExtra;
        }
    }
}
