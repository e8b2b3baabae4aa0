namespace Srgrand.Core;

/// <summary>
/// ORBGRAND (Duffy, An and Médard, 2022). Flipping the i-th weakest position costs i plus an intercept. Patterns go by
/// total cost, then by weight, then in lexicographic order.
/// </summary>
internal static unsafe class LogisticOrder
{
    /// <summary>The intercept of the line through the weakest and the median magnitude, in units of its slope, from 0 to n.</summary>
    public static int Intercept(ref Reliability reliability)
    {
        int middle = (reliability.Count + 1) >> 1;
        if (middle < 2)
        {
            return 0;
        }

        int weakest = reliability.Weakest(0) >> Reliability.PositionBits;
        int rise = reliability.MagnitudeOfRank(middle) - weakest;
        if (rise == 0)
        {
            return weakest == 0 ? 0 : reliability.Count;
        }

        int intercept = (((2 * weakest * (middle - 1)) + rise) / (2 * rise)) - 1;
        return intercept < 0 ? 0 : intercept > reliability.Count ? reliability.Count : intercept;
    }

    public static SearchEnd Run(ref Search search, ref Reliability reliability, int intercept)
    {
        int count = reliability.Count;
        int maxWeight = search.MaxWeight < count ? search.MaxWeight : count;
        int flipCost = intercept + 1;
        int lastCost = (maxWeight * flipCost) + GreatestSum(maxWeight, count);
        int wrongParity = search.WeightParity() ^ 1;
        search.List.Reset(count);
        search.Queries = 1;
        for (int cost = flipCost; cost <= lastCost && cost <= search.CostLimit; cost++)
        {
            // No pattern of this cost reaches past this index, so nothing more is sorted yet.
            int reach = cost - flipCost;
            if (reach < count)
            {
                int position = reliability.Weakest(reach) & Reliability.PositionMask;
                search.List.Positions[reach] = (ushort)position;
                search.List.Columns[reach] = search.Code.Table[search.Code.FirstColumn + position];
            }

            for (int weight = 1, sum = reach; weight <= maxWeight && sum >= LeastSum(weight); weight++, sum -= flipCost)
            {
                if (search.BudgetIsSpent())
                {
                    return SearchEnd.NotFound;
                }

                if (sum <= GreatestSum(weight, count))
                {
                    bool test = (weight & 1) != wrongParity;
                    SearchEnd end = weight == 1 ? TrySingle(ref search, sum) : TryPartitions(ref search, weight, sum, test);
                    if (end != SearchEnd.NotFound)
                    {
                        search.FoundCost = cost;
                        return end;
                    }
                }
            }
        }

        return SearchEnd.NotFound;
    }

    private static int LeastSum(int weight) => (weight * (weight - 1)) >> 1;

    private static int GreatestSum(int weight, int count) => (weight * (count - 1)) - LeastSum(weight);

    private static SearchEnd TrySingle(ref Search search, int index)
    {
        if (!search.Spend(1))
        {
            return SearchEnd.Capped;
        }

        search.Queries++;
        search.Trial[0] = (ushort)index;
        return search.List.Columns[index] == search.Syndrome && search.Offer(1) ? SearchEnd.Found : SearchEnd.NotFound;
    }

    // All patterns of one weight whose indices have one sum. Those that parity rules out are only counted.
    private static SearchEnd TryPartitions(ref Search search, int weight, int sum, bool test)
    {
        Indices trial = search.Trial;
        Words columns = search.List.Columns;
        int count = search.List.Count;
        ulong rest = search.Syndrome;
        int slot = 0;
        int next = 0;
        while (true)
        {
            // Each slot takes the least index that leaves a sum the later slots can reach.
            for (; ; slot++, next++)
            {
                int least = sum - GreatestSum(weight - slot - 1, count);
                next = next > least ? next : least;
                if (slot == weight - 2)
                {
                    break;
                }

                trial[slot] = (ushort)next;
                rest ^= columns[next];
                sum -= next;
            }

            int end = (sum + 1) >> 1;
            if (!search.Spend(test ? end - next : 1))
            {
                return SearchEnd.Capped;
            }

            if (test && TryPairs(ref search, weight, next, end, sum, rest))
            {
                return SearchEnd.Found;
            }

            search.Queries += (uint)(end - next);
            do
            {
                if (slot == 0 || search.BudgetIsSpent())
                {
                    return SearchEnd.NotFound;
                }

                next = trial[--slot];
                rest ^= columns[next];
                sum += next++;
            }
            while (((weight - slot) * next) + LeastSum(weight - slot) > sum);
        }
    }

    private static bool TryPairs(ref Search search, int weight, int from, int end, int sum, ulong rest)
    {
        Words columns = search.List.Columns;
        for (int first = from; first < end; first++)
        {
            if ((columns[first] ^ columns[sum - first]) == rest)
            {
                search.Trial[weight - 2] = (ushort)first;
                search.Trial[weight - 1] = (ushort)(sum - first);
                if (search.Offer(weight))
                {
                    search.Queries += (uint)(first - from + 1);
                    return true;
                }
            }
        }

        return false;
    }
}
