using System.Diagnostics;
using Xunit;

namespace Srgrand.Testing;

/// <summary>Runs other programs.</summary>
public static class Processes
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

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
        return Process.Start(start)!;
    }

    /// <summary>Runs a program to its end, with no input. Fails the calling test if it hangs.</summary>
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

    /// <summary>The standard output of a program that must succeed.</summary>
    public static string Run(string folder, params string[] command)
    {
        (int status, string output, string error) = Try(folder, command);
        Assert.True(status == 0, $"`{string.Join(' ', command)}` ended with {status}:\n{output}{error}");
        return output;
    }
}
