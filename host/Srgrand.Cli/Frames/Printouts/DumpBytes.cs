using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Printouts;

/// <summary>The bytes on one line of a dump, without the text beside them, which may look like hex too.</summary>
internal sealed partial record DumpBytes(byte[] Bytes, int GroupDigits, bool HasText, string? Fault)
{
    public static DumpBytes Read(string body)
    {
        List<byte> bytes = [];
        int width = 0;
        Match group = Group().Match(body);
        int at = 0;
        for (; group.Success; group = group.NextMatch())
        {
            string digits = group.Groups[1].Value;
            if ((group.Value.StartsWith("  ", StringComparison.Ordinal) && (digits.Length != width || Shows(body[at..].Trim(), bytes))) || (width > 0 && digits.Length > width))
            {
                break;
            }

            width = Math.Max(width, digits.Length);
            bytes.AddRange(Convert.FromHexString(digits));
            at = group.Index + group.Length;
        }

        string rest = body[at..].TrimEnd(',', ';');
        string text = rest.Trim();
        bool isText = rest.StartsWith("  ", StringComparison.Ordinal) || text is ['|', ..];
        bool isReversed = width > 2 && !Shows(text, bytes) && (width == 6 || Shows(text, bytes.Chunk(width / 2).SelectMany(Enumerable.Reverse)));
        string? fault = text != "" && (!isText || text.Length > bytes.Count + 2 + (bytes.Count / 8)) ? $"{InputException.Quote(text)} in the dump is not bytes in hex"
            : isReversed ? "the dump shows little-endian words; make it with plain xxd or hexdump -C"
            : width == 8 && !body.AsSpan(0, at).ContainsAnyExcept("01 ") && (bytes.Count > 16 || !Shows(text, bytes)) ? "the dump shows bits; make it without xxd's -b"
            : null;
        return new([.. bytes], width, text != "", fault);
    }

    // The line has lost whatever looked like a comment.
    private static bool Shows(string text, IEnumerable<byte> bytes)
    {
        string shown = string.Concat(bytes.Select(value => value is >= 32 and < 127 ? (char)value : '.'));
        return text == shown.Trim() || text == shown.Split(["#", "//"], StringSplitOptions.None)[0].Trim();
    }

    [GeneratedRegex(@"\G(?:^| {1,2}|\t)(?:0x)?((?:[0-9a-fA-F]{2})+)(?=[ \t|]|[,;]*$)")]
    private static partial Regex Group();
}
