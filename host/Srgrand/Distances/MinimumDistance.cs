using System.Buffers.Binary;
using System.Numerics;

namespace Srgrand.Distances;

/// <summary>A code's minimum distance in symbols, or a lower bound on it where finding it would take more than about a second.</summary>
internal readonly record struct MinimumDistance(int Value, bool IsExact)
{
    private const int MostMessageBits = 22;
    private const ulong MostLookedUp = 12_000_000;

    public static MinimumDistance Of(BlockCode code) =>
        code.KnownDistance is int known ? new(known, true)
        : code.SymbolBits > 1 ? new(1, false)
        : code.MessageLength <= MostMessageBits ? new(LightestCodeword(code), true)
        : MeetInTheMiddle(code.Columns, code.View.EvenWeight != 0).AtLeast(code.DesignedDistance);

    private MinimumDistance AtLeast(int bound) => this with { Value = Math.Max(Value, bound) };

    // A Gray code visits every sum of the generator's rows, one change at a time. With so few message bits, and at
    // most 64 checks, a frame fits 128 bits.
    private static int LightestCodeword(BlockCode code)
    {
        byte[] message = new byte[code.MessageBytes];
        UInt128 offset = Encode(code, message);
        UInt128[] rows = new UInt128[code.MessageLength];
        for (int bit = 0; bit < rows.Length; bit++)
        {
            Array.Clear(message);
            message[bit >> 3] = (byte)(0x80 >> (bit & 7));
            rows[bit] = Encode(code, message) ^ offset;
        }

        int lightest = int.MaxValue;
        UInt128 sum = 0;
        for (uint step = 1; step < 1U << rows.Length; step++)
        {
            sum ^= rows[BitOperations.TrailingZeroCount(step)];
            lightest = Math.Min(lightest, (int)UInt128.PopCount(sum));
        }

        return lightest;
    }

    private static UInt128 Encode(BlockCode code, byte[] message)
    {
        byte[] frame = new byte[16];
        code.Encode(message, frame);
        return BinaryPrimitives.ReadUInt128BigEndian(frame);
    }

    // Two patterns with one syndrome differ by a codeword: of weight 2t − 1 if one is lighter than t, or else 2t.
    private static MinimumDistance MeetInTheMiddle(ReadOnlySpan<ulong> columns, bool even)
    {
        HashSet<ulong> seen = [0];
        ulong patterns = 1;
        for (int weight = 1; ; weight++)
        {
            patterns = patterns * (ulong)(columns.Length - weight + 1) / (ulong)weight;
            if (!even && patterns > MostLookedUp)
            {
                return new((2 * weight) - 1, false);
            }

            if (!even && ColumnSums.Any(columns, weight, 0, seen.Contains))
            {
                return new((2 * weight) - 1, true);
            }

            if (ColumnSums.Any(columns, weight, 0, ColumnSums.RepeatsIn(seen)))
            {
                return new(2 * weight, seen.Count <= ColumnSums.MostStored);
            }
        }
    }
}
