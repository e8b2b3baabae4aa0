namespace Srgrand.Core;

/// <summary>The lists that the graded, burst and symbol orders search.</summary>
internal static unsafe class OrderListing
{
    public const int DefaultMaskedCost = 1;
    public const int DefaultUnmaskedCost = 3;

    /// <summary>Lists class after class, each by position, fills in the slots of <see cref="GradedOrder"/>, and returns the number of classes.</summary>
    public static int ListClasses(ref FrameDecoder decoder)
    {
        ref Settings settings = ref decoder.Settings;
        Ints slots = decoder.Search.Slots;
        bool byThreshold = decoder.Evidence == Evidence.Soft && settings.ClassThresholdsLow != 0;
        int given = settings.ClassCount();
        int classCount = byThreshold ? given : 2;
        if (!byThreshold)
        {
            UseMask(ref decoder);
        }

        int count = 0;
        for (int grade = 0; grade < classCount; grade++)
        {
            slots[GradedOrder.StartsAt + grade] = count;
            slots[GradedOrder.CostsAt + grade] = given == 0
                ? (grade == 0 ? DefaultMaskedCost : DefaultUnmaskedCost)
                : settings.ClassCost(grade == classCount - 1 ? given - 1 : grade);
            count = byThreshold ? AppendClass(ref decoder, count, grade, classCount) : AppendSide(ref decoder, count, grade == 0, false);
        }

        slots[GradedOrder.StartsAt + classCount] = count;
        decoder.Search.List.Reset(count);
        return classCount;
    }

    /// <summary>Lists the masked positions of a hard frame and then the rest, and returns the number masked.</summary>
    public static int ListBothSides(ref FrameDecoder decoder)
    {
        int masked = AppendSide(ref decoder, 0, true, false);
        decoder.Search.List.Reset(AppendSide(ref decoder, masked, false, false));
        return masked;
    }

    /// <summary>Lists the mask in the order in which its bits were sent.</summary>
    public static void ListAsSent(ref FrameDecoder decoder)
    {
        UseMask(ref decoder);
        decoder.Search.List.Reset(AppendSide(ref decoder, 0, true, (decoder.Settings.Flags & Settings.LowBitFirst) != 0));
    }

    /// <summary>Lists all the bits of each symbol that has a masked bit. A symbol is as weak as its weakest bit.</summary>
    public static void ListSymbols(ref FrameDecoder decoder)
    {
        int symbolBits = decoder.Search.Code.SymbolBits;
        bool everySymbol = decoder.Evidence == Evidence.None || decoder.Settings.Order == Order.Grand;
        int count = 0;
        if (!everySymbol && decoder.Evidence == Evidence.Soft)
        {
            count = ListWeakestSymbols(ref decoder);
            if ((decoder.Settings.Flags & Settings.MaskOnly) == 0)
            {
                decoder.Search.List.Reset(count);
                return;
            }

            decoder.Mask = decoder.Marks;
            count = 0;
        }

        for (int first = 0; first < decoder.Search.Code.Length; first += symbolBits)
        {
            bool masked = false;
            for (int position = first; position < first + symbolBits; position++)
            {
                masked |= !decoder.Pins.Holds(position) && (everySymbol || Bits.IsSet(decoder.Mask, position));
            }

            count = masked ? AppendSymbol(ref decoder, count, first) : count;
        }

        decoder.Search.List.Reset(count);
    }

    private static void UseMask(ref FrameDecoder decoder)
    {
        if (decoder.Evidence == Evidence.Soft)
        {
            Listing.MarkWeakest(ref decoder);
            decoder.Mask = decoder.Marks;
        }
    }

    private static int AppendSide(ref FrameDecoder decoder, int count, bool masked, bool lowBitFirst)
    {
        int length = decoder.Search.Code.Length;
        for (int sent = 0; sent < length; sent++)
        {
            int position = lowBitFirst ? Bits.Mirror(sent, length) : sent;
            if ((decoder.Evidence == Evidence.None || Bits.IsSet(decoder.Mask, position)) == masked && !decoder.Pins.Holds(position))
            {
                decoder.Search.List.Positions[count++] = (ushort)position;
            }
        }

        return count;
    }

    private static int AppendClass(ref FrameDecoder decoder, int count, int grade, int classCount)
    {
        int least = grade == 0 ? 0 : decoder.Settings.ClassThreshold(grade - 1) << Reliability.PositionBits;
        int limit = grade == classCount - 1 ? int.MaxValue : decoder.Settings.ClassThreshold(grade) << Reliability.PositionBits;
        for (int i = 0; i < decoder.Reliability.Count; i++)
        {
            int key = decoder.Reliability.Keys[i];
            if (key >= least && key < limit)
            {
                decoder.Search.List.Positions[count++] = (ushort)(key & Reliability.PositionMask);
            }
        }

        return count;
    }

    // Marks the bit that brought each symbol in.
    private static int ListWeakestSymbols(ref FrameDecoder decoder)
    {
        int symbolBits = decoder.Search.Code.SymbolBits;
        int wanted = Listing.LeastMaskSize(ref decoder, symbolBits);
        int count = 0;
        Bits.Clear(decoder.Marks, decoder.Search.Code.Length);
        for (int rank = 0; rank < decoder.Reliability.Count; rank++)
        {
            int key = decoder.Reliability.Weakest(rank);
            if (wanted <= 0 && key >> Reliability.PositionBits >= decoder.Settings.MaskThreshold)
            {
                break;
            }

            int first = (key & Reliability.PositionMask) / symbolBits * symbolBits;
            bool listed = false;
            for (int position = first; position < first + symbolBits; position++)
            {
                listed |= Bits.IsSet(decoder.Marks, position);
            }

            if (!listed)
            {
                Bits.Flip(decoder.Marks, key & Reliability.PositionMask);
                count = AppendSymbol(ref decoder, count, first);
                wanted--;
            }
        }

        return count;
    }

    private static int AppendSymbol(ref FrameDecoder decoder, int count, int first)
    {
        for (int bit = 0; bit < decoder.Search.Code.SymbolBits; bit++)
        {
            decoder.Search.List.Positions[count++] = (ushort)(first + bit);
        }

        return count;
    }
}
