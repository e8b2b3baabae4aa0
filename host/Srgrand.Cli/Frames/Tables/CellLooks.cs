using System.Text.RegularExpressions;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>What the cells that stand beside frames look like.</summary>
internal static partial class CellLooks
{
    private const string Day = "(?:199|20[0-3])[0-9][-/]?(?:0[1-9]|1[0-2])[-/]?(?:0[1-9]|[12][0-9]|3[01])";
    private const string Fraction = "(?:[.,][0-9]+)?";

    public static bool IsCounter(string cell) => cell != "" && !cell.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>A date, a time of day, or the seconds since 1970 in these decades.</summary>
    public static bool IsMoment(string cell) => Moment().IsMatch(cell);

    /// <summary>A number with a sign or a fraction, which no frame has.</summary>
    public static bool IsMeasure(string cell) => Measure().IsMatch(cell);

    public static bool IsNumber(string cell) => IsCounter(cell) || IsMeasure(cell) || IsMoment(cell);

    /// <summary>A number, or what could be an offset, a short time or a date as well as some bytes.</summary>
    public static bool MayBeLabel(string cell) => IsNumber(cell) || Label().IsMatch(cell);

    [GeneratedRegex($"^(?:(?:{Day}|[0-9]{{1,2}}[./][0-9]{{1,2}}[./][0-9]{{2,4}})"
        + $"(?:[T _-]?[0-2]?[0-9]:?[0-5][0-9](?::?[0-5][0-9])?{Fraction} ?(?:Z|UTC|[AP]M|[+-][0-9:]{{4,5}})?)?"
        + $"|(?:[01]?[0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]{Fraction}|1[3-9][0-9]{{8}}(?:[0-9]{{3}})*)$")]
    private static partial Regex Moment();

    [GeneratedRegex("^(?:[-+][0-9]+|[-+]?[0-9]*[.,][0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+][0-9]+)$")]
    private static partial Regex Measure();

    [GeneratedRegex("^(?:0x[0-9a-fA-F]+:?|[0-9a-fA-F]+:|[0-9]+(?:[-:][0-9]+){1,2})$")]
    private static partial Regex Label();
}
