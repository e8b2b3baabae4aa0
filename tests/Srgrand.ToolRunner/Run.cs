using System.CommandLine.Parsing;
using System.Text;
using Srgrand.Cli;
using Xunit;

namespace Srgrand.Testing;

/// <summary>One run of the tool, in memory.</summary>
public sealed record Run(int ExitCode, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The CSV lines below the header.</summary>
    public string[] Rows => Lines[1..];

    /// <summary>The arguments in <paramref name="more"/> are passed whole, so they may hold anything.</summary>
    public static Run Of(string commandLine, string input = "", params string[] more) =>
        Of(commandLine, Encoding.UTF8.GetBytes(input), more);

    public static Run Of(string commandLine, byte[] input, params string[] more)
    {
        using MemoryStream output = new();
        using StringWriter error = new() { NewLine = "\n" };
        using Terminal terminal = new(new MemoryStream(input), output, error);
        int exitCode = Tool.Run([.. CommandLineParser.SplitCommandLine(commandLine), .. more], terminal);
        return new Run(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public string[] Column(string name) =>
        [.. Rows.Select(row => row.Split(',')[Array.IndexOf(Lines[0].Split(','), name)])];

    public Run Succeeded()
    {
        Assert.True(ExitCode == 0, Error);
        return this;
    }

    public void AssertRefused(string words)
    {
        Assert.Contains(words, Error, StringComparison.Ordinal);
        Assert.Equal((2, ""), (ExitCode, Output));
    }

    /// <summary>The input's first frame was refused, so the output has at most its header.</summary>
    public void AssertRefusedRow(string words)
    {
        Assert.Equal((2, 0), (ExitCode, Lines.Skip(1).Count()));
        Assert.True(Error.Contains(words, StringComparison.Ordinal), Error);
    }
}
