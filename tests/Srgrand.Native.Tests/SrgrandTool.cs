using System.Text;
using Srgrand.Cli;

namespace Srgrand.Native.Tests;

internal static class SrgrandTool
{
    /// <summary>What the tool prints for a command that must succeed.</summary>
    public static string Run(string commandLine, string input = "")
    {
        using MemoryStream output = new();
        using StringWriter error = new();
        using Terminal terminal = new(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error);
        Assert.True(Tool.Run(commandLine.Words(), terminal) == 0, error.ToString());
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
