namespace Srgrand.Cli;

internal static class ExitCode
{
    /// <summary>The input was processed, even if frames failed to decode.</summary>
    public const int Success = 0;

    public const int Failure = 1;

    public const int BadInput = 2;

    /// <summary>What a shell reports for Ctrl-C.</summary>
    public const int Interrupted = 130;
}
