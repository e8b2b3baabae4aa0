using Srgrand.Families;
using Srgrand.Lab.Channels;

namespace Srgrand.Lab.Comparison;

/// <summary>
/// The algebraic decoder of a narrow-sense binary BCH code, shortened or not: syndromes, Berlekamp and Massey's shortest
/// recurrence for the error locator, and Chien's search for its roots. It corrects up to t flips and no more.
/// </summary>
internal sealed class BerlekampMasseyDecoder : IComparisonDecoder
{
    private readonly BlockCode code;
    private readonly GaloisField field;
    private readonly int[] syndromes;
    private readonly int[] locator;
    private readonly int[] earlier;
    private readonly int[] spare;
    private readonly int[] roots;

    private BerlekampMasseyDecoder(BlockCode code, GaloisField field, int correctable)
    {
        this.code = code;
        this.field = field;
        roots = new int[correctable];
        (syndromes, locator, earlier, spare) = (Polynomial(), Polynomial(), Polynomial(), Polynomial());
        int[] Polynomial() => new int[(2 * correctable) + 1];
    }

    /// <summary>Null unless α, α², …, α^2t and their conjugates are exactly the roots that every codeword has.</summary>
    public static Func<IComparisonDecoder>? For(BlockCode code)
    {
        byte[][] basis = Basis.Of(code);
        for (int degree = Math.Max(GaloisField.LeastDegree, int.Log2(code.Length) + 1); degree <= GaloisField.GreatestDegree; degree++)
        {
            GaloisField field = new(degree);
            HashSet<int> conjugates = [];
            int correctable = 0;
            for (; 2 * correctable + 1 < field.Order && basis.All(word => Evaluate(field, word, code.Length, (2 * correctable) + 1) == 0); correctable++)
            {
                conjugates.UnionWith(Enumerable.Range(0, degree).Select(doubling => (((2 * correctable) + 1) << doubling) % field.Order));
            }

            if (correctable > 0 && conjugates.Count == code.CheckBits)
            {
                return () => new BerlekampMasseyDecoder(code, field, correctable);
            }
        }

        return null;
    }

    public bool TryDecode(ReadOnlySpan<short> soft, Span<byte> frame)
    {
        if (code.IsCodeword(frame))
        {
            return true;
        }

        for (int power = 1; power < syndromes.Length; power++)
        {
            syndromes[power] = power % 2 == 1 ? Evaluate(field, frame, code.Length, power) : field.Multiply(syndromes[power / 2], syndromes[power / 2]);
        }

        int flips = FindLocator();
        if (flips > roots.Length || FindRoots(flips) != flips)
        {
            return false;
        }

        foreach (int position in roots.AsSpan(0, flips))
        {
            PackedBits.Flip(frame, position);
        }

        return true;
    }

    // Position 0 holds the highest power.
    private static int Evaluate(GaloisField field, ReadOnlySpan<byte> word, int length, int power)
    {
        int sum = 0;
        for (int position = 0; position < length; position++)
        {
            sum ^= -PackedBits.Get(word, position) & field.Power(power * (length - 1 - position));
        }

        return sum;
    }

    // Returns the recurrence's length. `earlier` is the locator from before the length last grew, `gap` steps ago.
    private int FindLocator()
    {
        Array.Clear(locator);
        Array.Clear(earlier);
        locator[0] = earlier[0] = 1;
        (int length, int gap, int earlierDiscrepancy) = (0, 1, 1);
        for (int step = 1; step < syndromes.Length; step++, gap++)
        {
            int discrepancy = 0;
            for (int term = 0; term <= length; term++)
            {
                discrepancy ^= field.Multiply(locator[term], syndromes[step - term]);
            }

            int factor = field.Multiply(discrepancy, field.Power(field.Order - field.Logarithm(earlierDiscrepancy)));
            locator.CopyTo(spare, 0);
            for (int term = gap; term < locator.Length; term++)
            {
                locator[term] ^= field.Multiply(factor, earlier[term - gap]);
            }

            if (discrepancy != 0 && 2 * length < step)
            {
                spare.CopyTo(earlier, 0);
                (length, gap, earlierDiscrepancy) = (step - length, 0, discrepancy);
            }
        }

        return length;
    }

    // A flip at power i makes α^−i a root.
    private int FindRoots(int degree)
    {
        int found = 0;
        for (int power = 0; power < code.Length && found < degree; power++)
        {
            int inverse = field.Power(field.Order - power);
            int value = 0;
            for (int term = degree; term >= 0; term--)
            {
                value = field.Multiply(value, inverse) ^ locator[term];
            }

            if (value == 0)
            {
                roots[found++] = code.Length - 1 - power;
            }
        }

        return found;
    }
}
