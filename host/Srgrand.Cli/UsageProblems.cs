using System.CommandLine;
using System.CommandLine.Parsing;
using Srgrand.Specs;
using Srgrand.Text;

namespace Srgrand.Cli;

/// <summary>Words the parser's errors, with the nearest name for a mistyped command or option.</summary>
internal static class UsageProblems
{
    public static IEnumerable<string> Of(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;

        // A mistyped option is taken for a file name and its value for a stray word, so those errors would mislead.
        string? unknown = parsed.Tokens
            .TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => parsed.UnmatchedTokens.Contains(token.Value) || IsTakenAsArgument(parsed, token))
            .Select(token => token.Value)
            .FirstOrDefault(LooksLikeOption);
        if (unknown is not null)
        {
            return [UnknownOption(command, unknown)];
        }

        if (command.Subcommands.Count > 0 && command.Action is null)
        {
            string choices = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
            return parsed.UnmatchedTokens is [string word, ..]
                ? [$"there is no command {InputException.Quote(word)}; choose from {choices}"]
                : [$"'{command.Name}' needs one of: {choices}"];
        }

        return parsed.Errors.Select(error => error.Message).Distinct();
    }

    public static bool LooksLikeOption(string word) => word is ['-', '-' or (>= 'A' and <= 'z'), ..];

    private static string UnknownOption(Command command, string word)
    {
        string name = word.Split('=')[0];
        string nearest = Spelling.Nearest(name, command.Options.Select(option => option.Name));
        return $"'{command.Name}' has no option {InputException.Quote(name)}; the nearest are {nearest}";
    }

    private static bool IsTakenAsArgument(ParseResult parsed, Token token) =>
        parsed.CommandResult.Command.Arguments.Any(argument => parsed.GetResult(argument)?.Tokens.Contains(token) == true);
}
