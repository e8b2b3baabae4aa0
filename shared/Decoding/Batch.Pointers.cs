using System.Runtime.CompilerServices;
using Srgrand.Core.Frames;

namespace Srgrand.Core.Decoding;

/// <summary>Frames of one length that lie end to end, as do their masks or soft values, and their outcomes.</summary>
internal unsafe struct Batch
{
    public int Count;
    public Evidence Evidence;
    public Bytes Frames;

    /// <summary>Read only if they are the evidence.</summary>
    public Bytes Masks;

    /// <summary>Read only if they are the evidence.</summary>
    public Shorts Soft;

    public Outcome* Outcomes;

    /// <summary>False if there is room for just one outcome, which each frame overwrites.</summary>
    public bool KeepsOutcomes;

    [MethodImpl(Kernel.InlineAlways)]
    public readonly Bytes FrameAt(int index, int size) => Frames + ((nuint)(uint)index * (uint)size);

    [MethodImpl(Kernel.InlineAlways)]
    public readonly Bytes MaskAt(int index, int size) =>
        Evidence == Evidence.Mask ? Masks + ((nuint)(uint)index * (uint)size) : null;

    [MethodImpl(Kernel.InlineAlways)]
    public readonly Shorts SoftAt(int index, int length) => Soft + ((nuint)(uint)index * (uint)length);

    [MethodImpl(Kernel.InlineAlways)]
    public readonly Outcome* OutcomeAt(int index) => KeepsOutcomes ? Outcomes + (uint)index : Outcomes;

    [MethodImpl(Kernel.InlineAlways)]
    public readonly void MarkClean(int first, int end)
    {
        if (!KeepsOutcomes)
        {
            return;
        }

        for (Outcome* outcome = Outcomes + (uint)first, past = Outcomes + (uint)end; outcome < past; outcome++)
        {
            *outcome = default;
            outcome->Queries = 1;
        }
    }
}
