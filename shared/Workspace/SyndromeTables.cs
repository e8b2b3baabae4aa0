using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>The sum of the columns for each value of each byte or nibble, in 32-bit halves so that short syndromes pay for one.</summary>
internal unsafe struct SyndromeTables
{
    /// <summary>8, 4, or 0 when the tables are not in use.</summary>
    public int GroupBits;

    public Halves Low;
    public Halves High;

    private int _tierGroupBits;

    /// <summary>A short frame lacks bytes at the front, and so starts at a later table.</summary>
    [MethodImpl(Kernels.InlineAlways)]
    public static int FirstByteTable(ref Code code) => (code.FullLength - code.Length) << 5;

    public void Allocate(ref Arena arena, int maxLength, int maxChecks, int tier)
    {
        _tierGroupBits = tier >= Tier.Fast ? 8 : tier == Tier.Compact ? 4 : 0;
        int entries = Bits.BytesFor(maxLength) * (tier >= Tier.Fast ? 256 : tier == Tier.Compact ? 32 : 0);
        Low = arena.TakeHalves(entries);
        High = arena.TakeHalves(maxChecks > 32 ? entries : 0);
    }

    public void Fill(ref Code code)
    {
        GroupBits = _tierGroupBits;
        if (GroupBits != 0)
        {
            FillHalf(ref code, Low, false);
            if (code.Checks > 32)
            {
                FillHalf(ref code, High, true);
            }
        }
    }

    [MethodImpl(Kernels.InlineAlways)]
    public readonly ulong Syndrome(ref Code code, Bytes frame) => GroupBits == 8 && code.Checks <= 32
        ? Kernels.SumByteTables(Low, FirstByteTable(ref code), frame, code.FrameBytes) ^ (uint)code.Offset
        : AnySyndrome(ref code, frame);

    /// <summary>The same, as a call.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly ulong AnySyndrome(ref Code code, Bytes frame)
    {
        if (GroupBits == 0)
        {
            return code.Syndrome(frame);
        }

        ulong high = code.Checks > 32 ? SumHalf(ref code, High, frame) : 0;
        return ((high << 32) | SumHalf(ref code, Low, frame)) ^ code.Offset;
    }

    [MethodImpl(Kernels.Inline)]
    private readonly uint SumHalf(ref Code code, Halves tables, Bytes frame) => GroupBits == 8
        ? Kernels.SumByteTables(tables, FirstByteTable(ref code), frame, code.FrameBytes)
        : SumNibbleTables(tables, FirstByteTable(ref code) >> 3, frame, code.FrameBytes);

    private static uint SumNibbleTables(Halves tables, int table, Bytes frame, int byteCount)
    {
        uint sum = 0;
        for (int i = 0; i < byteCount; i++, table += 32)
        {
            int bits = frame[i];
            sum ^= tables[table + (bits >> 4)] ^ tables[table + 16 + (bits & 15)];
        }

        return sum;
    }

    // Padding bits get zero columns, which is how they come to be ignored.
    private readonly void FillHalf(ref Code code, Halves tables, bool high)
    {
        int end = Bits.BytesFor(code.FullLength) << 3;
        for (int first = 0, table = 0; first < end; first += GroupBits, table += 1 << GroupBits)
        {
            tables[table] = 0;
            for (int position = first + GroupBits - 1, filled = 1; position >= first; position--, filled <<= 1)
            {
                ulong column = position < code.FullLength ? code.Table[CodeTable.ColumnsAt + position] : 0;
                uint half = (uint)(high ? column >> 32 : column);
                for (int value = 0; value < filled; value++)
                {
                    tables[table + filled + value] = tables[table + value] ^ half;
                }
            }
        }
    }
}
