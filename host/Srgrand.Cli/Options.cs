using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.Json;
using Srgrand.Text;

namespace Srgrand.Cli;

/// <summary>Options that check their values, and whose errors name the option and what it takes. An absent one is null.</summary>
internal static class Options
{
    /// <summary>A count, written as 1048576, 1e6 or 2^20.</summary>
    public static Option<ulong?> Count(string name, string helpName, string description, ulong min = 0, ulong max = ulong.MaxValue) =>
        Create(name, helpName, description, $"a whole number from {min} to {(max == ulong.MaxValue ? "2^64" : max)}",
            text => ParseCount(text) is ulong count && count >= min && count <= max ? count : (ulong?)null);

    /// <inheritdoc cref="Count"/>
    public static Option<int?> Whole(string name, string helpName, string description, int min = 0, int max = int.MaxValue) =>
        Create(name, helpName, description, $"a whole number from {min} to {max}",
            text => ParseCount(text) is ulong count && count >= (ulong)min && count <= (ulong)max ? (int)count : (int?)null);

    /// <summary>A finite number that passes a test, which <paramref name="wanted"/> puts in words.</summary>
    public static Option<double?> Real(string name, string helpName, string description, string wanted, Func<double, bool> isValid) =>
        Create(name, helpName, description, wanted, text => ParseReal(text) is double value && isValid(value) ? value : (double?)null);

    /// <summary>Finite numbers with commas between them, each of which passes a test.</summary>
    public static Option<double[]?> Reals(string name, string helpName, string description, string wanted, Func<double, bool> isValid) =>
        Create(name, helpName, description, $"{wanted}, separated by commas", text =>
        {
            double?[] values = Array.ConvertAll(text.TrimEnd(',').Split(','), ParseReal);
            return values.All(value => value is double real && isValid(real)) ? Array.ConvertAll(values, value => value!.Value) : null;
        });

    /// <summary>The parser gives an absent list as an empty one.</summary>
    public static double[]? ListOrNull(ParseResult parsed, Option<double[]?> option) => parsed.GetValue(option) is [_, ..] list ? list : null;

    /// <summary>A member of an enumeration, by its <see cref="NameOf"/>.</summary>
    public static Option<T?> Choice<T>(string name, string description, string? helpName = null)
        where T : struct, Enum
    {
        Dictionary<string, T> choices = Enum.GetValues<T>().ToDictionary(NameOf, StringComparer.OrdinalIgnoreCase);
        return Create(name, helpName ?? string.Join('|', choices.Keys), description, $"one of {string.Join(", ", choices.Keys)}",
            text => choices.TryGetValue(text, out T choice) ? choice : (T?)null);
    }

    public static Option<string?> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>An optional word that is no option, such as a file's name. A mistyped option is not taken for one.</summary>
    public static Argument<string?> Operand(string name, string description)
    {
        Argument<string?> file = new(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };
        file.Validators.Add(result =>
        {
            if (result.Tokens is [Token token] && UsageProblems.LooksLikeOption(token.Value) && !File.Exists(token.Value))
            {
                result.AddError($"{token.Value}: no such file or option");
            }
        });
        return file;
    }

    /// <summary>An option whose parser returns null for what it cannot take.</summary>
    public static Option<T?> Create<T>(string name, string helpName, string description, string wanted, Func<string, T?> parse) => new(name)
    {
        Description = description,
        HelpName = helpName,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            T? value = parse(text);
            if (value is null)
            {
                result.AddError($"{name} needs {wanted}, not {InputException.Quote(text)}");
            }

            return value;
        },
    };

    /// <summary>How the command line and the results spell a member: PackedBytes is packed-bytes.</summary>
    public static string NameOf<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    private static double? ParseReal(string text) => Numbers.TryParse(text, out double value) && double.IsFinite(value) ? value : null;

    private static ulong? ParseCount(string text)
    {
        if (ulong.TryParse(text.Replace("_", "", StringComparison.Ordinal), NumberStyles.None, CultureInfo.InvariantCulture, out ulong count))
        {
            return count;
        }

        if (text.StartsWith("2^", StringComparison.Ordinal))
        {
            return ParseCount(text[2..].Replace('^', '?')) switch
            {
                ulong power and < 64 => 1UL << (int)power,
                64 => ulong.MaxValue,
                _ => null,
            };
        }

        // Without an exponent, 1,000 and 1.000 would be read as one.
        return text.Contains('e', StringComparison.OrdinalIgnoreCase) && ParseReal(text) is double real and >= 0 and < 1.8e19 && double.IsInteger(real)
            ? (ulong)real
            : null;
    }
}
