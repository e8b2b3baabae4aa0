using System.Text;
using Srgrand.Cli;
using Srgrand.Lab.Figures;
using Srgrand.Lab.Results;
using Srgrand.Text;

namespace Srgrand.Lab.Tests;

/// <summary>One run of the tool, in memory.</summary>
internal sealed record Invocation(int ExitCode, string Output, string Error)
{
    public Table Table => Read(Encoding.UTF8.GetBytes(Succeeded().Output));

    public static Invocation Of(string command, string input = "", params string[] more)
    {
        using MemoryStream output = new();
        using StringWriter error = new();
        using Terminal terminal = new(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error);
        int exitCode = Tool.Run([.. command.Split(' '), .. more], terminal);
        return new Invocation(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public static Table Read(byte[] file)
    {
        using LineReader reader = new(new MemoryStream(file), "results.csv");
        return ResultFiles.Read(reader);
    }

    public Invocation Succeeded()
    {
        Assert.True(ExitCode == 0, Error);
        return this;
    }

    public void AssertRefused(string words)
    {
        Assert.Contains(words, Error, StringComparison.Ordinal);
        Assert.Equal((2, ""), (ExitCode, Output));
    }
}
