using Srgrand.Core.Arithmetic;
using Srgrand.Core.Frames;

namespace Srgrand;

/// <summary>
/// Makes what a <see cref="Decoder"/> takes out of 2 to 8 copies of a frame, or out of flags on its bytes or nibbles,
/// without allocating. Lengths are in bits, and arrays may be longer than needed. A copy that is a codeword, other than
/// all zeros, is taken whole unless the combination is one too. With fewer than 8 checks that is done only between two
/// hard copies, and it does not follow <see cref="Decoder.Rekey"/>.
/// </summary>
public static class Combiner
{
    /// <summary>
    /// Puts each bit to the vote, and masks the close ones. The copies lie end to end, and each starts a byte. A tie
    /// goes to the first copy that is not all zeros.
    /// </summary>
    /// <exception cref="ArgumentException">A number is wrong, or an array is short or given twice.</exception>
    public static void Combine(BlockCode code, byte[] copies, int copyCount, byte[] frame, byte[] mask, int length)
    {
        CheckLength(code, length);
        Checks.Copies(copies, copyCount, frame, mask, Bits.BytesFor(length));
        HardCopies.Combine(ref code.View, copies, copyCount, length, frame, mask);
    }

    /// <summary>
    /// Adds up copies of soft values, which lie end to end and follow the convention in the decoder's options. A sum is
    /// clipped to ±32767, or to the range of unsigned values.
    /// </summary>
    /// <exception cref="ArgumentException">A number is wrong, or an array is short or given twice.</exception>
    public static void CombineSoft(
        BlockCode code, short[] copies, int copyCount, short[] soft, int length, DecoderOptions? options = null)
    {
        CheckLength(code, length);
        Checks.CopyCount(copyCount);
        if (copies is null || copies.Length < copyCount * length)
        {
            throw BadArgument.Short(nameof(copies), copies, copyCount * length);
        }

        Checks.Soft(soft, length);
        if (soft == copies)
        {
            throw BadArgument.Shared(nameof(soft), nameof(copies));
        }

        int format = options is null ? SoftFormat.Plain
            : (options.LowBitFirst ? SoftFormat.LowBitFirst : 0)
                | (options.PositiveIsOne ? SoftFormat.PositiveIsOne : 0)
                | (options.ByteSoftBits ? SoftFormat.Unsigned : 0);
        SoftCopies.Combine(ref code.View, copies, copyCount, length, format, soft);
    }

    /// <summary>
    /// Masks every bit of each symbol, of 8 or 4 bits, whose flag is not 0. The flags are in the order sent, so on a
    /// link that sends each byte's low bit first, the low nibble's comes first.
    /// </summary>
    /// <exception cref="ArgumentException">A size is wrong, or an array is short or given twice.</exception>
    public static void MaskFromFlags(byte[] flags, int symbolBits, bool lowBitFirst, byte[] mask, int length)
    {
        if (!SymbolFlags.IsSymbolSize(symbolBits))
        {
            throw BadArgument.Because(nameof(symbolBits), "must be 8 or 4");
        }

        if (length < 1)
        {
            throw BadArgument.OutOfRange(nameof(length), length, 1, int.MaxValue);
        }

        Checks.Mask(mask, ((length - 1) >> 3) + 1);
        int count = SymbolFlags.CountFor(length, symbolBits);
        if (flags is null || flags.Length < count)
        {
            throw BadArgument.Short(nameof(flags), flags, count);
        }

        if (mask == flags)
        {
            throw BadArgument.Shared(nameof(mask), nameof(flags));
        }

        SymbolFlags.ToMask(flags, symbolBits, lowBitFirst, length, mask);
    }

    private static void CheckLength(BlockCode code, int length)
    {
        if (code is null)
        {
            throw BadArgument.Null(nameof(code));
        }

        if (!CleanCopy.HasLength(ref code.View, length))
        {
            throw BadArgument.NoSuchLength(nameof(length), length, code.View.FullLength, code.View.Flags);
        }
    }
}
