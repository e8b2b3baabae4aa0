using System.Globalization;
using System.Text.RegularExpressions;

namespace Srgrand.Cli.Frames.Printouts;

/// <summary>Bytes that are not pairs of hex digits in a row: <c>1 0 BC B</c>, <c>[01][00][BC][0B]</c> and <c>[1, 0, 188, 11]</c>.</summary>
internal static partial class LooseBytes
{
    /// <summary>Null if the text is not such bytes. Among padded bytes, a single digit is a counter or a slip.</summary>
    public static byte[]? FromHex(string text)
    {
        string[] digits = Values(Bracketed().Match(text) is { Success: true } match ? match : Unpadded().Match(text));
        bool isMixed = digits.Any(value => value.Length == 1) && digits.Any(value => value is ['0', _]);
        return digits is [] || isMixed ? null : Array.ConvertAll(digits, value => Convert.ToByte(value, 16));
    }

    public static byte[]? FromDecimal(string text)
    {
        int[] values = Array.ConvertAll(Values(DecimalList().Match(text)), value => int.Parse(value, CultureInfo.InvariantCulture));
        return values is [] || values.Max() > byte.MaxValue ? null : Array.ConvertAll(values, value => (byte)value);
    }

    private static string[] Values(Match match) => [.. match.Groups["b"].Captures.Select(capture => capture.Value)];

    [GeneratedRegex(@"^""?(?:[\[<](?:0x)?(?<b>[0-9a-fA-F]{1,2})[\]>] ?){2,}[""\s,;]*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^[\[{(""]*\s*(?<b>[0-9a-fA-F]{1,2})(?<s>[\s,;:]+)(?:(?<b>[0-9a-fA-F]{1,2})\k<s>)+(?<b>[0-9a-fA-F]{1,2})[\]})""\s,;]*$")]
    private static partial Regex Unpadded();

    [GeneratedRegex(@"^[\[{(""]*\s*(?<b>[0-9]{1,3})(?:(?:[\s,;""]+|:|\] ?\[)(?<b>[0-9]{1,3}))*[\]})""\s,;]*$")]
    private static partial Regex DecimalList();
}
