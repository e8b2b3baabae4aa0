namespace Srgrand.Core;

/// <summary>Soft values in a convention other than the contract's.</summary>
internal static unsafe class SoftFormats
{
    /// <summary>Writes the hard decisions and the <see cref="Reliability"/> keys, for the <see cref="Settings.SoftFormat"/> flags.</summary>
    public static void Read(Shorts soft, int length, int flags, Bytes frame, Ints keys)
    {
        Bits.Clear(frame, length);
        for (int position = 0; position < length; position++)
        {
            int value = soft[(flags & Settings.LowBitFirst) != 0 ? Bits.Mirror(position, length) : position];
            if ((flags & Settings.Unsigned) != 0)
            {
                // Doubled, so that 127 and 128 are equally weak.
                value = value < 0 ? 255 : value > 255 ? -255 : 255 - (2 * value);
            }

            if ((flags & Settings.PositiveIsOne) != 0 ? value > 0 : value < 0)
            {
                Bits.Flip(frame, position);
            }

            keys[position] = ((value < 0 ? -value : value) << Reliability.PositionBits) | position;
        }
    }
}
