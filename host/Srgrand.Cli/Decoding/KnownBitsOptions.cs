using System.CommandLine;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Decoding;

/// <summary>What the user knows about a frame's fields: <c>--pin</c> and <c>--require</c>.</summary>
internal sealed partial class KnownBitsOptions
{
    private const int MaxPinWidth = 64;
    private const int MaxFieldWidth = 32;
    private const int MaxValues = 1 << 20;

    private readonly Option<string[]> pins = new("--pin")
    {
        HelpName = "START:WIDTH=HEX",
        Description = "Bits that are known, such as 0:5=11. They take this value and are never guessed. May be repeated.",
    };

    private readonly Option<string?> require = Options.Text("--require", "START:WIDTH=LIST",
        "Accept only repairs that give this field a listed value, such as 8:24=4D2023,3C6444, or 8:24=@FILE with one a line.");

    /// <summary>One hex value a line, in the first cell, below any heading.</summary>
    public static uint[] ReadValues(LineReader lines, int width)
    {
        List<uint> values = [];
        while (lines.TryReadContent(out ReadOnlySpan<byte> line))
        {
            string cell = Cells.ToStrings(line, Cells.DetectSeparator(line)).FirstOrDefault("");
            if (ParseHex(cell, width) is ulong value)
            {
                values.Add(values.Count < MaxValues ? (uint)value : throw lines.Error($"more than the limit of {MaxValues} values"));
            }
            else if (values.Count > 0 || lines.LineNumber > Headings.MaxLines || !Headings.IsHeading(Encoding.UTF8.GetBytes(cell)))
            {
                throw lines.Error(NotHex(cell, width));
            }
        }

        return values.Count > 0 ? [.. values.Distinct().Order()] : throw new InputException(lines.Name, "no values, so no repair could be accepted");
    }

    public void AddTo(Command command)
    {
        command.Add(pins);
        command.Add(require);
    }

    public PinnedBits? ReadPins(ParseResult parsed, BlockCode code)
    {
        if (parsed.GetValue(pins) is not { Length: > 0 } texts)
        {
            return null;
        }

        PinnedBits pinned = new(new byte[code.FrameBytes], new byte[code.FrameBytes]);
        foreach (string text in texts)
        {
            (int start, int width, string hex) = ParseField(pins, text, MaxPinWidth, code);
            ulong value = ParseHex(hex, width) ?? throw new UsageException($"--pin: {NotHex(hex, width)}");
            for (int position = start; position < start + width; position++)
            {
                int bit = 0x80 >> (position & 7);
                if ((pinned.Mask[position >> 3] & bit) != 0)
                {
                    throw new UsageException($"--pin names position {position} twice");
                }

                pinned.Mask[position >> 3] |= (byte)bit;
                pinned.Values[position >> 3] |= (byte)(((value >> (start + width - 1 - position)) & 1) != 0 ? bit : 0);
            }
        }

        return pinned;
    }

    public RequiredField? ReadField(ParseResult parsed, BlockCode code)
    {
        if (parsed.GetValue(require) is not string text)
        {
            return null;
        }

        (int start, int width, string list) = ParseField(require, text, MaxFieldWidth, code);
        if (list.StartsWith('@'))
        {
            using LineReader lines = LineReader.Open(list[1..]);
            return new RequiredField(start, width, ReadValues(lines, width));
        }

        IEnumerable<uint> values = list.Split(',').Select(hex => (uint?)ParseHex(hex, width) ?? throw new UsageException($"--require: {NotHex(hex, width)}"));
        return new RequiredField(start, width, [.. values.Distinct().Order()]);
    }

    private static (int Start, int Width, string Value) ParseField(Option option, string text, int maxWidth, BlockCode code)
    {
        if (Field().Match(text) is not { Success: true } match)
        {
            throw new UsageException($"{option.Name} needs {option.HelpName}, such as 8:24=4D2023, not {InputException.Quote(text)}");
        }

        int start = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        int width = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
        return width < 1 || width > maxWidth ? throw new UsageException($"{option.Name} takes a width from 1 to {maxWidth} bits, not {width}")
            : start + width > code.Length ? throw new UsageException($"{option.Name} {start}:{width} ends past the {code.Length} bits of {code.Spec}; positions count from 0")
            : (start, width, match.Groups[3].Value);
    }

    private static ulong? ParseHex(string text, int width)
    {
        ReadOnlySpan<char> digits = text.AsSpan().Trim();
        digits = digits.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? digits[2..] : digits;
        return !digits.Contains('\0') && ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong value) && value >> (width - 1) <= 1
            ? value
            : null;
    }

    private static string NotHex(string text, int width) => $"{InputException.Quote(text)} is not a hex number of up to {Counted.Of(width, "bit")}";

    [GeneratedRegex("^([0-9]{1,6}):([0-9]{1,6})=(.+)$")]
    private static partial Regex Field();
}
