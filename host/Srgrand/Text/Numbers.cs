using System.Globalization;
using System.Text;

namespace Srgrand.Text;

/// <summary>Numbers as people and their programs write them, whatever the machine's culture.</summary>
internal static class Numbers
{
    private const int LongestNumber = 400;

    /// <summary>
    /// Reads a number with a decimal point or comma and an optional exponent (<c>e</c>, or Fortran's <c>D</c>), or
    /// <c>inf</c>, <c>infinity</c> or <c>nan</c> in any case. The caller decides what the last three mean.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<byte> cell, out double value)
    {
        value = 0;
        if (cell.Length > LongestNumber || cell.Contains((byte)0))
        {
            return false;
        }

        return double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value) || TryParseRespelled(cell, out value);
    }

    /// <inheritdoc cref="TryParse(ReadOnlySpan{byte}, out double)"/>
    public static bool TryParse(string text, out double value) =>
        TryParse(Encoding.UTF8.GetBytes(text.Trim().Replace('\u2212', '-')), out value);

    /// <summary>Reads a whole number, which numpy may have written as <c>1.000000000000000000e+00</c>.</summary>
    public static bool TryParseWhole(ReadOnlySpan<byte> cell, out long value)
    {
        if (cell is [.., not 0] && long.TryParse(cell, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value))
        {
            return true;
        }

        bool isWhole = TryParse(cell, out double real) && double.IsInteger(real) && Math.Abs(real) <= 1L << 53;
        value = isWhole ? (long)real : 0;
        return isWhole;
    }

    private static bool TryParseRespelled(ReadOnlySpan<byte> cell, out double value)
    {
        if (cell.Length <= 4 && Ascii.EqualsIgnoreCase(cell.TrimStart("+-"u8), "inf"u8))
        {
            value = cell[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
            return true;
        }

        Span<byte> respelled = stackalloc byte[cell.Length];
        cell.CopyTo(respelled);
        respelled.Replace((byte)',', (byte)'.');

        // Without a point and a sign, 1D5 is more likely hex than Fortran.
        int exponent = respelled.IndexOfAny((byte)'D', (byte)'d');
        if (exponent > 0 && respelled.Contains((byte)'.'))
        {
            respelled[exponent] = (byte)'e';
        }

        return double.TryParse(respelled, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }
}
