using System.Diagnostics;

namespace Srgrand.Native.Tests;

/// <summary>Runs the tools of a C programmer.</summary>
internal static class Shell
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    /// <summary>The standard output of a program that must succeed.</summary>
    public static string Run(string folder, params string[] command)
    {
        (int status, string output, string error) = Try(folder, command);
        Assert.True(status == 0, $"`{string.Join(' ', command)}` ended with {status}:\n{output}{error}");
        return output;
    }

    public static (int Status, string Output, string Error) Try(string folder, params string[] command)
    {
        using Process process = Start(folder, command);
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"`{string.Join(' ', command)}` did not end.");
        }

        return (process.ExitCode, output.Result, error.Result);
    }

    public static Process Start(string folder, params string[] command)
    {
        ProcessStartInfo start = new(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build server would inherit the pipes, and keep them open after the build.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return Process.Start(start);
    }

    public static string[] Lines(this string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static string[] Words(this string line) => line.Split((char[])null, StringSplitOptions.RemoveEmptyEntries);
}
