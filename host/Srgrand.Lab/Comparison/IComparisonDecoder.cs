namespace Srgrand.Lab.Comparison;

/// <summary>A decoder made for one family of codes, which the guessing decoders are measured against. One a thread.</summary>
internal interface IComparisonDecoder
{
    /// <summary>Repairs the hard decisions in place, or returns false and leaves them. Hard decoders ignore <paramref name="soft"/>.</summary>
    bool TryDecode(ReadOnlySpan<short> soft, Span<byte> frame);
}

internal enum ComparisonKind
{
    BerlekampMassey,
    MajorityLogic,
    CaScl,
}
