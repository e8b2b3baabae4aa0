// The paper's order never looks outside the mask, so a soft frame needs keys only for its weakest positions. Frames of
// one link are alike, and the limit that suited the last few will catch enough of them. When it does not, it is lifted
// for that frame. So the limit changes the time that a frame takes, and never its result.
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Frames;

namespace Srgrand.Core.Decoding;

internal partial struct FrameDecoder
{
    private const int AboveEveryMagnitude = SoftKey.MaxMagnitude + 1;
    private const int AboveEveryByte = 129;

    // In sixteenths, so that it can move by little. Zero before the first frame.
    private int _weakBelow;

    /// <summary>Whether the methods here may stand in for <see cref="DecodeSoft"/>.</summary>
    public readonly bool NeedsOnlyWeakest => _mayLookUp && !_ignoresMask && !_drafts && _softFormat == SoftFormat.Plain;

    /// <summary>Whether the one for bytes may too, which lists the mask itself and makes no keys.</summary>
    public readonly bool ListsBytes =>
        _reception.MaskThreshold == 0 && !_reception.MaskOnly && _reception.MaskSize <= Kernel.MostListed;

    public void DecodeWeakest(short[] soft, byte[] frame, ref Outcome outcome)
    {
        Kernel.PackSigns(soft, _code.Length, frame);
        if (NeedsRepair(frame, ref outcome))
        {
            int[] keys = _reception.Reliability.Keys;
            int count = Kernel.MakeKeysBelow(WeakLimit(AboveEveryMagnitude), soft, _code.Length, keys);
            count = Suffices(count) ? count : Kernel.MakeKeysBelow(AboveEveryMagnitude, soft, _code.Length, keys);
            RepairWeakest(count, frame, ref outcome);
        }
    }

    /// <summary>The same for signed bytes. Seven more bytes of any value must follow them.</summary>
    public void DecodeWeakest(byte[] soft, int at, byte[] frame, ref Outcome outcome)
    {
        ulong[] words = _problem.List.LendColumns();
        Kernel.PackSigns(soft, at, _code.Length, words, frame);
        if (NeedsRepair(frame, ref outcome))
        {
            ushort[] positions = _problem.List.Positions;
            int length = _code.Length;
            if (!Suffices(Kernel.DealBelow(WeakLimit(AboveEveryByte), words, length, positions)))
            {
                Kernel.DealBelow(AboveEveryByte, words, length, positions);
            }

            int wanted = _reception.MaskSize < length ? _reception.MaskSize : length;
            Kernel.ListDealt(wanted, positions);
            _reception.IsListed = true;
            RepairWeakest(wanted, frame, ref outcome);
            _reception.IsListed = false;
        }
    }

    private int WeakLimit(int highest)
    {
        if (_weakBelow == 0 || _weakBelow > highest << 4)
        {
            _weakBelow = highest << 4;
        }

        int limit = (_weakBelow + 15) >> 4;
        return limit < _reception.MaskThreshold ? _reception.MaskThreshold : limit;
    }

    // Also steers the limit towards catching half as many again as the mask takes, by a fraction of itself at a time.
    private bool Suffices(int count)
    {
        int length = _code.Length;
        int wanted = _reception.MaskSize < length ? _reception.MaskSize : length;
        int change = ((_weakBelow >> 2) + 1) * (wanted + (wanted >> 1) - count) / length;
        _weakBelow += count < wanted ? change + 1 : change;
        return count >= wanted;
    }

    private void RepairWeakest(int count, byte[] frame, ref Outcome outcome)
    {
        _reception.Reliability.Begin(count, ref _reception.Pins);
        _reception.Evidence = Evidence.Soft;
        Repair(frame, ref outcome);
    }
}
