namespace Srgrand.Cli.Tests;

/// <summary>Bash in a scratch folder, with the built tool on the PATH as <c>srgrand</c>.</summary>
internal sealed class Shell : IDisposable
{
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
        (int status, string output, _) = Processes.Try(Scratch.Folder, "bash", "-c", $"exec 2>&1\nPATH='{bin.Folder}':$PATH\n{script}");
        return (status, output);
    }

    public void Dispose()
    {
        bin.Dispose();
        Scratch.Dispose();
    }
}
