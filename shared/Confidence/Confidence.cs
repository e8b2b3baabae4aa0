namespace Srgrand.Core;

/// <summary>
/// The chance that a repair is wrong, after Galligan, Yuan, Médard and Duffy (2023): each pattern not looked at gives a
/// codeword with probability 2^−(n−k). The likeliest patterns are looked at here, whatever order made the repair, so
/// real rivals count in full and the code's distance is respected where it matters.
/// </summary>
internal unsafe struct Confidence
{
    private const int LeastVisits = 128;
    private const int ShortCode = 64;
    private const int LeastVisitsOfShortCode = 2048;
    private const int MostExtraVisits = 1 << 17;
    private const int Impossible = 16_000 * FixedPoint.One;
    private const int RoundWidening = 3 * FixedPoint.One / 2;

    // Odds against the repair are in units of 2⁻³².
    private const int OddsBits = 32;

    private Ints _costs;

    // The cost of flipping, from each index on, any even number of positions but none, or any odd number but one.
    private Ints _evenTails;
    private Ints _oddTails;

    private int _repairCost;
    private ulong _rivalOdds;
    private ulong _unseenOdds;
    private int _cheapestUnseen;

    /// <summary>The visits aimed at for a repair that took so many queries. At most three times as many are made.</summary>
    /// <remarks>A short code is far from random near its codewords, so more of its patterns must be looked at.</remarks>
    public static int VisitsFor(int length, ulong queries) =>
        (length <= ShortCode ? LeastVisitsOfShortCode : LeastVisits) + (int)(Counting.Min(queries >> 3, MostExtraVisits) & 0xFFFFF);

    public static int StepsPerVisit(ref Search search) => search.ByColumn.Usable ? 4 * Search.LookupSteps : search.Code.Length;

    public void Allocate(ref Arena arena, int maxLength)
    {
        int size = maxLength == 0 ? 0 : maxLength + 1;
        _costs = arena.TakeInts(size);
        _evenTails = arena.TakeInts(size);
        _oddTails = arena.TakeInts(size);
    }

    /// <summary>Judges the search's excluded pattern, and makes it the find again in a new list. False if the work cap ends it.</summary>
    public bool Estimate(ref FrameDecoder decoder)
    {
        ref Search search = ref decoder.Search;
        Relist(ref decoder);
        int surprise = decoder.Evidence == Evidence.Soft && decoder.Settings.LlrScale == 0 ? FlipCosts.Sharpen(ref search, _costs) : 0;
        _repairCost = 0;
        for (int slot = 0; slot < search.FoundWeight; slot++)
        {
            _repairCost += _costs[search.Found[slot]];
        }

        SumTails(search.List.Count);
        int wanted = VisitsFor(search.Code.Length, decoder.Outcome.Queries);
        int limit = 0;
        int visits = 0;
        do
        {
            int round = Explore(ref search, limit, 2 * wanted);
            if (round < 0)
            {
                return false;
            }

            visits += round;
            limit = _cheapestUnseen + RoundWidening;
        }
        while (visits < wanted && _cheapestUnseen != Impossible && _unseenOdds > _rivalOdds >> 4);

        // The scale as first estimated may be right after all, and the repair a chance codeword.
        if (surprise != 0)
        {
            _unseenOdds = Counting.Add(_unseenOdds, FixedPoint.Exp2(surprise + ((OddsBits - search.Code.Checks) * FixedPoint.One)));
        }

        ulong right = Counting.Saturated / Counting.Add(Counting.Add(_rivalOdds, _unseenOdds), 1UL << OddsBits);
        decoder.Outcome.ErrorChance = uint.MaxValue - (uint)right;
        return true;
    }

    private void Relist(ref FrameDecoder decoder)
    {
        ref Search search = ref decoder.Search;
        int weight = search.ExcludedWeight;
        for (int slot = 0; slot < weight; slot++)
        {
            search.Trial[slot] = search.List.Positions[search.Excluded[slot]];
        }

        FlipCosts.List(ref decoder, _costs, weight);
        search.List.Gather(ref search.Code);
        search.List.Map();
        for (int slot = 0; slot < weight; slot++)
        {
            int index = search.List.IndexOf(search.Trial[slot]);
            Patterns.Insert(search.Excluded, slot, index);
            search.Found[slot] = (ushort)index;
        }

        search.FoundWeight = weight;
    }

    private readonly void SumTails(int count)
    {
        int single = Impossible;
        _evenTails[count] = Impossible;
        _oddTails[count] = Impossible;
        for (int index = count - 1; index >= 0; index--)
        {
            int anyOdd = FixedPoint.CostOfEither(single, _oddTails[index + 1]);
            _evenTails[index] = FixedPoint.CostOfEither(_evenTails[index + 1], _costs[index] + anyOdd);
            _oddTails[index] = FixedPoint.CostOfEither(_oddTails[index + 1], _costs[index] + _evenTails[index + 1]);
            single = FixedPoint.CostOfEither(single, _costs[index]);
        }
    }

    // Depth first through the patterns up to a cost, each with every single further flip. Returns the visits, or −1.
    private int Explore(ref Search search, int limit, int maxVisits)
    {
        Words columns = search.List.Columns;
        ulong rest = search.Syndrome;
        int parity = search.WeightParity();
        int visits = 0;
        int cost = 0;
        int depth = 0;
        int next = 0;
        _rivalOdds = 0;
        _unseenOdds = 0;
        _cheapestUnseen = Impossible;
        while (search.Spend(StepsPerVisit(ref search)))
        {
            visits++;
            AddRivals(ref search, depth, next, cost, rest);
            while (next == search.List.Count || cost + _costs[next] > limit || visits == maxVisits || depth == Search.MaxFlips - 1)
            {
                if (next < search.List.Count)
                {
                    AddUnseen(depth, next, cost, parity, search.Code.Checks);
                }

                if (depth == 0)
                {
                    return visits;
                }

                next = search.Trial[--depth];
                cost -= _costs[next];
                rest ^= columns[next++];
            }

            cost += _costs[next];
            rest ^= columns[next];
            search.Trial[depth++] = (ushort)next++;
        }

        return -1;
    }

    private void AddRivals(ref Search search, int depth, int from, int cost, ulong rest)
    {
        if (search.ByColumn.Usable)
        {
            for (int entry = search.ByColumn.Heads[search.ByColumn.Bucket(rest)]; entry != HashChains.End; entry = search.ByColumn.Next[entry])
            {
                int index = search.Code.Table[entry] == rest ? search.List.IndexOf(entry - search.Code.FirstColumn) : -1;
                if (index >= from)
                {
                    AddRival(ref search, depth, index, cost);
                }
            }

            return;
        }

        while ((from = Kernels.Find(search.List.Columns, from, search.List.Count, rest)) < search.List.Count)
        {
            AddRival(ref search, depth, from++, cost);
        }
    }

    private void AddRival(ref Search search, int depth, int index, int cost)
    {
        search.Trial[depth] = (ushort)index;
        if (search.Accepts(depth + 1))
        {
            _rivalOdds = Counting.Add(_rivalOdds, Odds(cost + _costs[index]));
        }
    }

    // The patterns with two or more further flips from an index on. Where the code fixes the parity of the weight,
    // half of them are impossible and the rest are twice as likely to be codewords.
    private void AddUnseen(int depth, int from, int cost, int parity, int checks)
    {
        int tail = parity < 0
            ? FixedPoint.CostOfEither(_evenTails[from], _oddTails[from])
            : (((depth ^ parity) & 1) == 0 ? _evenTails[from] : _oddTails[from]) - FixedPoint.One;
        _unseenOdds = Counting.Add(_unseenOdds, Odds(cost + tail + (checks * FixedPoint.One)));
        _cheapestUnseen = cost + _costs[from] < _cheapestUnseen ? cost + _costs[from] : _cheapestUnseen;
    }

    private readonly ulong Odds(int cost) => FixedPoint.Exp2(_repairCost - cost + (OddsBits * FixedPoint.One));
}
