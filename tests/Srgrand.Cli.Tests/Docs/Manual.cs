using System.Text.RegularExpressions;

namespace Srgrand.Cli.Tests;

/// <summary>The READMEs, CONTRIBUTING.md and the pages under docs/.</summary>
internal static partial class Manual
{
    public static IEnumerable<string> Pages => Directory.GetFiles(Repository.PathTo("docs"), "*.md")
        .Append(Repository.PathTo("README.md"))
        .Append(Repository.PathTo("CONTRIBUTING.md"))
        .Append(Repository.PathTo("portable-c/README.md"))
        .Append(Repository.PathTo("packaging/README.md"))
        .Where(File.Exists)
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .Order();

    public static string Text(string page) => File.ReadAllText(Repository.PathTo(page));

    public static TheoryData<string> PagesWith(string language) => [.. Pages.Where(page => Blocks(page, language).Any())];

    /// <summary>The fenced blocks whose opening line is exactly this language.</summary>
    public static IEnumerable<string> Blocks(string page, string language) =>
        Fence().Matches(Text(page)).Where(block => block.Groups[1].Value == language).Select(block => block.Groups[2].Value);

    public static string WithoutBlocks(string page) => Fence().Replace(Text(page), "");

    [GeneratedRegex(@"^ *```([^\n]*)\n(.*?)^ *```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
