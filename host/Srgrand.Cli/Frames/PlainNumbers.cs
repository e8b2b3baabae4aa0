using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>
/// Soft values as programs write them by the million: numbers with one separator between them and nothing else.
/// Signs and digit counts are random, so nothing here branches on them. A cell is loaded as one word, with its
/// last digit in the top byte, and its digits are summed in pairs, fours and eights.
/// </summary>
internal sealed class PlainNumbers
{
    private const int Word = sizeof(ulong);
    private const int Block = 64;
    private const int LongestLine = 32 * ReceivedFrame.MaxBits;
    private const ulong EachByte = 0x0101010101010101;
    private const ulong TopBits = 0x80 * EachByte;

    // A copy of the line with room on both sides, so that whole words and vectors can be loaded anywhere in it.
    private readonly byte[] text = new byte[Word + LongestLine + Block];
    private readonly int[] ends = new int[ReceivedFrame.MaxBits + Block];
    private readonly ulong[] words = new ulong[ReceivedFrame.MaxBits + Block];
    private int count;
    private bool areWhole;

    /// <summary>Finds the cells and returns their number, or 0 if there are too many.</summary>
    public int Split(ReadOnlySpan<byte> line)
    {
        int first = line.IndexOfAny(",; \t"u8);
        if (first < 0 || line.Length >= LongestLine)
        {
            return 0;
        }

        // A separator ends the last cell too, and zeros fill the last block.
        int end = Word + line.Length;
        line.CopyTo(text.AsSpan(Word));
        text.AsSpan(end, Block).Fill((byte)'0');
        text[end] = line[first];

        int[] cellEnds = ends;
        int found = 0;
        (ulong faults, ulong afterSeparator, ulong afterDigit) = (0, 1, 0);
        for (int at = Word; at <= end && found <= ReceivedFrame.MaxBits; at += Block)
        {
            (ulong separators, ulong signs, ulong digits) = Classify(text.AsSpan(at, Block), line[first]);

            // In whole numbers, a sign starts a cell and a digit ends it.
            faults |= ~(separators | signs | digits) | (signs & ~((separators << 1) | afterSeparator)) | (separators & ~((digits << 1) | afterDigit));
            (afterSeparator, afterDigit) = (separators >> 63, digits >> 63);
            for (; separators != 0; separators &= separators - 1)
            {
                cellEnds[found++] = at + BitOperations.TrailingZeroCount(separators);
            }
        }

        areWhole = faults == 0;
        return count = found <= ReceivedFrame.MaxBits && cellEnds[found - 1] == end ? found : 0;
    }

    /// <summary>Reads the cells, if all are whole numbers of 16 bits. It may write past their count.</summary>
    public bool TryReadWhole(short[] values)
    {
        if (!areWhole || !TryGather())
        {
            return false;
        }

        Vector<int> largest = Vector<int>.Zero;
        for (int i = 0; i < count; i += Vector<short>.Count)
        {
            Vector<int> low = Evaluate(i);
            Vector<int> high = Evaluate(i + Vector<int>.Count);
            largest |= Vector.Abs(low) | Vector.Abs(high);
            Vector.Narrow(low, high).CopyTo(values, i);
        }

        return Vector.LessThanOrEqualAll(largest, new Vector<int>(short.MaxValue));
    }

    /// <summary>Reads the cells, if all are numbers with no comma or blank in them.</summary>
    public bool TryReadReal(Span<double> values)
    {
        ReadOnlySpan<byte> bytes = text;
        ReadOnlySpan<int> cellEnds = ends.AsSpan(0, count);
        int start = Word;
        for (int i = 0; i < cellEnds.Length; i++)
        {
            int end = cellEnds[i];
            int negative = bytes[start] == '-' ? 1 : 0;
            int length = end - start - negative;
            ulong word = Load(bytes, end, length);

            // The lowest byte that is above 9 must be the point. The digits before it move up over it.
            int point = BitOperations.TrailingZeroCount(AboveNine(word)) & 0x38;
            bool hasPoint = (byte)(word >> point) == ('.' ^ '0');
            word = ((word & ~(~0UL << point)) << 8) | (word & (~0xFFUL << point));
            if (hasPoint && (uint)(length - 2) <= Word - 2 && AboveNine(word) == 0)
            {
                word = ((word * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
                word = ((word * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
                int digits = (int)((word * ((10000UL << 32) + 1)) >> 32);
                values[i] = ((digits ^ -negative) + negative) / Numbers.PowersOfTen[Word - 1 - (point >> 3)];
            }
            else if (!Numbers.TryParsePlain(bytes[start..end], out values[i]))
            {
                return false;
            }

            start = end + 1;
        }

        return true;
    }

    private static ulong AboveNine(ulong word) => (word | (word + ((0x80 - 10) * EachByte))) & TopBits;

    /// <summary>Up to eight characters, with the digits turned into their values and zeros before them.</summary>
    private static ulong Load(ReadOnlySpan<byte> bytes, int end, int length) =>
        (BinaryPrimitives.ReadUInt64LittleEndian(bytes.Slice(end - Word, Word)) ^ ('0' * EachByte)) & (~0UL << (-8 * length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Separators, ulong Signs, ulong Digits) Classify(ReadOnlySpan<byte> block, byte separator)
    {
        (ulong separators, ulong signs, ulong digits) = (0, 0, 0);
        for (int at = 0; at < Block; at += Vector128<byte>.Count)
        {
            Vector128<byte> part = Vector128.Create(block[at..]);
            separators |= (ulong)Vector128.Equals(part, Vector128.Create(separator)).ExtractMostSignificantBits() << at;
            signs |= (ulong)Vector128.Equals(part, Vector128.Create((byte)'-')).ExtractMostSignificantBits() << at;
            digits |= (ulong)Vector128.LessThan(part ^ Vector128.Create((byte)'0'), Vector128.Create((byte)10)).ExtractMostSignificantBits() << at;
        }

        return (separators, signs, digits);
    }

    /// <summary>Fills <see cref="words"/>, unless a cell is too long for one.</summary>
    private bool TryGather()
    {
        ReadOnlySpan<byte> bytes = text;
        ReadOnlySpan<int> cellEnds = ends.AsSpan(0, count);
        Span<ulong> cells = words.AsSpan(0, cellEnds.Length);
        (int start, int lengths) = (Word, 0);
        for (int i = 0; i < cellEnds.Length; i++)
        {
            int end = cellEnds[i];
            cells[i] = Load(bytes, end, end - start);
            lengths |= end - start;
            start = end + 1;
        }

        words.AsSpan(count, Block).Clear();
        return lengths < Word;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<int> Evaluate(int first)
    {
        Vector<ulong> one = new(words, first);
        Vector<ulong> two = new(words, first + Vector<ulong>.Count);
        (Vector<int> leading, Vector<int> leadingSigns) = SumFours(Vector.Narrow(one, two));
        (Vector<int> trailing, Vector<int> trailingSigns) = SumFours(Vector.Narrow(one >> 32, two >> 32));
        Vector<int> magnitudes = (leading * 10000) + trailing;
        return Vector.ConditionalSelect(Vector.IsZero(leadingSigns | trailingSigns), magnitudes, -magnitudes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<int> Sums, Vector<int> Signs) SumFours(Vector<uint> fours)
    {
        Vector<uint> signs = Vector.AsVectorUInt32(Vector.Equals(Vector.AsVectorByte(fours), new Vector<byte>('-' ^ '0')));
        Vector<ushort> pairs = (Vector.AsVectorUInt16(Vector.AndNot(fours, signs)) * ((10 << 8) + 1)) >> 8;
        return (Vector.AsVectorInt32((Vector.AsVectorUInt32(pairs) * ((100 << 16) + 1)) >> 16), Vector.AsVectorInt32(signs));
    }
}
