using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.Intrinsics;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>
/// Soft values as programs write them by the million: numbers with one separator between them and nothing else.
/// Signs and digit counts are random, so finding the cells and reading whole numbers take no branch on them.
/// </summary>
internal sealed class PlainNumbers
{
    private const int Lead = sizeof(ulong);
    private const int Block = 64;
    private const int LongestLine = 32 * ReceivedFrame.MaxBits;
    private const ulong EachByte = 0x0101010101010101;

    // A copy of the line with room on both sides, so that whole words and vectors can be loaded anywhere in it.
    private readonly byte[] text = new byte[Lead + LongestLine + Block];
    private readonly int[] ends = new int[ReceivedFrame.MaxBits + Block + 1];
    private int count;

    /// <summary>Finds the cells and returns their number, or 0 if there are too many.</summary>
    public int Split(ReadOnlySpan<byte> line)
    {
        int first = line.IndexOfAny(",; \t"u8);
        if (first < 0 || line.Length > LongestLine)
        {
            return 0;
        }

        line.CopyTo(text.AsSpan(Lead));
        text.AsSpan(Lead + line.Length, Block).Clear();
        Vector128<byte> separator = Vector128.Create(line[first]);
        int found = 0;
        for (int at = Lead; at < Lead + line.Length && found <= ReceivedFrame.MaxBits; at += Block)
        {
            ulong matches = 0;
            for (int part = 0; part < Block; part += Vector128<byte>.Count)
            {
                matches |= (ulong)Vector128.Equals(Vector128.Create(text, at + part), separator).ExtractMostSignificantBits() << part;
            }

            for (; matches != 0; matches &= matches - 1)
            {
                ends[found++] = at + BitOperations.TrailingZeroCount(matches);
            }
        }

        ends[found] = Lead + line.Length;
        return count = found < ReceivedFrame.MaxBits ? found + 1 : 0;
    }

    /// <summary>Reads the cells, if all are whole numbers of up to five digits and 16 bits.</summary>
    public bool TryReadWhole(Span<short> values)
    {
        ReadOnlySpan<byte> bytes = text;
        ReadOnlySpan<int> cellEnds = ends.AsSpan(0, count);
        int start = Lead;
        for (int i = 0; i < cellEnds.Length; i++)
        {
            int end = cellEnds[i];
            int negative = bytes[start] == '-' ? 1 : 0;
            int digits = end - start - negative;

            // The cell's digits, one a byte with the last at the top, are then summed in pairs, fours and eights.
            ulong word = (BinaryPrimitives.ReadUInt64LittleEndian(bytes.Slice(end - Lead, Lead)) ^ ('0' * EachByte)) & (~0UL << (-8 * digits));
            ulong strays = (word | (word + ((0x80 - 10) * EachByte))) & (0x80 * EachByte);
            word = ((word * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
            word = ((word * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
            word = (word * ((10000UL << 32) + 1)) >> 32;
            if ((uint)(digits - 1) > 4 || (strays | (word >> 15)) != 0)
            {
                return false;
            }

            values[i] = (short)(((int)word ^ -negative) + negative);
            start = end + 1;
        }

        return true;
    }

    /// <summary>Reads the cells, if all are numbers with no comma or blank in them.</summary>
    public bool TryReadReal(Span<double> values)
    {
        int start = Lead;
        for (int i = 0; i < count; i++)
        {
            if (!Numbers.TryParsePlain(text.AsSpan(start..ends[i]), out values[i]))
            {
                return false;
            }

            start = ends[i] + 1;
        }

        return true;
    }
}
