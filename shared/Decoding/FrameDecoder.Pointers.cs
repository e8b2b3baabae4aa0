// Most frames of a batch are clean, but which ones is unpredictable, and a large processor loses more time on that
// branch than on the syndrome. So a batch is screened in blocks: first all the syndromes, with no branch, and then the
// repairs. The results are those of one call a frame.
using System.Runtime.CompilerServices;
using Srgrand.Core.Codes;
using Srgrand.Core.Frames;

namespace Srgrand.Core.Decoding;

// What only a home with pointers can ask for.
internal unsafe partial struct FrameDecoder
{
    private const int FewestScreened = 4;

    public readonly bool HasEveryOrder => _repairer.HasEveryOrder;

    /// <summary>Must be called before any frame whose settings need every order.</summary>
    [MethodImpl(Kernel.InlineAlways)]
    public void LinkEveryOrder() => _repairer.LinkEveryOrder();

    [MethodImpl(Kernel.InlineAlways)]
    public readonly bool Reads(Words table) => table == _code.Table;

    /// <summary>
    /// Turns soft bytes, which are unsigned if the format says so, into values for <see cref="DecodeSoft"/>. They lie
    /// in the list's lent positions, which no frame needs until its values have been read.
    /// </summary>
    [MethodImpl(Kernel.InlineAlways)]
    public Shorts Widen(sbyte* soft)
    {
        Shorts widened = (Shorts)_problem.List.LendPositions();
        int kept = (_softFormat & SoftFormat.Unsigned) != 0 ? 0xFF : -1;
        for (int position = 0, length = _code.Length; position < length; position++)
        {
            widened[position] = (short)(soft[position] & kept);
        }

        return widened;
    }

    /// <summary>Decodes frames that lie end to end, and returns the number delivered.</summary>
    public int DecodeBatch(ref Batch batch)
    {
        if (_tables.CanScreen(ref _code) && !_drafts && !_repairer.WantsConfidence && batch.Count >= FewestScreened
            && (batch.Evidence != Evidence.Soft || _softFormat == SoftFormat.Plain))
        {
            return DecodeScreened(ref batch);
        }

        int delivered = 0;
        for (int index = 0; index < batch.Count; index++)
        {
            Bytes frame = batch.FrameAt(index, _code.FrameBytes);
            Outcome* outcome = batch.OutcomeAt(index);
            if (batch.Evidence == Evidence.Soft)
            {
                DecodeSoft(batch.SoftAt(index, _code.Length), frame, ref *outcome);
            }
            else
            {
                Decode(frame, batch.Evidence, batch.MaskAt(index, _code.FrameBytes), ref *outcome);
            }

            delivered += outcome->Status <= Status.Corrected ? 1 : 0;
        }

        return delivered;
    }

    private int DecodeScreened(ref Batch batch)
    {
        int length = _code.Length;
        int size = _code.FrameBytes;
        int delivered = batch.Count;
        uint* syndromes = stackalloc uint[SyndromeTables.BlockFrames];
        for (int first = 0, end; first < batch.Count; first = end)
        {
            end = batch.Count - first < SyndromeTables.BlockFrames ? batch.Count : first + SyndromeTables.BlockFrames;
            for (int index = first; batch.Evidence == Evidence.Soft && index < end; index++)
            {
                Kernel.PackSigns(batch.SoftAt(index, length), length, batch.FrameAt(index, size));
            }

            batch.MarkClean(first, end);
            ulong damaged = _tables.Screen(ref _code, batch.FrameAt(first, size), end - first, syndromes);
            damaged = RepairLightFrames(ref batch, first, syndromes, damaged);
            delivered -= RepairBlock(ref batch, first, damaged, syndromes);
        }

        return delivered;
    }
}
