using System.Globalization;
using Srgrand.Cli.Frames;

namespace Srgrand.Cli.Decoding;

/// <summary>The counts by status, how far the repairs can be trusted, and the option behind each kind of failure.</summary>
internal sealed class DecodeSummary(DecoderSetup setup, int copies)
{
    private readonly long[] counts = new long[Enum.GetValues<DecodeStatus>().Length];
    private readonly SearchReach reach = new(setup);

    // A device has several frames in flight.
    private readonly Queue<FrameReach> awaited = new();
    private double falseRepairs;
    private double highestRisk;
    private long stoppedBeforeBudget;
    private long beyondGuarantee;
    private int mostGuaranteed;
    private long allZero;
    private long softFrames;
    private bool sawLongFrame;

    public long Total => counts.Sum();

    public bool FewAreClean => Total > 0 && 10 * this[DecodeStatus.Clean] <= Total;

    private long StoppedAtBudget => this[DecodeStatus.Abandoned] - stoppedBeforeBudget - beyondGuarantee;

    private long this[DecodeStatus status] => counts[(int)status];

    public static string Rounded(double value) => value.ToString(value >= 10 ? "F0" : "G2", CultureInfo.InvariantCulture).Replace('E', 'e');

    public void Notice(ReceivedFrame frame)
    {
        softFrames += frame.Kind == FrameKind.Soft ? 1 : 0;
        sawLongFrame |= frame.Bytes.Length > setup.Code.FrameBytes;
        awaited.Enqueue(reach.Of(frame));
    }

    public void Count(in DecodeResult result, ReadOnlySpan<byte> delivered)
    {
        counts[(int)result.Status]++;
        allZero += result.IsDelivered && !delivered.ContainsAnyExcept((byte)0) ? 1 : 0;
        FrameReach frame = awaited.Dequeue();
        if (result.Status is DecodeStatus.Clean or DecodeStatus.Skipped)
        {
            return;
        }

        // Each copy is one more chance for noise to pass.
        double risk = Math.Min(1, Math.ScaleB(reach.MostQueries(frame) + (copies > 1 ? copies : 0.0), -setup.Code.CheckBits));
        falseRepairs += risk;
        highestRisk = Math.Max(highestRisk, risk);
        reach.Add(frame);
        if (result.Status == DecodeStatus.Abandoned && reach.StoppedAtGuarantee(frame, result.Queries))
        {
            beyondGuarantee++;
            mostGuaranteed = Math.Max(mostGuaranteed, frame.GuaranteedFlips ?? 0);
        }
        else if (result.Status == DecodeStatus.Abandoned && result.Queries < reach.Budget)
        {
            stoppedBeforeBudget++;
        }
    }

    public IEnumerable<string> Lines()
    {
        IEnumerable<string> tallies = Enum.GetValues<DecodeStatus>()
            .Where(status => status <= DecodeStatus.Corrected || this[status] > 0)
            .Select(status => $"{this[status]} {Options.NameOf(status)}");
        yield return $"{Counted.Of(Total, "frame")}: {string.Join(", ", tallies)}.";

        long searched = Total - this[DecodeStatus.Clean] - this[DecodeStatus.Skipped];
        if (searched > 0)
        {
            yield return $"False repairs to expect at worst: {Rounded(falseRepairs)} ({Counted.Of(searched, "frame")} searched; "
                + $"pure noise passes with probability up to {Rounded(highestRisk)}{(highestRisk > 0.01 ? ", which --max-false-accept lowers" : "")}).";
        }

        foreach (string line in Remedies().Concat(reach.Shortfalls()))
        {
            yield return line;
        }

        if (BetterDecoder() is string better)
        {
            yield return $"Soft frames failed that --decoder {better} may repair: it weighs every bit by its reliability, at the same budget.";
        }

        if (allZero > 0)
        {
            yield return $"{Counted.Of(allZero, "frame")} delivered {(allZero == 1 ? "was" : "were")} all zeros, as silence on a link often is.";
        }

        if (Total > 1 && 10 * (this[DecodeStatus.Clean] + this[DecodeStatus.Corrected]) <= Total)
        {
            yield return "Nearly every frame failed. Check the code, and that the frames start where they should.";
        }
    }

    // No order gets past a limit on flips or a budget of one. Whoever chose bursts knows that the errors are not independent.
    private string? BetterDecoder()
    {
        long failures = this[DecodeStatus.Exhausted] + StoppedAtBudget;
        bool ranksByClasses = setup.Options.Order is PatternOrder.Srgrand or PatternOrder.Grand or PatternOrder.Graded;
        return !ranksByClasses || reach.Budget == 1 || failures <= Total - softFrames ? null
            : Options.NameOf(sawLongFrame ? PatternOrder.Orbgrand1 : PatternOrder.Sgrand);
    }

    private IEnumerable<string> Remedies()
    {
        DecoderOptions options = setup.Options;
        if (StoppedAtBudget > 0)
        {
            // Given both, the lower holds.
            string raisers = options.MaxFalseAccept is null ? "--max-queries raises" : options.MaxQueries is null ? "--max-false-accept raises" : "--max-queries and --max-false-accept together raise";
            yield return $"Abandoned at the budget of {reach.Budget}: {raisers} it, and the risk of false repairs with it.";
        }

        if (beyondGuarantee > 0)
        {
            yield return $"Abandoned beyond the {Counted.Of(mostGuaranteed, setup.Code.SymbolBits == 1 ? "flip" : "wrong symbol")} that the code is sure to correct: "
                + $"{DecodingOptions.GuaranteedOnly} false guesses at more, and may deliver wrong frames.";
        }

        if (stoppedBeforeBudget > 0)
        {
            string?[] rules = [options.MaxWeight is null ? null : "--max-weight", options.QueryRate is null ? null : "--query-rate"];
            yield return rules.Any(rule => rule is not null)
                ? $"Abandoned within the budget: raise {string.Join(" or ", rules.OfType<string>())}."
                : "Abandoned within the budget: the search reached the most flips that a repair can have.";
        }

        (DecodeStatus Status, string Remedy)[] remedies =
        [
            (DecodeStatus.Exhausted, $"Exhausted: {(setup.Field is null ? "the mask missed an error" : "no repair within the mask was allowed")}. "
                + (options.Order is PatternOrder.Srgrand or PatternOrder.Burst ? "--mask-size widens a soft frame's mask; --decoder graded looks beyond any mask." : "")),
            (DecodeStatus.Skipped, "Skipped: the mask was larger than --max-mask-size."),
            (DecodeStatus.Doubtful, "Doubtful: the repair was less likely than --min-confidence."),
            (DecodeStatus.Capped, "Capped: the work reached --max-steps."),
        ];
        foreach ((_, string remedy) in remedies.Where(entry => this[entry.Status] > 0))
        {
            yield return remedy.TrimEnd();
        }
    }
}
