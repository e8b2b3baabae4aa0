using System.Text.RegularExpressions;

namespace Srgrand.Native.Tests;

/// <summary>The declarations of srgrand.h.</summary>
internal static partial class Header
{
    private static readonly string Text = Comment().Replace(File.ReadAllText(Repository.PathTo("native-aot/include/srgrand.h")), "");

    /// <summary>Each function's return type, then its parameters.</summary>
    public static Dictionary<string, string[]> Functions { get; } = Function().Matches(Text).ToDictionary(
        match => match.Groups["name"].Value,
        match => (string[])[match.Groups["type"].Value, .. match.Groups["parameters"].Value.Split(',', StringSplitOptions.TrimEntries).Where(one => one != "void")]);

    public static Dictionary<string, string[]> Structs { get; } = Struct().Matches(Text).ToDictionary(
        match => match.Groups["name"].Value,
        match => Field().Matches(match.Groups["body"].Value).Select(field => field.Groups[1].Value).ToArray());

    public static Dictionary<string, int> Constants { get; } = Constant().Matches(Text).ToDictionary(
        match => match.Groups["name"].Value,
        match => int.Parse(match.Groups["value"].Value, null));

    [GeneratedRegex(@"/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?<type>int |const char \*)(?<name>srgrand_\w+)\((?<parameters>[^)]*)\);", RegexOptions.Multiline)]
    private static partial Regex Function();

    [GeneratedRegex(@"typedef struct (?<name>\w+) \{(?<body>[^}]*)\}")]
    private static partial Regex Struct();

    [GeneratedRegex(@"(\w+)(\[\d+\])?;")]
    private static partial Regex Field();

    [GeneratedRegex(@"(?:#define SRGRAND_(?<name>\w+) |SRGRAND_(?<name>\w+) = )(?<value>-?\d+)")]
    private static partial Regex Constant();
}
