using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>What a user gave to choose columns: a name, a number from 1, or a range of either, as in 2-8 or 3-.</summary>
internal sealed partial record ColumnChoice(string Option, string Text)
{
    public static Option<ColumnChoice?> CreateOption() => Options.Create(
        "--column", "COLUMN", "The column that holds the frame, by name or by number from 1, or a range such as 2-8 or 3-.",
        "a name, a number from 1, or a range such as 2-8", text => Parse("--column", text));

    public static ColumnChoice? Parse(string option, string text) =>
        new ColumnChoice(option, text.Trim()) is { Text: not "" } choice
            && (choice.In([]) is not null || text.Any(char.IsLetter)) ? choice : null;

    /// <summary>The columns, or null if a name is missing from these.</summary>
    public Range? In(string[] names)
    {
        if (IndexOf(Text, names) is int only)
        {
            return only..(only + 1);
        }

        foreach (Match dash in Dash().Matches(Text))
        {
            string end = Text[(dash.Index + dash.Length)..];
            if (IndexOf(Text[..dash.Index], names) is int first && (end == "" || IndexOf(end, names) >= first))
            {
                return end == "" ? first.. : first..(IndexOf(end, names)!.Value + 1);
            }
        }

        return null;
    }

    private static int? IndexOf(string text, string[] names) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? (number > 0 ? number - 1 : null)
        : text != "" && Array.IndexOf(names, text.ToLowerInvariant()) is >= 0 and int index ? index
        : null;

    [GeneratedRegex(@"-|:|\.\.")]
    private static partial Regex Dash();
}
