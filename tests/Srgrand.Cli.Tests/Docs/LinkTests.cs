using System.Text.RegularExpressions;

namespace Srgrand.Cli.Tests;

public partial class LinkTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files_and_headings_that_exist(string page) =>
        Assert.Empty(Broken(page, Manual.WithoutBlocks(page)));

    [Fact]
    public void A_missing_file_or_heading_is_noticed() => Assert.Equal(
        ["lost.md", "cli.md#lost", "#lost"],
        Broken("docs/cli.md", "[a](lost.md) [b](cli.md#lost) [c](#lost) [d](#bad-lines) [e](../README.md#limits)"));

    private static IEnumerable<string> Broken(string page, string text) =>
        from link in Link().Matches(text)
        let file = link.Groups["file"].Value
        let anchor = link.Groups["anchor"].Value
        let target = file == "" ? page : Path.Join(Path.GetDirectoryName(page), file)
        where !Path.Exists(Repository.PathTo(target)) || (anchor != "" && !Anchors(target).Contains(anchor))
        select link.Value[2..^1];

    // As GitHub makes them.
    private static IEnumerable<string> Anchors(string page) => Heading().Matches(Manual.WithoutBlocks(page))
        .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    [GeneratedRegex(@"\]\((?<file>[^)#:]*)(?:#(?<anchor>[^)]*))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
