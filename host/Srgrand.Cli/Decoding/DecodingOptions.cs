using System.CommandLine;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Srgrand.Cli.Decoding;

/// <summary>The decoder's options that do not depend on the units of soft values. <c>decode</c> and <c>simulate</c> share them.</summary>
internal sealed partial class DecodingOptions
{
    public const string GuaranteedOnly = "--guaranteed-only";

    private const int MaxCost = 255;
    private const int MaxBits = 4096;

    private readonly Option<string?> decoder;
    private readonly Option<ulong?> maxQueries = Options.Count("--max-queries", "N",
        "The budget of guesses a frame, such as 50000, 1e6 or 2^20. Default: 2^24, or for a CRC what --max-false-accept 0.001 gives.", 1);

    private readonly Option<double?> maxFalseAccept = Options.Real("--max-false-accept", "P",
        "Set the budget so that pure noise passes with at most this probability.", "a probability above 0 and up to 1", p => p is > 0 and <= 1);

    private readonly Option<int?> maxWeight = Options.Whole("--max-weight", "W", "Flip at most so many bits, or symbols.", 1, MaxBits);
    private readonly Option<bool?> guaranteedOnly = new(GuaranteedOnly)
    {
        Description = "Correct only what the code's distance guarantees, and so detect the errors just beyond. "
            + "It is on for secded, and for hard pocsag frames with no mask or limit; 'false' after it turns it off.",
    };

    private readonly Option<double?> queryRate = Options.Real("--query-rate", "R",
        "Lower the budget of a frame with L masked symbols to 2^(L*R).", "a rate above 0 and up to 8", rate => rate is > 0 and <= 8);

    private readonly Option<int?> maxMaskSize = Options.Whole("--max-mask-size", "L", "Skip a frame with a larger mask.", 1, MaxBits);
    private readonly Option<ulong?> maxSteps = Options.Count("--max-steps", "N", "Cap the work on a frame, in word operations.", 1);
    private readonly Option<int?> maskSize = Options.Whole("--mask-size", "L", "Mask so many of a soft frame's weakest positions. Default: n - k.", 1, MaxBits);
    private readonly Option<bool> maskOnly = Options.Flag("--mask-only", "Guess a soft frame's mask in order of position, not weakest first.");
    private readonly Option<double[]?> classCosts = Options.Reals("--class-costs", "C,C,...",
        "For graded: the cost of a flip in each of 2 to 8 classes, weakest first.", $"whole numbers from 1 to {MaxCost}", cost => cost is >= 1 and <= MaxCost && double.IsInteger(cost));

    private readonly Option<int?> burstCost = Options.Whole("--burst-cost", "C", "For burst: the cost of starting a burst.", 1, MaxCost);
    private readonly Option<int?> flipCost = Options.Whole("--flip-cost", "C", "For burst: the cost of each flip.", 1, MaxCost);
    private readonly Option<bool> confidence = Options.Flag("--confidence", "Estimate the probability that each repair is the frame sent.");
    private readonly Option<double?> minConfidence = Options.Real("--min-confidence", "P",
        "Report a less likely repair as doubtful, and do not deliver it.", "a probability from 0 to 1", p => p is >= 0 and <= 1);

    private readonly Option<WorkspaceTier?> workspace = Options.Choice<WorkspaceTier>("--workspace",
        "The memory to spend on speed: smallest, compact, fast or fastest (the default).", "TIER");

    /// <param name="otherDecoders">Names that <c>--decoder</c> takes beside the pattern orders.</param>
    public DecodingOptions(params string[] otherDecoders)
    {
        string[] names = [.. Enum.GetValues<PatternOrder>().Select(Options.NameOf), .. otherDecoders];
        string choices = string.Join(", ", names);
        decoder = Options.Create("--decoder", "NAME", $"One of {choices}. Default: {names[0]}.", $"one of {choices}",
            text => names.FirstOrDefault(name => name.Equals(text, StringComparison.OrdinalIgnoreCase)));
    }

    /// <summary>Has the library check finished options, and words its objection with the command line's names.</summary>
    public static DecoderOptions Checked(DecoderOptions options, BlockCode code)
    {
        try
        {
            OptionMapping.ToSettings(options, code);
            return options;
        }
        catch (ArgumentException e)
        {
            throw new UsageException(PropertyName().Replace(e.Message, name => "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(name.Value)));
        }
    }

    /// <summary>Refuses an option that the chosen decoder would ignore.</summary>
    public static void RequireOrder(ParseResult parsed, PatternOrder chosen, PatternOrder needed, params Option[] options)
    {
        if (chosen != needed && options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw new UsageException($"{idle.Name} needs --decoder {Options.NameOf(needed)}");
        }
    }

    public void AddTo(Command command) => Array.ForEach<Option>(
        [decoder, maxQueries, maxFalseAccept, maxWeight, guaranteedOnly, queryRate, maxMaskSize, maxSteps, maskSize, maskOnly, classCosts, burstCost, flipCost, confidence, minConfidence, workspace],
        command.Add);

    public string DecoderName(ParseResult parsed) => parsed.GetValue(decoder) ?? Options.NameOf(default(PatternOrder));

    /// <summary>The options so far. Add what depends on soft units, then pass them through <see cref="Checked"/>.</summary>
    public DecoderOptions Read(ParseResult parsed)
    {
        PatternOrder order = Enum.GetValues<PatternOrder>().FirstOrDefault(candidate => Options.NameOf(candidate) == DecoderName(parsed));
        RequireOrder(parsed, order, PatternOrder.Graded, classCosts);
        RequireOrder(parsed, order, PatternOrder.Burst, burstCost, flipCost);
        DecoderOptions options = new()
        {
            Order = order,
            MaxQueries = parsed.GetValue(maxQueries),
            MaxFalseAccept = parsed.GetValue(maxFalseAccept),
            MaxWeight = parsed.GetValue(maxWeight),
            GuaranteedOnly = parsed.GetValue(guaranteedOnly),
            QueryRate = parsed.GetValue(queryRate),
            MaxMaskSize = parsed.GetValue(maxMaskSize),
            MaxSteps = parsed.GetValue(maxSteps),
            MaskSize = parsed.GetValue(maskSize),
            MaskOnly = parsed.GetValue(maskOnly),
            ClassCosts = Options.ListOrNull(parsed, classCosts)?.Select(cost => (int)cost).ToArray(),
            BurstCost = parsed.GetValue(burstCost),
            FlipCost = parsed.GetValue(flipCost),
            ComputeConfidence = parsed.GetValue(confidence) || parsed.GetValue(minConfidence) is not null,
            MinConfidence = parsed.GetValue(minConfidence),
        };
        return parsed.GetValue(workspace) is WorkspaceTier tier ? options with { Workspace = tier } : options;
    }

    [GeneratedRegex(@"\b(?:[A-Z][a-z]+){2,}")]
    private static partial Regex PropertyName();
}
