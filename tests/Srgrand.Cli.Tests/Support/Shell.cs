using System.Diagnostics;

namespace Srgrand.Cli.Tests;

/// <summary>Bash in a scratch folder, with the built tool on the PATH as <c>srgrand</c>.</summary>
internal sealed class Shell : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Scratch bin = new();

    public Shell()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs bash.");

        // The shell writes the script: a handle of ours could leak into another test's child, and keep it from running.
        string script = bin.PathTo("srgrand");
        Assert.Equal(0, Run($"cat >'{script}' <<'END'\n#!/bin/sh\nexec dotnet '{typeof(Tool).Assembly.Location}' \"$@\"\nEND\nchmod +x '{script}'").ExitCode);
    }

    public Scratch Scratch { get; } = new();

    /// <summary>The output has standard error mixed in, as on a terminal.</summary>
    public (int ExitCode, string Output) Run(string script)
    {
        ProcessStartInfo start = new("bash", ["-c", $"exec 2>&1\n{script}"])
        {
            WorkingDirectory = Scratch.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        start.Environment["PATH"] = $"{bin.Folder}:{start.Environment["PATH"]}";
        using Process process = Process.Start(start);
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"Still running after {Patience}: {script}");
        }

        return (process.ExitCode, output.Result);
    }

    public void Dispose()
    {
        bin.Dispose();
        Scratch.Dispose();
    }
}
