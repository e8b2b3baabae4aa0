using System.Globalization;
using System.Text;

namespace Srgrand.Text;

/// <summary>A fault in a user's file. The message names the place and the cause.</summary>
internal sealed class InputException(string place, string cause) : FormatException($"{place}: {cause}")
{
    private const int LongestQuote = 40;

    public InputException(string file, long line, string cause)
        : this(string.Create(CultureInfo.InvariantCulture, $"{file}, line {line}"), cause)
    {
    }

    public string Cause { get; } = cause;

    /// <summary>A user's text in quotes, shortened, and with nothing left that a terminal would act on or hide.</summary>
    public static string Quote(ReadOnlySpan<char> text, int longest = LongestQuote)
    {
        StringBuilder quoted = new("'");
        foreach (char c in text[..Math.Min(text.Length, longest)])
        {
            bool invisible = char.IsControl(c) || char.IsSurrogate(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
            _ = invisible ? quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}") : quoted.Append(c);
        }

        return quoted.Append(text.Length > longest ? "...'" : "'").ToString();
    }

    /// <inheritdoc cref="Quote(ReadOnlySpan{char}, int)"/>
    public static string Quote(ReadOnlySpan<byte> utf8) =>
        Quote(Encoding.UTF8.GetString(utf8[..Math.Min(utf8.Length, 4 * (LongestQuote + 1))]));
}
