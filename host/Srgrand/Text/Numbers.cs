using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace Srgrand.Text;

/// <summary>Numbers as people and their programs write them, whatever the machine's culture.</summary>
internal static class Numbers
{
    private const int LongestNumber = 400;

    /// <summary>Each is exact, and so is any whole number below the last.</summary>
    public static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>
    /// Reads a number with a decimal point or comma and an optional exponent (<c>e</c>, or Fortran's <c>D</c>), or
    /// <c>inf</c>, <c>infinity</c> or <c>nan</c> in any case. The caller decides what the last three mean.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<byte> cell, out double value)
    {
        if (TryParsePlain(cell, out value))
        {
            return true;
        }

        if (cell.Length > LongestNumber || cell.Contains((byte)0))
        {
            return false;
        }

        return double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value) || TryParseRespelled(cell, out value);
    }

    /// <inheritdoc cref="TryParse(ReadOnlySpan{byte}, out double)"/>
    public static bool TryParse(string text, out double value) =>
        TryParse(Encoding.UTF8.GetBytes(text.Trim().Replace('\u2212', '-')), out value);

    /// <summary>Reads only the form <c>-12.5e-3</c>, and quickly where there is no exponent.</summary>
    public static bool TryParsePlain(ReadOnlySpan<byte> cell, out double value)
    {
        value = 0;
        if (cell.IsEmpty || cell.Length > LongestNumber)
        {
            return false;
        }

        int negative = cell[0] == '-' ? 1 : 0;
        int i = negative;
        long digits = 0;
        int point = -1;
        for (; i < cell.Length; i++)
        {
            uint digit = (uint)cell[i] - '0';
            if (digit <= 9)
            {
                digits = (10 * digits) + digit;
            }
            else if (cell[i] == '.' && point < 0)
            {
                point = i;
            }
            else
            {
                break;
            }
        }

        int digitCount = i - negative - (point < 0 ? 0 : 1);
        if (i < cell.Length || digitCount >= PowersOfTen.Length)
        {
            return (i == cell.Length || (cell[i] | 0x20) == 'e') && Utf8Parser.TryParse(cell, out value, out int used) && used == cell.Length;
        }

        // Both numbers are exact, so their quotient is correctly rounded.
        value = ((digits ^ -negative) + negative) / PowersOfTen[point < 0 ? 0 : i - point - 1];
        return digitCount > 0;
    }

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
