using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>Turns what came with a frame into the list of masked positions. Pinned positions are left out.</summary>
internal static unsafe class Listing
{
    [MethodImpl(Kernels.Inline)]
    public static void ListMask(ref FrameDecoder decoder)
    {
        ref PositionList list = ref decoder.Search.List;
        int length = decoder.Search.Code.Length;
        if (decoder.Evidence == Evidence.None || decoder.Settings.Order == Order.Grand)
        {
            list.ListEveryPosition(length);
        }
        else if (decoder.Evidence == Evidence.Mask)
        {
            list.Reset(Kernels.ListSetBits(decoder.Mask, length, list.Positions));
        }
        else if ((decoder.Settings.Flags & Settings.MaskOnly) != 0)
        {
            MarkWeakest(ref decoder);
            list.Reset(Kernels.ListSetBits(decoder.Marks, length, list.Positions));
        }
        else
        {
            ListWeakest(ref decoder, SoftMaskSize(ref decoder));
        }

        if (decoder.Pins.Active)
        {
            DropPinned(ref list, ref decoder.Pins);
        }
    }

    /// <summary>Lists so many positions of a soft frame, weakest first.</summary>
    public static void ListWeakest(ref FrameDecoder decoder, int count)
    {
        for (int rank = 0; rank < count; rank++)
        {
            decoder.Search.List.Positions[rank] = (ushort)(decoder.Reliability.Weakest(rank) & Reliability.PositionMask);
        }

        decoder.Search.List.Reset(count);
    }

    /// <summary>Writes a soft frame's mask to <see cref="FrameDecoder.Marks"/>.</summary>
    public static void MarkWeakest(ref FrameDecoder decoder)
    {
        Bits.Clear(decoder.Marks, decoder.Search.Code.Length);
        for (int rank = SoftMaskSize(ref decoder) - 1; rank >= 0; rank--)
        {
            Bits.Flip(decoder.Marks, decoder.Reliability.Weakest(rank) & Reliability.PositionMask);
        }
    }

    /// <summary>How many of the weakest symbols are always masked: n − k, or all for a codebook that has no checks.</summary>
    public static int LeastMaskSize(ref FrameDecoder decoder, int symbolBits) =>
        decoder.Settings.MaskSize != 0 ? decoder.Settings.MaskSize
        : decoder.Search.Code.Checks == 0 ? CodeTable.MaxLength
        : (decoder.Search.Code.Checks + symbolBits - 1) / symbolBits;

    private static int SoftMaskSize(ref FrameDecoder decoder)
    {
        int size = LeastMaskSize(ref decoder, 1);
        int below = decoder.Settings.MaskThreshold == 0 ? 0 : decoder.Reliability.CountBelow(decoder.Settings.MaskThreshold);
        size = below > size ? below : size;
        return size < decoder.Reliability.Count ? size : decoder.Reliability.Count;
    }

    private static void DropPinned(ref PositionList list, ref Pins pins)
    {
        int kept = 0;
        for (int index = 0; index < list.Count; index++)
        {
            if (!pins.Holds(list.Positions[index]))
            {
                list.Positions[kept++] = list.Positions[index];
            }
        }

        list.Reset(kept);
    }
}
