using System.Buffers;
using System.Text;

namespace Srgrand.Text;

/// <summary>Takes from a line what editors, spreadsheets and word processors add to it.</summary>
internal static class LineCleaner
{
    private static readonly SearchValues<byte> Filler = SearchValues.Create(" \t,;\"\x1a"u8);
    private static readonly SearchValues<byte> Plain = SearchValues.Create("0123456789abcdefABCDEFx+-.,;* \t"u8);

    /// <summary>
    /// The line without its comment, colour codes and outer blanks, and with typographic minus signs, spaces and quotes made ASCII,
    /// in place. It is empty if nothing but separators is left. A comment starts at <c>#</c> or <c>//</c>, or is a
    /// whole line that starts with <c>%</c>.
    /// </summary>
    public static Span<byte> Clean(Span<byte> line)
    {
        if (line is [> (byte)',', .., > (byte)' '] and not [(byte)';', ..] && !line.ContainsAnyExcept(Plain))
        {
            return line;
        }

        line = Ascii.IsValid(line) && !line.Contains((byte)'\e') ? line : line[..Simplify(line)];
        line = line[..CommentStart(line)];
        line = line[Ascii.Trim(line)];
        return !line.ContainsAnyExcept(Filler) || line[0] == '%' || IsMarker(line) ? [] : line;
    }

    // Excel's "sep=;", or the fence around something pasted from Markdown.
    private static bool IsMarker(ReadOnlySpan<byte> line) => (line.Length is 4 or 5 && line.StartsWith("sep="u8)) || line.StartsWith("```"u8);

    /// <summary>The length of the colour code that a terminal's log has at the start of this text, or 0.</summary>
    private static int ColourCodeLength(ReadOnlySpan<byte> text) =>
        text.StartsWith("\e["u8) && text[2..].TrimStart("0123456789;"u8) is [(byte)'m', .. var rest] ? text.Length - rest.Length : 0;

    private static int CommentStart(ReadOnlySpan<byte> line)
    {
        bool quoted = false;
        for (int i = 0; i < line.Length; i++)
        {
            quoted ^= line[i] == '"';
            if (!quoted && (line[i..].StartsWith("//"u8) || (line[i] == '#' && !IsSpreadsheetError(line, i))))
            {
                return i;
            }
        }

        return line.Length;
    }

    // A cell that holds #N/A or the like is a fault to report, not a comment to drop.
    private static bool IsSpreadsheetError(ReadOnlySpan<byte> line, int at)
    {
        ReadOnlySpan<byte> rest = line[(at + 1)..];
        return rest.StartsWith("N/A"u8) || rest.StartsWith("DIV/0!"u8) || rest.StartsWith("VALUE!"u8)
            || rest.StartsWith("NUM!"u8) || rest.StartsWith("REF!"u8) || rest.StartsWith("NAME?"u8);
    }

    private static int Simplify(Span<byte> line)
    {
        int length = 0;
        for (int i = 0; i < line.Length;)
        {
            if (ColourCodeLength(line[i..]) is int code and > 0)
            {
                i += code;
                continue;
            }

            Rune.DecodeFromUtf8(line[i..], out Rune rune, out int size);
            ReadOnlySpan<byte> plain = rune.Value switch
            {
                0x2212 or (>= 0x2010 and <= 0x2013) or 0xFE63 or 0xFF0D => "-"u8,
                0xA0 or (>= 0x2000 and <= 0x200A) or 0x202F or 0x3000 => " "u8,
                0x201C or 0x201D or 0x201E => "\""u8,
                0xFEFF or 0x200B or 0x200E or 0x200F => ""u8,
                0x221E => "inf"u8,
                _ => line.Slice(i, size),
            };
            plain.CopyTo(line[length..]);
            length += plain.Length;
            i += size;
        }

        return length;
    }
}
