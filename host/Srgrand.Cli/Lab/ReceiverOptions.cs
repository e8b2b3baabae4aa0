using System.CommandLine;
using Srgrand.Cli.Decoding;
using Srgrand.Lab.Comparison;
using Srgrand.Lab.Design;
using Srgrand.Lab.Simulation;

namespace Srgrand.Cli.Lab;

/// <summary>The decoder's options, and the rules that <c>simulate</c> turns into options at each point.</summary>
internal sealed class ReceiverOptions
{
    private static readonly Dictionary<string, ComparisonKind> Comparisons = Enum.GetValues<ComparisonKind>().ToDictionary(Options.NameOf);

    private readonly DecodingOptions decoding = new([.. Comparisons.Keys]);
    private readonly Option<double?> maskErrorRate = Options.Real("--mer", "P",
        $"Set the mask's threshold so that it misses an error in this share of frames. Default: {Receiver.DefaultMaskErrorRate}, unless --mask-size is given.",
        "a probability above 0 and below 1", rate => rate is >= 1e-300 and < 1);

    private readonly Option<int?> classes = Options.Whole("--classes", "N",
        $"For graded: design so many reliability classes at each point. Default: {Receiver.DefaultClasses}.",
        GradedDesign.FewestClasses, GradedDesign.MostClasses);

    private readonly Option<double?> typicalDelta = Delta("--typical-delta", "Abandon after 2^(n(mu*H+D)) queries: the typical set of the average mask.");
    private readonly Option<double?> frameDelta = Delta("--frame-delta", "Abandon after 2^(L(H+D)) queries: the typical set of the frame's own mask.");
    private readonly Option<double?> skipDelta = Delta("--skip-delta", "Skip a frame whose mask has more than n(mu+D) bits.");
    private readonly Option<bool> freshCode = Options.Flag("--fresh-code", "For rlc: draw a new code for every frame, as the paper does.");
    private readonly Option<int?> listSize = Options.Whole("--list-size", "L",
        $"For ca-scl. Default: {CaSclDecoder.DefaultListSize}.", 1, CaSclDecoder.LargestListSize);

    public void AddTo(Command command)
    {
        decoding.AddTo(command);
        command.Options.Single(option => option.Name == "--max-queries").Description =
            "The budget of guesses a frame, such as 50000, 1e6 or 2^20. Default: 2^24, for a CRC too.";
        Array.ForEach<Option>([maskErrorRate, classes, typicalDelta, frameDelta, skipDelta, freshCode, listSize], command.Add);
    }

    public Receiver Read(ParseResult parsed) => new(decoding.Read(parsed))
    {
        Comparison = Comparisons.TryGetValue(decoding.DecoderName(parsed), out ComparisonKind kind) ? kind : null,
        ListSize = parsed.GetValue(listSize),
        MaskErrorRate = parsed.GetValue(maskErrorRate),
        Classes = parsed.GetValue(classes),
        TypicalDelta = parsed.GetValue(typicalDelta),
        FrameDelta = parsed.GetValue(frameDelta),
        SkipDelta = parsed.GetValue(skipDelta),
        DrawsFreshCodes = parsed.GetValue(freshCode),
    };

    private static Option<double?> Delta(string name, string description) =>
        Options.Real(name, "D", description, "a number above 0, at most 1", delta => delta is > 0 and <= 1);
}
