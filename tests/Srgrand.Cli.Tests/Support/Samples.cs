using System.Globalization;

namespace Srgrand.Cli.Tests;

internal static class Samples
{
    /// <summary>An identification message from "The 1090 Megahertz Riddle".</summary>
    public const string AdsB = "8d4840d6202cc371c32ce0576098";

    public static int[] Bits(string hex) => [.. Convert.FromHexString(hex).SelectMany(b => Enumerable.Range(0, 8).Select(i => (b >> (7 - i)) & 1))];

    /// <summary>Soft values of ±100, except that the given positions are wrong, with magnitudes 1, 2, 3 and so on.</summary>
    public static double[] Soft(string hex, params int[] wrong) =>
        [.. Bits(hex).Select((bit, position) => (1 - (2.0 * bit)) * (wrong.Contains(position) ? -1 - Array.IndexOf(wrong, position) : 100))];

    public static string Line(IEnumerable<double> values) => string.Join(',', values.Select(value => value.ToString(CultureInfo.InvariantCulture))) + "\n";

    public static string Flip(string hex, params int[] positions)
    {
        byte[] bytes = Convert.FromHexString(hex);
        Array.ForEach(positions, position => bytes[position / 8] ^= (byte)(0x80 >> (position % 8)));
        return Convert.ToHexStringLower(bytes);
    }

    public static string Mask(int bytes, params int[] positions) => Flip(new string('0', 2 * bytes), positions);
}
