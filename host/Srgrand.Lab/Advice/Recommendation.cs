using Srgrand.Lab.Channels;
using Srgrand.Lab.Results;
using Srgrand.Lab.Simulation;

namespace Srgrand.Lab.Advice;

/// <summary>A way to decode, as it was simulated, with the options that give it on the user's soft values.</summary>
internal sealed record Candidate(Receiver Receiver, DecoderOptions Options, Tally Tally)
{
    public double Loss => (double)Tally.Errors / Tally.Frames;

    public string Arguments => OptionText.AsArguments([("decoder", Receiver.Name), .. OptionText.ChoicesOf(Options)]);
}

/// <summary>A workspace tier's size, the word operations of an average frame with it, and the most steps that any search can take.</summary>
internal sealed record WorkspaceCost(WorkspaceTier Tier, int Bytes, double MeanWork, ulong StepBound);

/// <summary>The candidates, simplest first, and the workspaces of the one chosen, smallest first.</summary>
internal sealed record Recommendation(BlockCode Code, Evidence Evidence, ulong Budget, Candidate[] Candidates, Candidate Chosen, WorkspaceCost[] Workspaces)
{
    // A larger workspace must cut the work by more than this factor to be worth its memory.
    private const double WorthwhileSpeedUp = 3;

    public required double Amplitude { get; init; }

    public required bool IsLimitedByFalseAccepts { get; init; }

    public double FalseAcceptBound => Math.Min(1, Math.ScaleB(Budget, -Code.CheckBits));

    /// <summary>The share of frames that arrive damaged, from the longest run.</summary>
    public Interval LossBefore =>
        Candidates.Select(candidate => candidate.Tally).MaxBy(tally => tally.Frames) is Tally tally ? Interval.Of(tally.Damaged, tally.Frames) : default;

    public WorkspaceCost Workspace => Workspaces.First(tier => tier.MeanWork <= WorthwhileSpeedUp * Workspaces.Min(other => other.MeanWork));

    public Table ToTable() => Table.Of("advice", Candidates.Select(candidate => new (string, object?)[]
    {
        ("recommended", candidate == Chosen),
        ("decoder", candidate.Receiver.Name),
        ("settings", OptionText.AsSettings(OptionText.ChoicesOf(candidate.Options))),
        ("workspace", candidate == Chosen ? Names.Of(Workspace.Tier) : null),
        ("workspace_bytes", candidate == Chosen ? (long)Workspace.Bytes : null),
        ("false_accept_bound", FalseAcceptBound),
        ("loss_before", LossBefore.Value),
        ("loss_after", candidate.Tally.BlockErrorRate.Value),
        ("is_bound", candidate.Tally.Errors == 0),
        ("frames", candidate.Tally.Frames),
        ("errors", candidate.Tally.Errors),
        ("undetected", candidate.Tally.Undetected),
        ("mean_queries", candidate.Tally.Queries / candidate.Tally.Frames),
    }));
}
