// The distance of a linear code is the fewest columns that sum to zero, since flipping just those bits turns one
// codeword into another. Trying every set of one column, then of two, and so on finds it with no table. That takes
// about n^d / d! steps, so a search may be cut short. The size that it had reached is then a lower bound.
namespace Srgrand.Core.Codes;

/// <summary>Finds the distance of a code of bits, where there is no memory to do it faster.</summary>
internal static unsafe class MinimumWeight
{
    /// <summary>Any n − k + 1 columns are dependent, so no set is larger, and its last column is not kept.</summary>
    public const int ScratchSize = CodeTable.MaxChecks;

    private const ulong DefaultSteps = 1 << 24;

    /// <summary>The longest frame's distance, or a lower bound if the steps run out. Zero means 2²⁴.</summary>
    public static int Find(ref Code code, ulong maxSteps, Indices scratch)
    {
        ulong stepsLeft = maxSteps != 0 ? maxSteps : DefaultSteps;
        int stride = code.EvenWeight != 0 ? 2 : 1;
        int weight = stride;
        while (weight <= code.Checks && RulesOut(ref code, weight, scratch, ref stepsLeft))
        {
            weight += stride;
        }

        return weight;
    }

    // False if so many columns sum to zero, or if the steps ran out before that was known.
    private static bool RulesOut(ref Code code, int weight, Indices chosen, ref ulong stepsLeft)
    {
        ulong sum = 0;
        int count = 0;
        int next = 0;
        for (; stepsLeft != 0; stepsLeft--, next++)
        {
            if (next + weight - count > code.FullLength)
            {
                if (count == 0)
                {
                    return true;
                }

                next = chosen[--count];
                sum ^= code.Table[CodeTable.ColumnsAt + next];
            }
            else if (count < weight - 1)
            {
                chosen[count++] = (ushort)next;
                sum ^= code.Table[CodeTable.ColumnsAt + next];
            }
            else if (sum == code.Table[CodeTable.ColumnsAt + next])
            {
                return false;
            }
        }

        return false;
    }
}
