namespace Srgrand.Core;

/// <summary>
/// A field, such as an address, that a repair must give one of a list of values. Clean frames are not checked,
/// since they are how a receiver learns new values.
/// </summary>
internal unsafe struct KnownField
{
    public const int MaxWidth = 32;

    /// <summary>The first position of the field, which is its highest bit.</summary>
    public int Start;

    /// <summary>Zero when there is no such field.</summary>
    public int Width;

    /// <summary>The caller's list, in any order.</summary>
    public Halves Values;

    public int Count;

    public readonly bool Admits(Bytes frame, int length)
    {
        if (Start > length - Width)
        {
            return false;
        }

        uint value = 0;
        for (int position = Start; position < Start + Width; position++)
        {
            value = (value << 1) | (Bits.IsSet(frame, position) ? 1U : 0U);
        }

        int index = 0;
        while (index < Count && Values[index] != value)
        {
            index++;
        }

        return index < Count;
    }
}
