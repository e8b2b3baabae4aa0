using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Srgrand.Cli.Tests;

/// <summary>
/// In a <c>console</c> block, each line after <c>$</c> is run, and the lines beneath it must appear in its output, in
/// order, with <c>...</c> for anything. An <c>sh</c> block is too slow to run or needs hardware, and is only parsed.
/// </summary>
public partial class CommandSampleTests
{
    private const string FromCheckout = "dotnet run --project host/Srgrand.Cli --";

    public static TheoryData<string> ConsolePages => Manual.PagesWith("console");

    public static TheoryData<string> AllPages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(ConsolePages))]
    public void Commands_print_what_the_page_shows(string page)
    {
        using Shell shell = new();
        foreach (string sample in Manual.Blocks(page, "console").SelectMany(block => Prompt().Split(JoinContinuedLines(block)).Skip(1)))
        {
            string[] lines = sample.Split('\n');
            (int exitCode, string output) = shell.Run($"set -o pipefail\n{lines[0]}");

            bool showsRefusal = lines.Skip(1).Any(line => line.StartsWith("srgrand: ", StringComparison.Ordinal));
            Assert.True(exitCode == 0 || (showsRefusal && exitCode is 1 or 2), $"'{lines[0]}' ended with {exitCode}:\n{output}");
            string missing = FirstMissing(lines[1..], output);
            Assert.True(missing is null, $"'{lines[0]}' did not print\n{missing}\nbut\n{output}");
        }
    }

    [Theory]
    [MemberData(nameof(AllPages))]
    public void Commands_that_are_not_run_name_only_real_commands_and_options(string page)
    {
        IEnumerable<string> inline = InlineCode().Matches(Manual.WithoutBlocks(page)).Select(span => span.Groups[1].Value);
        IEnumerable<Match> calls = Manual.Blocks(page, "sh").Concat(inline).SelectMany(text => Call().Matches(JoinContinuedLines(text)));

        Assert.Empty(calls.Select(call => FirstUnknown(call.Groups[1].Value)).OfType<string>());
    }

    [Fact]
    public void The_checks_notice_a_wrong_line_a_wrong_order_and_a_wrong_option()
    {
        Assert.Null(FirstMissing(["a  b", "...", "d...f"], "a b\nc\ndef\n"));
        Assert.Equal("a", FirstMissing(["a"], "ab\n"));
        Assert.Equal("a", FirstMissing(["b", "a"], "a\nb\n"));
        Assert.Null(FirstUnknown("code info --code modes"));
        Assert.Equal("srgrand decode --cod x: --cod", FirstUnknown("decode --cod x"));
        Assert.Equal("srgrand code lost: lost", FirstUnknown("code lost"));
    }

    private static string JoinContinuedLines(string text) => text.Replace("\\\n", " ").Replace(FromCheckout, "srgrand");

    private static string FirstMissing(string[] expected, string output)
    {
        Queue<string> printed = new(output.Split('\n').Select(Squeeze));
        foreach (string line in expected.Select(Squeeze).Where(line => line is not ("" or "...")))
        {
            Regex pattern = new($"^{string.Join(".*", line.Split("...").Select(Regex.Escape))}$");
            do
            {
                if (printed.Count == 0)
                {
                    return line;
                }
            }
            while (!pattern.IsMatch(printed.Dequeue()));
        }

        return null;
    }

    private static string FirstUnknown(string arguments)
    {
        Command command = Tool.Create();
        bool inOptions = false;
        foreach (string word in CommandLineParser.SplitCommandLine(arguments))
        {
            if (UsageProblems.LooksLikeOption(word))
            {
                string name = word.Split('=')[0];
                inOptions = true;
                if (name != "--help" && !command.Options.Any(option => option.Name == name || option.Aliases.Contains(name)))
                {
                    return $"srgrand {arguments}: {word}";
                }
            }
            else if (!inOptions && command.Subcommands.Count > 0 && char.IsAsciiLetterLower(word[0]))
            {
                command = command.Subcommands.FirstOrDefault(subcommand => subcommand.Name == word);
                if (command is null)
                {
                    return $"srgrand {arguments}: {word}";
                }
            }
        }

        return null;
    }

    private static string Squeeze(string line) => string.Join(' ', line.Split([' ', '\t', '\r'], StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^ *\$ ", RegexOptions.Multiline)]
    private static partial Regex Prompt();

    [GeneratedRegex(@"(?:^|[|;&(]|\bparallel .*?|\bdo |\btime )\s*srgrand ([^|;&<>#)\\\n]*)", RegexOptions.Multiline)]
    private static partial Regex Call();

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex InlineCode();
}
