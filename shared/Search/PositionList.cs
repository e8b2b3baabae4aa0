using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>The positions that a search may flip, in list order, with their columns side by side.</summary>
internal unsafe struct PositionList
{
    public int Count;
    public Indices Positions;
    public Words Columns;

    /// <summary>False until <see cref="Gather"/>, and again once elimination has overwritten the columns.</summary>
    public bool Gathered;

    public bool Mapped;

    // The list index of each position. Stale entries are harmless, since IndexOf checks them against the list.
    private Indices _places;

    // Frames without a mask all have the same list, which is kept from one to the next.
    private bool _holdsEveryPosition;

    [MethodImpl(Kernels.InlineAlways)]
    public void Allocate(ref Arena arena, int maxLength, int tier)
    {
        Columns = arena.TakeWords(maxLength);
        Positions = arena.TakeIndices(maxLength + Kernels.ListSlack);
        _places = arena.TakeIndices(tier == Tier.Smallest ? 0 : maxLength);
    }

    /// <summary>Declares that the first <paramref name="count"/> positions have been rewritten.</summary>
    [MethodImpl(Kernels.Inline)]
    public void Reset(int count)
    {
        Count = count;
        Gathered = false;
        Mapped = false;
        _holdsEveryPosition = false;
    }

    public void ListEveryPosition(int length)
    {
        if (_holdsEveryPosition && Count == length)
        {
            return;
        }

        for (int position = 0; position < length; position++)
        {
            Positions[position] = (ushort)position;
        }

        Reset(length);
        _holdsEveryPosition = true;
    }

    public void Gather(ref Code code)
    {
        if (Gathered)
        {
            return;
        }

        Words table = code.Table;
        Words columns = Columns;
        Indices positions = Positions;
        int first = code.FirstColumn;
        for (int index = Count - 1; index >= 0; index--)
        {
            columns[index] = table[first + positions[index]];
        }

        Gathered = true;
    }

    /// <summary>Prepares <see cref="IndexOf"/>. The smallest workspace has no room for that.</summary>
    public void Map()
    {
        if (Mapped)
        {
            return;
        }

        for (int index = 0; index < Count; index++)
        {
            _places[Positions[index]] = (ushort)index;
        }

        Mapped = true;
    }

    /// <summary>The list index of a position, or −1. A position before the start of a short frame is negative.</summary>
    public readonly int IndexOf(int position)
    {
        if (position < 0)
        {
            return -1;
        }

        int index = _places[position];
        return index < Count && Positions[index] == position ? index : -1;
    }
}
