using System.CommandLine.Parsing;
using System.Text;

namespace Srgrand.Cli.Tests;

/// <summary>One run of the tool, in memory.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The CSV lines below the header.</summary>
    public string[] Rows => Lines[1..];

    public static Run Of(string commandLine, string input = "") => Of(commandLine, Encoding.UTF8.GetBytes(input));

    public static Run Of(string commandLine, byte[] input)
    {
        using MemoryStream output = new();
        using StringWriter error = new() { NewLine = "\n" };
        using Terminal terminal = new(new MemoryStream(input), output, error);
        int exitCode = Tool.Run([.. CommandLineParser.SplitCommandLine(commandLine)], terminal);
        return new Run(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public string[] Column(string name) => [.. Rows.Select(row => row.Split(',')[Array.IndexOf(Lines[0].Split(','), name)])];
}
