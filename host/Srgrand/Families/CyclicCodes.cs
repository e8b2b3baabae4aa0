using Srgrand.Core.Codes;
using Srgrand.Specs;

namespace Srgrand.Families;

/// <summary>BCH, Hamming and Golay codes: message first, highest power first.</summary>
internal static class CyclicCodes
{
    private static readonly Lazy<Generator[]> s_bch = new(() =>
        [.. Enumerable.Range(GaloisField.LeastDegree, GaloisField.GreatestDegree - GaloisField.LeastDegree + 1).SelectMany(BchGenerators)]);

    // x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1
    private static readonly Generator s_golay = new(23, 11, 0x475, 7);

    public static BlockCode Bch(CodeSpec spec) => Create(spec, "bch:127,106", s_bch.Value, [false]);

    public static BlockCode ExtendedBch(CodeSpec spec) => Create(spec, "ebch:128,106", s_bch.Value, [true]);

    public static BlockCode Hamming(CodeSpec spec) =>
        Create(spec, "hamming:7,4", s_bch.Value.Where(generator => generator.DesignedDistance == 3), [false, true]);

    public static BlockCode Golay(CodeSpec spec) => Create(spec, "golay:23,12", [s_golay], [false, true]);

    /// <summary>The extended Hamming code with as many checks, shortened to the length.</summary>
    public static BlockCode Secded(CodeSpec spec)
    {
        (int n, int k) = spec.ReadSize("secded:72,64");
        Generator[] generators = [.. s_bch.Value.Where(generator => generator.DesignedDistance == 3)];
        if (k < 1 || generators.FirstOrDefault(generator => generator.Degree == n - k - 1 && generator.Length >= n - 1) is not { } chosen)
        {
            throw spec.NoSuchSize(n, k,
                from generator in generators
                let message = Math.Clamp(k, 1, generator.Length - generator.Degree)
                where message == k || generator == generators[^1]
                select (message + generator.Degree + 1, message));
        }

        return new BlockCode(spec.Text, Table(n, chosen.Degree, chosen.LowTerms, extended: true)) { GuaranteeDefault = GuaranteeDefault.Always };
    }

    public static ulong[] Table(int length, int degree, ulong lowTerms, bool extended)
    {
        ulong[] table = new ulong[CodeTable.Size(length, extended ? degree + 1 : degree, 0)];
        PolynomialCode.Build(table, table.Length, length, degree, lowTerms, extended);
        return table;
    }

    private static BlockCode Create(CodeSpec spec, string example, IEnumerable<Generator> generators, bool[] extensions)
    {
        (int n, int k) = spec.ReadSize(example, "shorten");
        var codes = (
            from generator in generators
            from extended in extensions
            let length = generator.Length + (extended ? 1 : 0)
            let messageLength = generator.Length - generator.Degree
            where length - messageLength <= CodeTable.MaxChecks
            select (Size: (length, messageLength), Generator: generator, Extended: extended)).ToList();
        int index = codes.FindIndex(code => code.Size == (n, k));
        if (index < 0)
        {
            throw spec.NoSuchSize(n, k, codes.Select(code => code.Size));
        }

        (_, Generator chosen, bool withParity) = codes[index];
        return new BlockCode(spec.Text, Table(n - (spec.Count("shorten", 0, k - 1) ?? 0), chosen.Degree, chosen.LowTerms, withParity))
        {
            DesignedDistance = chosen.DesignedDistance + (withParity ? 1 : 0),
        };
    }

    // Each further pair of roots α^(2t−1), α^(2t) brings in its conjugates, and with them the next code.
    private static IEnumerable<Generator> BchGenerators(int fieldDegree)
    {
        GaloisField field = new(fieldDegree);
        HashSet<int> roots = [];
        List<int> coefficients = [1];
        for (int first = 1; first < field.Order; first += 2)
        {
            if (roots.Contains(first))
            {
                continue;
            }

            for (int root = first; roots.Add(root); root = root * 2 % field.Order)
            {
                coefficients.Insert(0, 0);
                for (int i = 0; i + 1 < coefficients.Count; i++)
                {
                    coefficients[i] ^= field.Multiply(coefficients[i + 1], field.Power(root));
                }
            }

            if (roots.Count > CodeTable.MaxChecks)
            {
                yield break;
            }

            ulong lowTerms = coefficients.SkipLast(1).Reverse().Aggregate(0UL, (terms, coefficient) => (terms << 1) | (uint)coefficient);
            yield return new Generator(field.Order, roots.Count, lowTerms, first + 2);
        }
    }

    private sealed record Generator(int Length, int Degree, ulong LowTerms, int DesignedDistance);
}
