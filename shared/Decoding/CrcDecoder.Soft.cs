// Soft values choose a mask, or are ranked for ORBGRAND. That order seldom looks past the weakest few positions, so
// they are stored a page at a time as it reaches them. For a pattern that ends beyond the stored ones, the last flip is
// found from its column, and the others from their ranks.
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Frames;
using Srgrand.Core.Orders;
using Srgrand.Core.Orders.Orbgrand;
using Srgrand.Core.Search;

namespace Srgrand.Core.Decoding;

internal unsafe partial struct CrcDecoder
{
    private const int Page = 16;

    // Only its count is used, since the positions are ranked where they lie.
    private Reliability _ranked;
    private int _stored;

    // The entry beyond the stored ones that was last asked for.
    private int _farIndex;
    private int _farKey;

    /// <summary>After a failure the frame holds the hard decisions.</summary>
    public void DecodeSoft(SoftInput soft, Bytes frame, int length, ref Outcome outcome)
    {
        _rule.Soft.Begin(soft, length, _flags);
        _rule.Soft.Decide(frame);
        if (!NeedsRepair(frame, length, ref outcome))
        {
            return;
        }

        _rule.Evidence = _order == Order.Grand ? Evidence.None : Evidence.Soft;
        if (_order >= Order.Orbgrand)
        {
            RepairByRank(frame, length - _rule.Field.Count, ref outcome);
        }
        else
        {
            int count = _order == Order.Grand ? _rule.List(_positions, Room) : ListWeakest();
            RepairByWeight(frame, count, ref outcome);
        }
    }

    private int ListWeakest()
    {
        int count = _maskThreshold == 0 ? 0 : _rule.Soft.CountBelow(_maskThreshold, ref _rule.Field);
        count = count > _maskSize ? count : _maskSize;
        count = count < _rule.Length - _rule.Field.Count ? count : _rule.Length - _rule.Field.Count;
        _rule.WeakestFirst = (_flags & Settings.MaskOnly) == 0;
        if (count > Room)
        {
            _rule.Strongest = _rule.Soft.KeyOfRank(count - 1, ref _rule.Field);
        }
        else if (count > 0)
        {
            Indices positions = _positions;
            _rule.Soft.Select(ListRule.Start, ref _rule.Field, positions, _problem.List.Columns, 0, count);
            for (int sorted = 1; !_rule.WeakestFirst && sorted < count; sorted++)
            {
                Patterns.Insert(positions, sorted, positions[sorted]);
            }
        }

        return count;
    }

    private void RepairByRank(Bytes frame, int count, ref Outcome outcome)
    {
        LinkByRank();
        _rule.WeakestFirst = true;
        _ranked.Count = count;
        _stored = 0;
        _farIndex = 0;
        if (Begin(count, ref outcome)
            && Conclude(RankSumSearch.Run(ref _problem, ref _ranked, FlipCost()), ref outcome))
        {
            for (int slot = 0; slot < _problem.Find.Weight; slot++)
            {
                Bits.Flip(frame, PositionAt(_problem.Find.Pattern[slot]));
            }

            Deliver(frame, ref outcome);
        }
    }

    private int FlipCost()
    {
        int count = _ranked.Count;
        if (_order != Order.Orbgrand1 || count < OrbgrandOrder.FewestFitted)
        {
            return 1;
        }

        GatherByRank(1);
        int weakest = _rule.KeyOf(_positions[0]) >> SoftReader.PositionBits;
        return OrbgrandOrder.FlipCostOf(count, weakest, _rule.Soft.MagnitudeOfRank((count - 1) >> 1, ref _rule.Field));
    }

    private void GatherByRank(int count)
    {
        if (count > _stored && _stored < Room)
        {
            Indices positions = _positions;
            int end = _stored + Page < _ranked.Count ? _stored + Page : _ranked.Count;
            int above = _stored == 0 ? ListRule.Start : _rule.KeyOf(positions[_stored - 1]);
            _rule.Soft.Select(above, ref _rule.Field, positions, _problem.List.Columns, _stored, end);
            GatherColumns(_stored, end);
            _stored = end;
        }
    }

    private SearchEnd CompleteByRank(int weight, int from, int sum)
    {
        Indices trial = _problem.Trial;
        ulong lead = _problem.Syndrome;
        for (int slot = 0; slot < weight - 2; slot++)
        {
            if (!AddColumn(trial[slot], ref lead))
            {
                return SearchEnd.Capped;
            }
        }

        // A single flip is a run of one, with nothing before it.
        int end = weight == 1 ? from + 1 : (sum + 1) >> 1;
        for (int first = from; first < end; first++)
        {
            ulong rest = lead;
            int last = weight == 1 ? sum : sum - first;
            SearchEnd verdict = weight == 1 || AddColumn(first, ref rest) ? Test(last, rest) : SearchEnd.Capped;
            if (verdict == SearchEnd.Found)
            {
                trial[weight == 1 ? 0 : weight - 2] = (ushort)first;
                trial[weight - 1] = (ushort)last;
                _problem.Meter.Queries += (uint)(first - from + 1);
                return _problem.Offer(weight);
            }

            if (verdict == SearchEnd.Capped)
            {
                return verdict;
            }
        }

        return SearchEnd.NotFound;
    }

    // Whether an entry has a column. No earlier entry can have it, or a cheaper pattern would have ended the search.
    private SearchEnd Test(int index, ulong column)
    {
        if (index < Room)
        {
            return _problem.List.Columns[index] == column ? SearchEnd.Found : SearchEnd.NotFound;
        }

        int key = FirstMatch(column, ListRule.Start);
        return key == ListRule.NoKey ? SearchEnd.NotFound
            : key == CappedKey || !_problem.Meter.Spend(EntrySteps) ? SearchEnd.Capped
            : _rule.IndexOf(key) == index ? SearchEnd.Found
            : SearchEnd.NotFound;
    }

    // False if the work cap ends it.
    private bool AddColumn(int index, ref ulong sum)
    {
        if (index >= Room && !_problem.Meter.Spend(EntrySteps * (IsNext(index) ? 1 : SoftReader.MagnitudeBits + 2)))
        {
            return false;
        }

        sum ^= index < Room ? _problem.List.Columns[index] : _crc.Column(PositionAt(index));
        return true;
    }

    private readonly bool IsNext(int index) => index == Room || index == _farIndex + 1;

    private int PositionAt(int index)
    {
        if (index < Room)
        {
            return _positions[index];
        }

        _farKey = !IsNext(index) ? _rule.Soft.KeyOfRank(index, ref _rule.Field)
            : _rule.After(index == Room ? _rule.KeyOf(_positions[Room - 1]) : _farKey);
        _farIndex = index;
        return _farKey & SoftReader.PositionMask;
    }
}
