using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>What came with a frame.</summary>
internal enum Evidence
{
    None,
    Mask,
    Soft,
}

/// <summary>
/// The decoder and all its mutable state. Call <see cref="Allocate"/> once, <see cref="Bind"/> for each code, and
/// <see cref="Configure"/> after changing the settings. Frames are repaired in place, and a failure changes nothing.
/// </summary>
internal unsafe struct FrameDecoder
{
    public Search Search;
    public SyndromeTables Tables;
    public Outcome Outcome;
    public Settings Settings;
    public Pins Pins;
    public Reliability Reliability;
    public Elimination Elimination;
    public ShortList ShortList;
    public Confidence Confidence;
    public LogisticSolver LogisticSolver;
    public Strategy Strategy;

    public Evidence Evidence;

    /// <summary>The current frame's mask, where it has one.</summary>
    public Bytes Mask;

    /// <summary>Room for a mask made from soft values.</summary>
    public Bytes Marks;

    /// <summary>The budget before any rule that depends on the frame.</summary>
    public ulong MaxQueries;

    /// <summary>Whether the code or the settings need <see cref="ExtendedRepair"/>.</summary>
    public bool Extended;

    // Whether the settings leave the lightest patterns to DirectLookup.
    private bool _direct;

    // The frame with its pins imposed, which is also where a filter sees candidates.
    private Bytes _draft;
    private int _maxLength;
    private int _maxChecks;
    private int _tier;

    /// <summary>Takes every buffer for codes up to this size. It touches none of them, so the arena may be measuring.</summary>
    public void Allocate(ref Arena arena, int maxLength, int maxChecks, int tier)
    {
        _maxLength = maxLength;
        _maxChecks = maxChecks;
        _tier = tier;
        Search.Allocate(ref arena, maxLength, tier);
        Tables.Allocate(ref arena, maxLength, maxChecks, tier);
        Reliability.Allocate(ref arena, maxLength);
        Confidence.Allocate(ref arena, tier == Tier.Smallest ? 0 : maxLength);
        Elimination.Allocate(ref arena);
        if (Kernels.SpendsSpace)
        {
            ShortList.AllocateRanks(ref arena, tier);
            LogisticSolver.Allocate(ref arena, tier);
        }

        ShortList.Allocate(ref arena);
        Pins.Allocate(ref arena, maxLength);
        Marks = arena.TakeBytes(Bits.BytesFor(maxLength));
        _draft = arena.TakeBytes(Bits.BytesFor(maxLength));
    }

    /// <summary>Switches to a code, whose table must outlive its use. After false (a bad table, or too large a code), bind another before decoding.</summary>
    public bool Bind(Words table, int size)
    {
        if (!Search.Code.Open(table, size) || Search.Code.FullLength > _maxLength || Search.Code.Checks > _maxChecks)
        {
            return false;
        }

        Tables.Fill(ref Search.Code);
        ColumnIndex.Fill(ref Search.ByColumn, ref Search.Code);
        PairIndex.Fill(ref Search.ByPair, ref Search.Code);
        if (Kernels.SpendsSpace)
        {
            ShortList.FillRanks();
            LogisticSolver.Counts.Fill();
        }

        Search.List.Reset(0);
        Configure();
        return true;
    }

    /// <summary>Whether these settings are valid, and this workspace has room for them.</summary>
    public readonly bool Supports(ref Settings settings) => settings.AreValid() && (_tier != Tier.Smallest || !settings.WantsConfidence());

    /// <summary>Puts <see cref="Settings"/>, which this decoder must support, into effect.</summary>
    public void Configure()
    {
        MaxQueries = Settings.MaxQueries != 0 ? Settings.MaxQueries : QueryBudget.Default(ref Search.Code);
        Extended = Settings.Order > Order.Grand || Search.Code.SymbolBits > 1 || Settings.WantsConfidence();
        _direct = !Extended && Settings.MaxMaskSize == 0 && Settings.QueryRate == 0;
    }

    /// <summary>Overwrites the bound table, for which <see cref="RandomCode.CanRedraw"/> must hold, with one frame's code.</summary>
    public void Redraw(Halves keyedStream, ulong frameCounter)
    {
        RandomCode.Redraw(ref Search.Code, keyedStream, frameCounter);

        // The larger tables would take longer to fill than they could save on one frame.
        Tables.GroupBits = 0;
        Search.ByPair.Usable = false;
        ColumnIndex.Fill(ref Search.ByColumn, ref Search.Code);
        Search.List.Reset(0);
    }

    public readonly bool IsForced() => Hooks.CanForceStrategy && Strategy != Strategy.Cheapest;

    public void Encode(Bytes message, Bytes frame)
    {
        Encoder.Place(ref Search.Code, message, frame);
        Encoder.Complete(ref Search.Code, frame, Tables.AnySyndrome(ref Search.Code, frame));
    }

    public void DecodeHard(Bytes frame) => Decode(frame, Mask, Evidence.None);

    public void DecodeMasked(Bytes frame, Bytes mask) => Decode(frame, mask, Evidence.Mask);

    /// <summary>Either of the two. Without evidence, the mask is not read.</summary>
    [MethodImpl(Kernels.InlineAlways)]
    public void Decode(Bytes frame, Bytes mask, Evidence evidence)
    {
        if (NeedsRepair(frame))
        {
            RepairBits(frame, mask, evidence);
        }
    }

    /// <summary>After a failure the frame holds the hard decisions. The soft values are not read once the search has begun.</summary>
    [MethodImpl(Kernels.InlineAlways)]
    public void DecodeSoft(Shorts soft, Bytes frame)
    {
        if ((Settings.Flags & Settings.SoftFormat) == 0)
        {
            Kernels.PackSigns(soft, Search.Code.Length, frame);
        }
        else
        {
            SoftFormats.Read(soft, Search.Code.Length, Settings.Flags, frame, Reliability.Keys);
        }

        if (NeedsRepair(frame))
        {
            RepairSoft(soft, frame);
        }
    }

    /// <summary>Whether a frame is clean just when its byte tables, 32 bits wide, sum to the offset.</summary>
    public readonly bool IsPlain() => !Pins.Active && !Search.Filtered && Tables.GroupBits == 8 && Search.Code.Checks <= 32;

    /// <summary>The second half of decoding, once the search has the frame and a syndrome to explain.</summary>
    public void RepairBits(Bytes frame, Bytes mask, Evidence evidence)
    {
        Mask = mask;
        Evidence = evidence;
        Search.LeastWeight = 1;
        if (_direct && Search.ByColumn.Usable && !IsForced() && !Pins.Active && !Search.Filtered && Search.Field.Width == 0
            && (Settings.Order == Order.Srgrand || evidence == Evidence.None) && DirectLookup.Repair(ref this, frame))
        {
            Finish(frame);
        }
        else
        {
            Repair(frame);
        }
    }

    /// <summary>The same for soft values.</summary>
    [MethodImpl(Kernels.InlineAlways)]
    public void RepairSoft(Shorts soft, Bytes frame)
    {
        if ((Settings.Flags & Settings.SoftFormat) == 0)
        {
            Kernels.MakeKeys(soft, Search.Code.Length, Reliability.Keys);
        }

        Reliability.Begin(Search.Code.Length, ref Pins);
        Evidence = Evidence.Soft;
        Search.LeastWeight = 1;
        Repair(frame);
    }

    [MethodImpl(Kernels.Inline)]
    private bool NeedsRepair(Bytes frame)
    {
        if (Pins.Active || Search.Filtered)
        {
            return DraftNeedsRepair(frame);
        }

        ulong syndrome = Tables.Syndrome(ref Search.Code, frame);
        if (syndrome != 0)
        {
            Search.Syndrome = syndrome;
            Search.Frame = frame;
            return true;
        }

        Bits.ClearPadding(frame, Search.Code.Length);
        Outcome.Set(Status.Clean, 1);
        return false;
    }

    private bool DraftNeedsRepair(Bytes frame)
    {
        int length = Search.Code.Length;
        Bits.Copy(frame, _draft, length);
        Pins.Impose(_draft, length);
        Search.Frame = _draft;
        Search.Syndrome = Tables.AnySyndrome(ref Search.Code, _draft);
        if (Search.Syndrome != 0 || (Search.Filtered && !Search.Hooks.Accepts(_draft, length, 0)))
        {
            return true;
        }

        Outcome.Set(Status.Clean, 1);
        Search.FoundWeight = 0;
        Deliver(frame);
        return false;
    }

    private void Repair(Bytes frame)
    {
        ulong maxSteps = Settings.MaxSteps != 0 ? Settings.MaxSteps : Counting.Saturated;
        Search.StepsLeft = maxSteps;
        if (Extended)
        {
            Hooks.RepairExtended(ref this);
        }
        else
        {
            Listing.ListMask(ref this);
            if (Limits.Begin(ref this, Search.List.Count, 1))
            {
                Limits.Conclude(ref this, WeightSearch.Run(ref this), 1);
            }
        }

        Outcome.Steps = maxSteps - Search.StepsLeft;
        if (Outcome.Status == Status.Corrected)
        {
            Deliver(frame);
        }
    }

    [MethodImpl(Kernels.Inline)]
    private void Deliver(Bytes frame)
    {
        Search.Apply(Search.Found, Search.FoundWeight);
        Outcome.Flips = Pins.Active || Search.Filtered ? TakeDraft(frame) : Search.FoundWeight;
        if (Outcome.Flips != 0)
        {
            Outcome.Status = Status.Corrected;
            Finish(frame);
        }
    }

    // Returns the number of bits that change.
    private readonly int TakeDraft(Bytes frame)
    {
        int flips = 0;
        Bits.ClearPadding(frame, Search.Code.Length);
        for (int i = 0; i < Search.Code.FrameBytes; i++)
        {
            flips += Kernels.PopCount((uint)(frame[i] ^ _draft[i]));
            frame[i] = _draft[i];
        }

        return flips;
    }

    [MethodImpl(Kernels.Inline)]
    private void Finish(Bytes frame)
    {
        Bits.ClearPadding(frame, Search.Code.Length);
        for (int i = 0; i < Search.Code.FrameBytes; i++)
        {
            if (frame[i] != 0)
            {
                return;
            }
        }

        Outcome.Flags |= Outcome.AllZero;
    }
}
