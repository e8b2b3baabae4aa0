namespace Srgrand.Device.Client;

/// <summary>How an error names the settings that are its way out: as the tool's options, or as properties.</summary>
internal sealed record Wording(
    string MaxQueries, string MaxSteps, string Timeout, string BaudRate,
    Func<ulong, string> SetBudget, Func<WorkspaceTier, string> SetWorkspace)
{
    public static Wording Tool { get; } = new(
        "--max-queries", "--max-steps", "--timeout", "--baud",
        budget => $"pass --max-queries {budget}",
        tier => $"pass --workspace {tier.ToString().ToLowerInvariant()}");

    public static Wording Library { get; } = new(
        nameof(DecoderOptions.MaxQueries), nameof(DecoderOptions.MaxSteps),
        nameof(ConnectionOptions.Timeout), nameof(ConnectionOptions.BaudRate),
        budget => $"set {nameof(DecoderOptions.MaxQueries)} to {budget}",
        tier => $"set {nameof(DecoderOptions.Workspace)} to {tier}");
}
