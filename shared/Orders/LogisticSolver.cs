namespace Srgrand.Core;

/// <summary>
/// Finds what <see cref="LogisticOrder"/> would, by eliminating the columns as they are sorted. The weakest positions
/// become the pivots, so only the others are guessed, and few sets of those are cheap enough to matter.
/// </summary>
internal unsafe struct LogisticSolver
{
    /// <summary>The most steps spent on reducing columns.</summary>
    public const int MostReductionSteps = LogisticCounts.Reaches * (CodeTable.MaxChecks + 1);

    public LogisticCounts Counts;

    // The exchanges so far, in pairs: a column that has the pivot bit takes the change.
    private Words _exchanges;

    // What a flip costs: that of each row's pivot column, and that of each free column.
    private Ints _pivotCosts;
    private Ints _freeCosts;

    // The free columns of the guess at hand, by their place among the free columns.
    private Ints _chosen;

    private int _flipCost;

    // The cost of the find, or while there is none the most that the limits allow.
    private int _bestCost;

    // The last reach that the budget touches, kept from frame to frame along with what it depends on.
    private int _budgetReach;
    private ulong _reachBudget;
    private int _reachShape;

    public void Allocate(ref Arena arena, int tier)
    {
        int wanted = tier == Tier.Fastest ? 1 : 0;
        Counts.Allocate(ref arena, wanted != 0);
        _exchanges = arena.TakeWords(wanted * 2 * CodeTable.MaxChecks);
        _pivotCosts = arena.TakeInts(wanted * CodeTable.MaxChecks);
        _freeCosts = arena.TakeInts(wanted * LogisticCounts.Reaches);
        _chosen = arena.TakeInts(wanted * Search.MaxFlips / 4);
    }

    /// <summary>Falls back on the plain order where the counts end, or where a filter may refuse most of what is solved for.</summary>
    public SearchEnd Run(ref Search search, ref Reliability reliability, int intercept)
    {
        if (Counts.Usable && !search.Filtered)
        {
            _flipCost = intercept + 1;
            int counted = (reliability.Count < LogisticCounts.Reaches ? reliability.Count : LogisticCounts.Reaches) - 1;
            int needed = BudgetReach(ref search);
            needed = needed < search.CostLimit - _flipCost ? needed : search.CostLimit - _flipCost;
            _bestCost = _flipCost + (needed < counted ? needed : counted);
            SearchEnd end = Solve(ref search, ref reliability);
            if (end != SearchEnd.NotFound || needed <= counted)
            {
                return end;
            }
        }

        return LogisticOrder.Run(ref search, ref reliability, intercept);
    }

    private int BudgetReach(ref Search search)
    {
        int shape = (_flipCost * (Search.MaxFlips + 1)) + search.MaxWeight;
        if (shape != _reachShape || search.Budget != _reachBudget)
        {
            _reachShape = shape;
            _reachBudget = search.Budget;
            _budgetReach = 0;
            for (int step = LogisticCounts.Reaches >> 1; step != 0; step >>= 1)
            {
                _budgetReach += Counts.UpTo(_budgetReach + step - 1, Search.MaxFlips, _flipCost, search.MaxWeight) < search.Budget ? step : 0;
            }

            // The last level counted may not be the last that the budget touches.
            _budgetReach += _budgetReach == LogisticCounts.Reaches - 1 ? 1 : 0;
        }

        return _budgetReach;
    }

    // Each new column brings the solutions in which it is the strongest flip.
    private SearchEnd Solve(ref Search search, ref Reliability reliability)
    {
        Words exchanges = _exchanges;
        ulong solution = search.Syndrome;
        ulong pivotRows = 0;
        int exchangeEnd = 0;
        int nullity = 0;
        search.List.Reset(reliability.Count);
        search.Queries = 1;
        search.FoundWeight = 0;
        for (int index = 0, cost = _flipCost; cost <= _bestCost; index++, cost++)
        {
            int position = reliability.Weakest(index) & Reliability.PositionMask;
            ulong column = search.Code.Table[search.Code.FirstColumn + position];
            search.List.Positions[index] = (ushort)position;
            for (int i = 0; i < exchangeEnd; i += 2)
            {
                column ^= exchanges[i + 1] & (0 - (ulong)((column & exchanges[i]) != 0 ? 1U : 0U));
            }

            ulong newRows = column & ~pivotRows;
            bool within = search.Spend((exchangeEnd >> 1) + 1);
            if (newRows == 0)
            {
                search.List.Columns[nullity] = column;
                _freeCosts[nullity] = cost;
                _chosen[0] = nullity;
                within = within && ((solution & ~pivotRows) != 0 || TryFreeColumns(ref search, solution ^ column, cost, 1, nullity));
                nullity++;
            }
            else
            {
                ulong pivot = newRows & (0 - newRows);
                ulong unexplained = solution & ~pivotRows;
                pivotRows |= pivot;
                exchanges[exchangeEnd++] = pivot;
                exchanges[exchangeEnd++] = column ^ pivot;
                _pivotCosts[Kernels.LowestBit(pivot)] = cost;
                solution ^= (column ^ pivot) & (0 - (ulong)((solution & pivot) != 0 ? 1U : 0U));
                within = within && (unexplained != newRows || TryFreeColumns(ref search, solution, cost, 0, nullity));
            }

            if (!within)
            {
                return SearchEnd.Capped;
            }
        }

        if (search.FoundWeight == 0)
        {
            return SearchEnd.NotFound;
        }

        search.FoundCost = _bestCost;
        search.Queries = Counts.UpTo(_bestCost - _flipCost, search.FoundWeight, _flipCost, search.MaxWeight) - Counts.After(search.Found, search.FoundWeight);
        return SearchEnd.Found;
    }

    // Depth first through the sets of earlier free columns that fit beside the new one. False if the work cap ends it.
    private bool TryFreeColumns(ref Search search, ulong pivots, int cost, int fixedCount, int nullity)
    {
        int depth = fixedCount;
        int next = 0;
        while (search.Spend(1))
        {
            Consider(ref search, pivots, depth);
            while (next == nullity || cost + _freeCosts[next] > _bestCost)
            {
                if (depth == fixedCount)
                {
                    return true;
                }

                next = _chosen[--depth];
                cost -= _freeCosts[next];
                pivots ^= search.List.Columns[next++];
            }

            cost += _freeCosts[next];
            pivots ^= search.List.Columns[next];
            _chosen[depth++] = next++;
        }

        return false;
    }

    private void Consider(ref Search search, ulong pivots, int freeCount)
    {
        int cost = 0;
        for (int i = 0; i < freeCount; i++)
        {
            cost += _freeCosts[_chosen[i]];
        }

        for (ulong rows = pivots; rows != 0 && cost <= _bestCost; rows &= rows - 1)
        {
            cost += _pivotCosts[Kernels.LowestBit(rows)];
        }

        if (cost > _bestCost)
        {
            return;
        }

        int weight = 0;
        for (; pivots != 0; pivots &= pivots - 1)
        {
            Patterns.Insert(search.Trial, weight++, _pivotCosts[Kernels.LowestBit(pivots)] - _flipCost);
        }

        for (int i = 0; i < freeCount; i++)
        {
            Patterns.Insert(search.Trial, weight++, _freeCosts[_chosen[i]] - _flipCost);
        }

        bool earlier = search.FoundWeight == 0 || cost < _bestCost || weight < search.FoundWeight
            || (weight == search.FoundWeight && Patterns.Precedes(search.Trial, search.Found, weight));
        if (earlier && weight <= search.MaxWeight && search.Offer(weight))
        {
            _bestCost = cost;
        }
    }
}
