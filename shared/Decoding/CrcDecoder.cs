// The decoder for a CRC with no table and no workspace. It poses the same problem to the same searches, under the same
// limits, as FrameDecoder does. Only the columns have another source: they are worked out for the listed positions
// alone, so its memory does not grow with the frame.
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Frames;
using Srgrand.Core.Orders;
using Srgrand.Core.Orders.Srgrand;
using Srgrand.Core.Search;

namespace Srgrand.Core.Decoding;

/// <summary>
/// Repairs frames of one CRC, of any length. Call <see cref="Allocate"/>, <see cref="Define"/> and
/// <see cref="Configure"/> first. Frames are repaired in place, and a failure changes nothing.
/// </summary>
internal unsafe partial struct CrcDecoder
{
    // The longest list that is stored, and so can be solved for. It is as long as the heaviest pattern.
    private const int Room = Patterns.MaxFlips;

    private ListRule _rule;
    private CrcColumns _crc;
    private Order _order;
    private int _flags;
    private int _maskSize;
    private int _maskThreshold;
    private int _protectedStart;
    private int _protectedBits;
    private Limits _limits;

    // The frame's positions of the stored entries. To the search, a position is only the index of its column.
    private Indices _positions;
    private SrgrandOrder _byWeight;
    private Elimination _elimination;
    private Problem _problem;

    /// <summary>Buffers that are never in use together share their memory, where the arena carves it.</summary>
    public void Allocate(ref Arena arena)
    {
        // With no veto, the first pattern that is offered ends the search.
        _problem.Find.Pattern = _problem.Trial = arena.TakeIndices(Patterns.MaxFlips);
        _positions = arena.TakeIndices(Room);
        _problem.List.Room = Room;
        _problem.List.Columns = arena.TakeWords(Room);

        // The CRC is done with its buffers once it has given a stored list its columns.
        int end = arena.BytesUsed;
        _crc.Allocate(ref arena);
        arena.BytesUsed = end;
        _elimination.Allocate(ref arena);

        // A short list leaves the later columns free as well.
        arena.BytesUsed = end - ((Room - ShortList.MaxCount) * sizeof(ulong));
        _problem.List.Positions = arena.TakeIndices(ShortList.MaxCount + Kernel.ListSlack);
        _byWeight.Allocate(ref arena, Tier.Smallest);
    }

    /// <summary>Takes parameters that <see cref="CrcColumns.IsValid"/> accepts.</summary>
    public void Define(int width, ulong poly, ulong init, ulong xorOut, int options)
    {
        _crc.Define(width, poly, init, xorOut, options);
        _problem.Source.Borrow(_problem.List.Columns, width);
        _problem.ParityBits = _crc.ParityBits;
        _problem.LeastWeight = 1;
    }

    /// <summary>Takes settings that <see cref="Settings.SuitCrcRepair"/> accepts.</summary>
    public void Configure(ref Settings settings)
    {
        ulong budget = settings.MaxQueries != 0 ? settings.MaxQueries : QueryBudget.ForCrc(_crc.Width);
        _limits.Configure(ref settings, budget);
        _order = settings.Order;
        _flags = settings.Flags;
        _maskSize = settings.MaskSize != 0 ? settings.MaskSize : _crc.Width;
        _maskThreshold = settings.MaskThreshold;
    }

    /// <summary>So many bits are never flipped. Neither number may pass the longest frame.</summary>
    public void Protect(int start, int bits)
    {
        _protectedStart = start;
        _protectedBits = bits;
    }

    /// <summary>Decodes hard bits. The mask is read only if that is the evidence, which may not be soft.</summary>
    public void Decode(Bytes frame, int length, Evidence evidence, Bytes mask, ref Outcome outcome)
    {
        if (NeedsRepair(frame, length, ref outcome))
        {
            _rule.Evidence = _order == Order.Grand ? Evidence.None : evidence;
            _rule.Mask = mask;
            RepairByWeight(frame, _rule.List(_positions, Room), ref outcome);
        }
    }

    // Either sets the outcome of a clean frame, or poses the problem.
    private bool NeedsRepair(Bytes frame, int length, ref Outcome outcome)
    {
        _problem.Syndrome = _crc.Syndrome(frame, length);
        if (_problem.Syndrome == 0)
        {
            Bits.ClearPadding(frame, length);
            outcome.Set(Status.Clean, 1);
            return false;
        }

        _rule.Length = length;
        _rule.Field.Set(_protectedStart, _protectedBits, length);
        _rule.Strongest = ListRule.NoKey;
        _rule.WeakestFirst = false;
        return true;
    }

    private void RepairByWeight(Bytes frame, int count, ref Outcome outcome)
    {
        LinkByWeight();
        if (!Begin(count, ref outcome))
        {
            return;
        }

        GatherColumns(0, count > Room ? 0 : count);
        _problem.List.Gathered = true;
        for (int index = 0; count <= ShortList.MaxCount && index < count; index++)
        {
            _problem.List.Positions[index] = (ushort)index;
        }

        if (Conclude(_byWeight.Search(ref _problem, ref _elimination), ref outcome))
        {
            for (int slot = 0; slot < _problem.Find.Weight; slot++)
            {
                Bits.Flip(frame, _positions[count > Room ? slot : _problem.Find.Pattern[slot]]);
            }

            Deliver(frame, ref outcome);
        }
    }

    // False if the frame is skipped.
    private bool Begin(int count, ref Outcome outcome)
    {
        _problem.List.Reset(count);
        _problem.Meter.Start(_limits.MaxSteps);
        if (count > Room)
        {
            _crc.PrepareMatches();
        }

        return _limits.Begin(ref _problem, count, 1, ref outcome);
    }

    // True if the find is the repair.
    private bool Conclude(SearchEnd end, ref Outcome outcome)
    {
        Limits.Conclude(ref _problem, end, 1, ref outcome);
        outcome.Steps = _limits.MaxSteps - _problem.Meter.StepsLeft;
        return outcome.Status == Status.Corrected;
    }

    private readonly void Deliver(Bytes frame, ref Outcome outcome)
    {
        Bits.ClearPadding(frame, _crc.Length);
        outcome.Flips = (ushort)_problem.Find.Weight;
        outcome.Flags = (byte)(CleanCopy.IsSilent(frame, 0, _crc.Length) ? Outcome.AllZero : 0);
    }
}
