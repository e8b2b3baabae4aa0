namespace Srgrand.Families;

/// <summary>GF(2^m) for m from 2 to 12, over the usual primitive polynomials.</summary>
internal sealed class GaloisField
{
    public const int LeastDegree = 2;
    public const int GreatestDegree = 12;

    private readonly int[] _powers;
    private readonly int[] _logarithms;

    public GaloisField(int degree)
    {
        Order = (1 << degree) - 1;
        _powers = new int[Order];
        _logarithms = new int[Order + 1];
        for (int exponent = 0, element = 1; exponent < Order; exponent++)
        {
            _powers[exponent] = element;
            _logarithms[element] = exponent;
            element = (element << 1) ^ (element >> (degree - 1) == 0 ? 0 : PrimitivePolynomials[degree - LeastDegree]);
        }
    }

    /// <summary>The number of elements other than zero.</summary>
    public int Order { get; }

    private static ReadOnlySpan<int> PrimitivePolynomials => [0x7, 0xB, 0x13, 0x25, 0x43, 0x89, 0x11D, 0x211, 0x409, 0x805, 0x1053];

    /// <summary>α to a power that is not negative.</summary>
    public int Power(int exponent) => _powers[exponent % Order];

    public int Logarithm(int element) => _logarithms[element];

    public int Multiply(int a, int b) => a == 0 || b == 0 ? 0 : Power(_logarithms[a] + _logarithms[b]);
}
