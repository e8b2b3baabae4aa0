using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text;
using Srgrand.Cli;

namespace Srgrand.Device.Tests.Support;

/// <summary>The tool in memory, and other programs as processes.</summary>
internal static class Programs
{
    public static (int ExitCode, string Output, string Error) Srgrand(string commandLine, string input = "")
    {
        using MemoryStream output = new();
        using StringWriter error = new();
        using Terminal terminal = new(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error);
        int exitCode = Tool.Run([.. CommandLineParser.SplitCommandLine(commandLine)], terminal);
        return (exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Skips the calling test if a program is not on the PATH.</summary>
    public static void Require(string name) => Assert.SkipUnless(
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Join(folder, name)) || File.Exists(Path.Join(folder, name + ".exe"))),
        $"{name} is not installed.");

    public static Process Start(string program, params IEnumerable<string> arguments) => Processes.Start(Repository.Root, [program, .. arguments]);

    public static (int ExitCode, string Output) Run(string program, params IEnumerable<string> arguments)
    {
        (int status, string output, string error) = Processes.Try(Repository.Root, [program, .. arguments]);
        return (status, (output + error).ReplaceLineEndings("\n"));
    }
}
