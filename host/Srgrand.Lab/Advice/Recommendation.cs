using Srgrand.Lab.Channels;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Advice;

/// <summary>A way to decode, as it was simulated, with the options that give it on the user's soft values.</summary>
internal sealed record Candidate(DecoderOptions Options, Tally Tally);

/// <summary>A workspace tier's size, and the most steps that a frame can take with it.</summary>
internal readonly record struct WorkspaceCost(WorkspaceTier Tier, int Bytes, ulong StepBound);

/// <summary>The candidates, simplest first, and the choice among them.</summary>
internal sealed record Recommendation(BlockCode Code, Evidence Evidence, double Amplitude, ulong Budget, bool IsLimitedByFalseAccepts, Candidate[] Candidates)
{
    // A larger workspace must cut the worst frame's work by more than this factor to be worth its memory.
    private const ulong WorthwhileSpeedUp = 3;

    public double FalseAcceptBound => Math.Min(1, Math.ScaleB(Budget, -Code.CheckBits));

    /// <summary>The simplest candidate whose loss is within the sampling error of the best.</summary>
    public Candidate Chosen => Array.Find(Candidates, candidate => Loss(candidate) <= Candidates.MinBy(Loss)!.Tally.BlockErrorRate.High)!;

    /// <summary>The share of frames that arrive damaged, from the longest run.</summary>
    public Interval LossBefore => Candidates.Select(candidate => candidate.Tally).MaxBy(tally => tally.Frames) is Tally tally ? Interval.Of(tally.Damaged, tally.Frames) : default;

    public WorkspaceCost Workspace => WorkspaceFor(Chosen);

    public static string ArgumentsOf(Candidate candidate) => OptionText.AsArguments([("decoder", Names.Of(candidate.Options.Order)), .. OptionText.ChoicesOf(candidate.Options)]);

    public Table ToTable() => Table.Of("advice", Candidates.Select(candidate => (candidate, Workspace: WorkspaceFor(candidate))).Select(row => new (string, object?)[]
    {
        ("recommended", row.candidate == Chosen),
        ("decoder", Names.Of(row.candidate.Options.Order)),
        ("settings", OptionText.AsSettings(OptionText.ChoicesOf(row.candidate.Options))),
        ("workspace", Names.Of(row.Workspace.Tier)),
        ("workspace_bytes", (long)row.Workspace.Bytes),
        ("false_accept_bound", FalseAcceptBound),
        ("loss_before", LossBefore.Value),
        ("loss_after", row.candidate.Tally.BlockErrorRate.Value),
        ("is_bound", row.candidate.Tally.Errors == 0),
        ("frames", row.candidate.Tally.Frames),
        ("errors", row.candidate.Tally.Errors),
        ("undetected", row.candidate.Tally.Undetected),
        ("mean_queries", row.candidate.Tally.Queries / row.candidate.Tally.Frames),
    }));

    private static double Loss(Candidate candidate) => (double)candidate.Tally.Errors / candidate.Tally.Frames;

    private WorkspaceCost WorkspaceFor(Candidate candidate)
    {
        WorkspaceCost[] tiers =
        [
            .. Enum.GetValues<WorkspaceTier>().Select(tier => new Decoder(Code, candidate.Options with { Workspace = tier }))
                .Select(decoder => new WorkspaceCost(decoder.Options.Workspace, decoder.WorkspaceBytes, decoder.GetStepBound())),
        ];
        return tiers.First(tier => tier.StepBound / WorthwhileSpeedUp <= tiers.Min(other => other.StepBound));
    }
}
