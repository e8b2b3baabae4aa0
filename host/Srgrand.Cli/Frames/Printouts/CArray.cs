using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Printouts;

/// <summary>An array in C, on any number of lines. Each innermost pair of braces is a frame.</summary>
internal sealed partial class CArray(LineReader lines, FrameSyntax syntax) : IPrintout
{
    public IEnumerable<Find>? Read(string line) =>
        Declaration().Match(line) is { Success: true } declaration ? Lists(declaration, line[declaration.Length..])
        : Companion().IsMatch(line) ? []
        : null;

    private static byte? ByteOf(string element) => Literal().Match(element) is { Success: true } literal
        && Convert.ToInt32(literal.Groups["digits"].Value, literal.Groups["x"].Success ? 16 : literal.Groups["b"].Success ? 2 : element[0] == '0' ? 8 : 10) is <= 255 and int value
        ? (byte)value
        : null;

    private IEnumerable<Find> Lists(Match declaration, string text)
    {
        StringBuilder list = new();
        (long at, int depth, bool inComment, bool isOpen) = (lines.LineNumber, 0, false, false);
        while (list.Length <= LineReader.MaxLineBytes)
        {
            foreach (string token in Token().Matches(text).Select(match => match.Value).TakeWhile(token => inComment || token != "//"))
            {
                if (inComment || token == "/*")
                {
                    inComment = token != "*/";
                }
                else if (token == "{")
                {
                    (at, depth, isOpen, list.Length) = (depth > 0 ? lines.LineNumber : at, depth + 1, true, 0);
                }
                else if (token != "}")
                {
                    list.Append(token);
                }
                else
                {
                    if (isOpen)
                    {
                        yield return FindIn(at, list.ToString().Trim().TrimEnd(','), declaration);
                    }

                    isOpen = false;
                    if (--depth <= 0)
                    {
                        yield break;
                    }
                }
            }

            if (!lines.TryReadLine(out ReadOnlySpan<byte> next))
            {
                break;
            }

            text = " " + Encoding.UTF8.GetString(next);
        }

        yield return new(at) { Fault = "the array has no closing brace; it may be cut off" };
    }

    private Find FindIn(long at, string list, Match declaration)
    {
        string[] elements = list.Split(',', StringSplitOptions.TrimEntries);
        byte?[] bytes = Array.ConvertAll(elements, ByteOf);
        string size = declaration.Groups["size"].Value.Trim();
        bool isOfBytes = ByteType().IsMatch(declaration.Value) || declaration.Length == 0;
        bool isPerBit = syntax.Shape.HasBits(elements.Length) && !list.Contains("0x", StringComparison.OrdinalIgnoreCase)
            && (!isOfBytes || syntax.Unsigned || syntax.Format == InputFormat.Soft || bytes.All(value => value <= 1));
        int wrong = Array.IndexOf(bytes, null);
        return int.TryParse(size, CultureInfo.InvariantCulture, out int declared) && declared != elements.Length
                ? new(at) { Fault = $"the array is declared with {declared} elements, but has {elements.Length}" }
            : isPerBit ? new(at) { Text = string.Join(',', elements.Select(element => element.TrimEnd('f', 'F'))) }
            : !isOfBytes ? new(at) { Fault = "the array is neither of bytes nor of one value for each bit; wider words do not show their byte order" }
            : wrong >= 0 ? new(at) { Fault = $"element {wrong + 1}, {InputException.Quote(elements[wrong])}, is not a byte" }
            : new(at) { Bytes = Array.ConvertAll(bytes, value => value!.Value) };
    }

    [GeneratedRegex(@"^(?:[A-Za-z_][\w:<>,* ]{0,120}(?:\[(?<size>[^\]]{0,40})\])+[\w ()]{0,80}=\s*(?=\{|$)|(?=\{\s*(?:\{|$|0x[^}]*$)))")]
    private static partial Regex Declaration();

    // xxd -i adds the length, and Wireshark a comment.
    [GeneratedRegex(@"^(?:unsigned int \w+_len = [0-9]+;|/\*[^*]*\*/)$")]
    private static partial Regex Companion();

    [GeneratedRegex(@"/\*|\*/|//|[^{}/*]+|.")]
    private static partial Regex Token();

    [GeneratedRegex(@"\b(?:uint8_t|uint8|u8|char|byte|uchar)\b", RegexOptions.IgnoreCase)]
    private static partial Regex ByteType();

    [GeneratedRegex("^(?:(?<x>0x)(?<digits>[0-9a-f]{1,4})|(?<b>0b)(?<digits>[01]{1,8})|(?<digits>0[0-7]{0,3}|[1-9][0-9]{0,2}))u?$", RegexOptions.IgnoreCase)]
    private static partial Regex Literal();
}
