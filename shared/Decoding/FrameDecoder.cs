// A frame's way through the decoder. Its syndrome is worked out, and if that is zero the frame is clean. Otherwise the
// repairer looks for the first pattern of flips that explains the syndrome. Only when one has passed the veto, the
// budget and the test of confidence is the frame changed, and Deliver is the only place that reports a repair.
using System.Runtime.CompilerServices;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Frames;
using Srgrand.Core.Orders.Srgrand;
using Srgrand.Core.Search;

namespace Srgrand.Core.Decoding;

/// <summary>
/// The decoder and all its mutable state. Call <see cref="Allocate"/>, <see cref="Bind"/> and <see cref="Configure"/>
/// first. Frames are repaired in place, and a failure changes nothing.
/// </summary>
internal unsafe partial struct FrameDecoder
{
    private Code _code;
    private SyndromeTables _tables;

    // Whether frames are worked on in the draft: they have pins to take, or a filter that must see zero padding.
    private bool _drafts;

    // Whether DirectLookup may serve a frame with no mask, and one with a mask.
    private bool _looksUpHard;
    private bool _looksUpMasked;

    // Whether the settings allow that, whatever the pins and the veto.
    private bool _mayLookUp;
    private bool _ignoresMask;
    private int _softFormat;
    private Bytes _draft;
    private Reception _reception;
    private Problem _problem;
    private Repairer _repairer;

    /// <summary>Decodes hard bits. The mask is read only if that is the evidence, which may not be soft.</summary>
    [MethodImpl(Kernel.InlineAlways)]
    public void Decode(Bytes frame, Evidence evidence, Bytes mask, ref Outcome outcome)
    {
        if (NeedsRepair(frame, ref outcome))
        {
            RepairBits(frame, evidence, mask, ref outcome);
        }
    }

    /// <summary>After a failure the frame holds the hard decisions. The values are read before any search.</summary>
    [MethodImpl(Kernel.Inline)]
    public void DecodeSoft(Shorts soft, Bytes frame, ref Outcome outcome)
    {
        if (_softFormat == SoftFormat.Plain)
        {
            Kernel.PackSigns(soft, _code.Length, frame);
        }
        else
        {
            SoftFormat.Read(soft, _code.Length, _softFormat, frame, _reception.Reliability.Keys);
        }

        if (NeedsRepair(frame, ref outcome))
        {
            RepairSoft(soft, frame, ref outcome);
        }
    }

    public void Encode(Bytes message, Bytes frame)
    {
        Encoder.Place(ref _code, message, frame);
        Encoder.Complete(ref _code, frame, _tables.AnySyndrome(ref _code, frame));
    }

    [MethodImpl(Kernel.InlineAlways)]
    public void ExtractMessage(Bytes frame, Bytes message) => Encoder.ExtractMessage(ref _code, frame, message);

    // Either sets the outcome of a clean frame, or poses the problem.
    [MethodImpl(Kernel.Inline)]
    private bool NeedsRepair(Bytes frame, ref Outcome outcome)
    {
        if (_drafts)
        {
            if (DraftNeedsRepair(frame))
            {
                return true;
            }
        }
        else
        {
            ulong syndrome = _tables.Syndrome(ref _code, frame);
            if (syndrome != 0)
            {
                _problem.Syndrome = syndrome;
                _problem.LeastWeight = 1;
                return true;
            }
        }

        Bits.ClearPadding(frame, _code.Length);
        outcome.Set(Status.Clean, 1);
        if (_repairer.WantsConfidence)
        {
            // Whoever asks how far to trust a frame is told of silence too.
            Deliver(frame, 0, ref outcome);
        }

        return false;
    }

    private bool DraftNeedsRepair(Bytes frame)
    {
        bool pinsChangedIt = _reception.Pins.Impose(frame, _draft, _code.Length);
        ulong syndrome = _tables.AnySyndrome(ref _code, _draft);
        _problem.Syndrome = syndrome;
        _problem.LeastWeight = syndrome == 0 && pinsChangedIt ? 0 : 1;
        return syndrome != 0 || pinsChangedIt || !_problem.Veto.PassesClean(_draft, _code.Length);
    }

    [MethodImpl(Kernel.InlineAlways)]
    private void RepairBits(Bytes frame, Evidence evidence, Bytes mask, ref Outcome outcome)
    {
        _reception.Evidence = evidence;
        _reception.Mask = mask;
        LookUpOrRepair(frame, ref outcome);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RepairByIndexes(Bytes frame, ref Outcome outcome) => DeliverOrRepair(
        frame, BeginsLookup() ? DirectLookup.Repair(ref _problem, ref _reception, frame) : 0, ref outcome);

    // Gives the problem its limits, if a lookup may serve the frame.
    [MethodImpl(Kernel.InlineAlways)]
    private bool BeginsLookup()
    {
        _problem.Meter.Budget = _repairer.Limits.MaxQueries;
        _problem.MaxWeight = _repairer.Limits.MaxWeight;
        return _reception.Evidence == Evidence.None ? _looksUpHard : _looksUpMasked;
    }

    // Follows a lookup that has flipped so many bits.
    [MethodImpl(Kernel.InlineAlways)]
    private void DeliverOrRepair(Bytes frame, int flips, ref Outcome outcome)
    {
        if (flips == 0)
        {
            Repair(frame, ref outcome);
            return;
        }

        outcome.Set(Status.Corrected, _problem.Meter.Queries);
        Deliver(frame, flips, ref outcome);
    }

    [MethodImpl(Kernel.InlineAlways)]
    private void RepairSoft(Shorts soft, Bytes frame, ref Outcome outcome)
    {
        if (_softFormat == SoftFormat.Plain)
        {
            if (Kernel.SpendsSpace && !_drafts
                && _repairer.RunWeakFlip(ref _problem, soft, frame, _code.Length, ref outcome))
            {
                if (outcome.Status == Status.Corrected)
                {
                    Deliver(frame, 1, ref outcome);
                }

                return;
            }

            Kernel.MakeKeys(soft, _code.Length, _reception.Reliability.Keys);
        }

        _reception.Reliability.Begin(_code.Length, ref _reception.Pins);
        _reception.Evidence = Evidence.Soft;
        Repair(frame, ref outcome);
    }

    private void Repair(Bytes frame, ref Outcome outcome)
    {
        Bytes target = _drafts ? _draft : frame;
        _problem.Veto.BeginFrame(target, _code.Length);
        _repairer.Run(ref _problem, ref _reception, ref outcome);
        if (outcome.Status == Status.Corrected)
        {
            _problem.List.Flip(_problem.Find.Pattern, _problem.Find.Weight, target);
            Deliver(frame, _drafts ? TakeDraft(frame) : _problem.Find.Weight, ref outcome);
        }
    }

    // Returns the number of bits that change.
    private readonly int TakeDraft(Bytes frame)
    {
        int flips = 0;
        Bits.ClearPadding(frame, _code.Length);
        for (int i = 0; i < _code.FrameBytes; i++)
        {
            flips += Kernel.PopCount((uint)(frame[i] ^ _draft[i]));
            frame[i] = _draft[i];
        }

        return flips;
    }

    [MethodImpl(Kernel.Inline)]
    private readonly void Deliver(Bytes frame, int flips, ref Outcome outcome)
    {
        outcome.Flips = (ushort)flips;
        Bits.ClearPadding(frame, _code.Length);
        for (int i = 0; i < _code.FrameBytes; i++)
        {
            if (frame[i] != 0)
            {
                return;
            }
        }

        outcome.Flags |= Outcome.AllZero;
    }
}
