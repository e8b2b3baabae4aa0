namespace Srgrand.Core;

/// <summary>Bits that the caller knows, counted from the start of the frame. They take their known values and are never guessed.</summary>
internal unsafe struct Pins
{
    public bool Active;

    private Bytes _mask;
    private Bytes _values;
    private int _capacity;

    public void Allocate(ref Arena arena, int maxLength)
    {
        _capacity = Bits.BytesFor(maxLength);
        _mask = arena.TakeBytes(_capacity);
        _values = arena.TakeBytes(_capacity);
    }

    /// <summary>Copies the pins for the first bytes of a frame; none removes them all. False if they are longer than any frame.</summary>
    public bool Set(Bytes mask, Bytes values, int byteCount)
    {
        if (byteCount < 0 || byteCount > _capacity)
        {
            return false;
        }

        Active = false;
        for (int i = 0; i < _capacity; i++)
        {
            _mask[i] = i < byteCount ? mask[i] : (byte)0;
            _values[i] = i < byteCount ? (byte)(values[i] & mask[i]) : (byte)0;
            Active |= _mask[i] != 0;
        }

        return true;
    }

    public readonly bool Holds(int position) => Active && Bits.IsSet(_mask, position);

    /// <summary>Gives the pinned bits their values.</summary>
    public readonly void Impose(Bytes frame, int length)
    {
        for (int i = Active ? Bits.BytesFor(length) - 1 : -1; i >= 0; i--)
        {
            frame[i] = (byte)((frame[i] & ~_mask[i]) | _values[i]);
        }

        Bits.ClearPadding(frame, length);
    }
}
