using Srgrand.Core.Codes;

namespace Srgrand.Distances;

/// <summary>
/// The flips that a code is proved always to correct, at each length. A CRC corrects more in a short frame than in a long
/// one, and a shorter frame has the last columns of a longer one.
/// </summary>
internal sealed class GuaranteedFlips
{
    // Entry t − 1 is the longest frame in which every pattern of up to t flips has a syndrome of its own.
    private readonly int[] _longest;

    private GuaranteedFlips(IEnumerable<int> longest) => _longest = [.. longest];

    public static GuaranteedFlips Of(BlockCode code) => new(code.HasVaryingLength
        ? LongestFrames(code.Columns.ToArray(), code.CheckBits)
        : Enumerable.Repeat(code.Length, (MinimumDistance.Of(code).Value - 1) / 2));

    public static GuaranteedFlips Of(Crc crc)
    {
        ulong[] columns = new ulong[CrcColumns.MaxLength];
        columns[^1] = 1;
        for (int position = columns.Length - 2; position >= 0; position--)
        {
            columns[position] = PolynomialCode.TimesX(columns[position + 1], crc.Width, crc.Poly);
        }

        return new(LongestFrames(columns, crc.Width));
    }

    public int At(int length)
    {
        int flips = 0;
        while (flips < _longest.Length && length <= _longest[flips])
        {
            flips++;
        }

        return flips;
    }

    private static IEnumerable<int> LongestFrames(ulong[] columns, int checks) =>
        Enumerable.Range(1, checks).Select(flips => LongestFrame(columns, flips)).TakeWhile(length => length > checks);

    // Lengthens the frame a bit at a time, until a pattern that starts at the new bit repeats a syndrome.
    private static int LongestFrame(ulong[] columns, int flips)
    {
        Func<ulong, bool> repeats = ColumnSums.RepeatsIn([0]);
        for (int length = 0; length < columns.Length; length++)
        {
            for (int others = 0; others < flips; others++)
            {
                if (ColumnSums.Any(columns.AsSpan(^length), others, columns[^(length + 1)], repeats))
                {
                    return length;
                }
            }
        }

        return columns.Length;
    }
}
