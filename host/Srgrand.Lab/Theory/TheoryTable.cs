namespace Srgrand.Lab.Theory;

/// <summary>The rows that <c>theory</c> prints. Each optional parameter adds its own columns.</summary>
internal sealed record TheoryTable(double Q, double P)
{
    private readonly SrBscTheory theory = new(Q, P);

    public int? Length { get; init; }

    /// <summary>δ of the abandonment rule 2^(n(μH + δ)).</summary>
    public double? Delta { get; init; }

    /// <summary>The share l of masked bits that the conditional exponent is taken at.</summary>
    public double? MaskShare { get; init; }

    public double? RenyiOrder { get; init; }

    public (string, object?)[] Exponents(double rate) =>
    [
        ("rate", rate),
        ("capacity", theory.Capacity),
        ("hard_capacity", theory.HardCapacity),
        ("error_exponent", theory.ErrorExponent(rate)),
        ("complexity_exponent", theory.ComplexityExponent(rate)),
        ("critical_rate", theory.CriticalRate),
        ("guesswork_exponent", theory.GuessworkExponent),
        ("shannon_entropy", theory.ShannonEntropy),
        ("half_entropy", theory.HalfEntropy),
        ("min_entropy", Entropy.Min(P)),
        .. Given(RenyiOrder, order => [("renyi_entropy", Entropy.Renyi(P, order))]),
        .. Given(MaskShare, share => [("mask_rate", theory.MaskRate(share)), ("conditional_error_exponent", theory.ConditionalErrorExponent(rate, share))]),
        .. Given(Delta, delta =>
        [
            ("abandonment_error_exponent", theory.AbandonmentErrorExponent(rate, delta)),
            ("abandonment_complexity_exponent", theory.AbandonmentComplexityExponent(rate, delta)),
        ]),
        .. Given(Length, length =>
        [
            ("approximate_bler", theory.ApproximateBlockErrorRate(rate, length)),
            ("approximate_queries_per_bit", theory.ApproximateQueriesPerBit(rate, length)),
            ("trellis_work_per_bit", SrBscTheory.TrellisWorkPerBit(rate, length)),
            ("n", (long)length),
        ]),
        ("q", Q),
        ("p", P),
    ];

    /// <summary>The three rate functions of the guessing race at 2^(n·guesswork) guesses.</summary>
    public (string, object?)[] RateFunctions(double rate, double guesswork) =>
    [
        ("guesswork", guesswork),
        ("noise_rate", theory.NoiseRate(guesswork)),
        ("masked_noise_rate", theory.MaskedNoiseRate(guesswork)),
        ("wrong_codeword_rate", SrBscTheory.WrongCodewordRate(rate, guesswork)),
        ("rate", rate),
        ("q", Q),
        ("p", P),
    ];

    private static (string, object?)[] Given<T>(T? parameter, Func<T, (string, object?)[]> cells)
        where T : struct => parameter is T value ? cells(value) : [];
}
