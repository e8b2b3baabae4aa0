using System.Text;
using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Printouts;

/// <summary>A line of a log. Without its stamps, words and named numbers, one run of data must be left, or none.</summary>
internal sealed partial class LogLine(LineReader lines) : IPrintout
{
    private const string Time = @"[0-9]{1,2}:[0-5][0-9]:[0-5][0-9](?:[.,][0-9]+)*(?:Z|[+-][0-9]{2}:?[0-9]{2})?";
    private const string Date = @"(?:(?:19|20)[0-9]{2}[-/][01][0-9][-/][0-3][0-9]|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{4})";
    private const string Clock = $"(?:{Date}(?:[T ]{Time})?|{Time})";

    /// <summary>Whether the input has shown itself to be a log, in which other words are no mistake.</summary>
    public bool IsLog { get; set; }

    public static string WithoutStamps(string line) => line[Stamps().Match(line).Length..];

    public IEnumerable<Find>? Read(string line)
    {
        Find find = new(lines.LineNumber);
        if (PythonBytes().IsMatch(line))
        {
            return [find with { Fault = "Python shows some of these bytes as letters; print them with .hex()" }];
        }

        string message = WithoutStamps(line);
        bool isStamped = message.Length < line.Length;
        List<(string Label, string Text)> pieces = Pieces(message);
        List<(string Label, string Text)> runs = pieces.FindAll(piece => IsData(piece.Label, piece.Text));
        if (runs is [])
        {
            bool hasWords = line.Any(letter => char.IsLetter(letter) && !char.IsAsciiHexDigit(letter) && letter != 'x');
            return hasWords && (isStamped || IsLog) ? [find with { Skipped = "other line" }] : null;
        }

        (string label, string text) = runs[0];
        if (!isStamped && !DataLabel().IsMatch(label) && !label.AsSpan().ContainsAny(":=>") && !(label == "" && pieces.Count > 1 && !line.AsSpan().ContainsAny(",;\t")))
        {
            return null;
        }

        return [runs.Count > 1 ? find with { Fault = $"both {InputException.Quote(text)} and {InputException.Quote(runs[1].Text)} could be the frame; choose with --column" }
            : MayOwnNumber().IsMatch(label) && LeadingNumber().IsMatch(text)
                ? find with { Fault = $"the number after {InputException.Quote(label.Trim())} could be a counter or the first byte; choose the bytes with --column, as in --column 3-" }
            : find with { Text = text }];
    }

    private static bool IsData(string label, string text) =>
        label == "" || DataLabel().IsMatch(label) ? AnyData().IsMatch(text) : PlainlyData().IsMatch(text);

    /// <summary>What stands between the words, each with the last word before it and that word's punctuation.</summary>
    private static List<(string Label, string Text)> Pieces(string message)
    {
        List<(string, string)> pieces = [];
        (string label, int start) = ("", 0);
        foreach (Match other in NotData().Matches(message).Where(match => !match.Groups["word"].Success || IsWord(match)))
        {
            Add(message[start..other.Index]);
            label = other.Groups["word"].Success ? other.Value : label == "" ? "" : label.TrimEnd(' ', ':', '=') + ":";
            start = other.Index + other.Length;
        }

        Add(message[start..]);
        return pieces;

        void Add(string text) => pieces.Add((label, text[Punctuation().Match(text).Length..].TrimEnd(" \t([,:|='\"".ToCharArray())));
    }

    // Two characters among bytes are more likely a byte with a slip in it.
    private static bool IsWord(Match match)
    {
        string word = match.Groups["word"].Value;
        return (match.Value.AsSpan().ContainsAny(":=") && !word.All(char.IsAsciiHexDigit))
            || ShortWord().IsMatch(word) || (word.Length > 2 && Headings.IsWord(Encoding.UTF8.GetBytes(word)));
    }

    // ESP-IDF's and Zephyr's levels and tags, arrows, things in brackets, clocks, seconds and counters.
    [GeneratedRegex(@"^(?>(?:[EWIDV] \([0-9:.]+\) [^:]{1,40}:|<[a-z]{3,7}> \w+:|[EWID]:(?=\s)|->|<-|[<>]{1,3}(?=\s)|[0-9]+\)(?=\s)|[RT]x:[0-9]{3,6}-|\[[EWIDV]\](?=\[\w+\.|\s\w)|\[[0-9A-Fa-f]*[G-WYZg-wyz_][^\],]{0,60}\]"
        + $@"|[\[(]\s*(?:{Clock}|[0-9]+\.[0-9]+|[0-9]{{3,}}|[0-9]+(?=[\])]\s+\w|\]\[[EWIDV]\]))[\])]:?|(?:{Clock}|[0-9]+(?=:\s)|[0-9]+\.[0-9]+(?=:?\s+(?:[A-Za-z*]|[0-9]\w\s)))(?::?(?=\s)|>))\s*)*")]
    private static partial Regex Stamps();

    [GeneratedRegex(@"\b(?:len|length|size|seq|no|nr|num|count|cnt|id|rssi|lqi|snr|ch|chan|channel|freq|time|ts|t|n)\s*[:=]?\s*[-+]?(?:0x\w+|0|[1-9][0-9]*)(?:[.:][0-9]+)*\b"
        + @"|\b(?:mac|addr|address|bssid|src|dst|from|device|load|entry|[pv]addr|date)\s*[:=]?\s*[0-9a-f][\w:./-]{3,}"
        + $@"|(?<![\w:.-])(?:{Clock}(?=\s)|-?[1-9][0-9.]*\s*(?:bytes?|bits?|packets|frames|ms|us|dBm)\b|[0-9]+:(?=\s))|#[0-9]+|[\[(][0-9]+[\])](?=:|\s+\w)"
        + @"|(?<![\w\\.])(?<word>[a-z_]\w*)(?:[./]\w+)*(?:\(\))?(?:\s*[:=>])?", RegexOptions.IgnoreCase)]
    private static partial Regex NotData();

    [GeneratedRegex("^(?:[rt]x|ok|in|at|of|to|on|is|no|bad)$", RegexOptions.IgnoreCase)]
    private static partial Regex ShortWord();

    [GeneratedRegex(@"^(?:[\s):=>|,;'""\]]|\((?!\w)|-[> ]|<-)*")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"^(?:[rt]x|data|frame|packet|pkt|payload|raw|hex|msg|message|received|recv|sent|bytes|buf|buffer|codeword|crc|fcs)[\s:=>]*$", RegexOptions.IgnoreCase)]
    private static partial Regex DataLabel();

    [GeneratedRegex(@"^(?:frame|packet|pkt|msg|message|(?!(?:[rt]x|data|payload|raw|hex|buf|buffer|bytes)=)\w+=)$", RegexOptions.IgnoreCase)]
    private static partial Regex MayOwnNumber();

    [GeneratedRegex(@"^[1-9][0-9]* ")]
    private static partial Regex LeadingNumber();

    [GeneratedRegex(@"^(?![0-9]{1,5}$)\W{0,3}\w\W{0,3}\w")]
    private static partial Regex AnyData();

    // Three bytes, five numbers, or more hex than an address has.
    [GeneratedRegex(@"(?:\b(?:0x)?[0-9a-f]{2}\b[ ,:\[\]<>-]{0,3}){3}|(?:(?<![\w.])(?:[0-9a-f]{1,2}|[0-9.]{3,20})\b[ ,;-]{0,3}){5}|^\*?(?:0x)?(?=[0-9]*[a-f])[0-9a-f]{9}", RegexOptions.IgnoreCase)]
    private static partial Regex PlainlyData();

    [GeneratedRegex(@"\bb['""].{0,200}\\x")]
    private static partial Regex PythonBytes();
}
