using System.CommandLine;
using Srgrand.Cli.Frames;
using Srgrand.Lab.Design;

namespace Srgrand.Cli.Decoding;

/// <summary>
/// What an input's soft values mean. Thresholds and the scale are given in the input's own units, so with any of them
/// all frames get one fixed gain, which is applied to the thresholds too.
/// </summary>
internal sealed class SoftOptions
{
    private const string Positive = "a number above 0";

    // Below this, whole numbers are too coarse to design thresholds in.
    private const int LeastWholeAmplitude = 16;

    private readonly Option<bool> positiveIsOne = Options.Flag("--positive-is-one", "A positive soft value means bit 1, as in GNU Radio.");
    private readonly Option<bool> unsigned = Options.Flag("--unsigned", "Soft values run from 0, a certain 0, to 255, a certain 1.");
    private readonly Option<SoftRange?> range = Options.Create("--soft-range", "ZERO,ONE",
        "Soft values run evenly from a certain 0 to a certain 1, such as 0,7 for three bits.", "two different numbers, such as 0,7", SoftRange.Parse);

    private readonly Option<bool> probabilities = Options.Flag("--probabilities", "Each soft value is the probability that its bit is 1.");
    private readonly Option<double?> maskThreshold = Options.Real("--mask-threshold", "T", "Also mask every soft value of smaller magnitude.", "a number of 0 or more", t => t is 0 or (> 1e-30 and < 1e30));
    private readonly Option<double[]?> classThresholds = Options.Reals("--class-thresholds", "T,T,...", "For graded: the magnitude at which each class after the first starts.", "rising numbers above 0", IsUsable);
    private readonly Option<double?> llrScale = Options.Real("--llr-scale", "S", "For confidence: the log-likelihood ratio of a soft value of 1. Default: estimated from each frame.", Positive, IsUsable);
    private readonly Option<double?> gain = Options.Real("--gain", "G", "Multiply soft values by this, in place of the automatic scaling to 16 bits.", Positive, IsUsable);
    private readonly Option<double?> ebN0 = Options.Real("--ebn0", "DB", "The noise level, from which the scale, classes and the options below are designed.",
        $"decibels from {AwgnLevel.LowestEbN0} to {AwgnLevel.HighestEbN0}", level => level is >= AwgnLevel.LowestEbN0 and <= AwgnLevel.HighestEbN0);

    private readonly Option<double?> amplitude = Options.Real("--amplitude", "A", "With --ebn0: the soft value of a noiseless bit.", Positive, IsUsable);
    private readonly Option<double?> maskErrorRate = Options.Real("--mer", "P", "With --ebn0: the share of frames whose mask may miss an error. Sets the threshold.", "a probability between 0 and 1", p => p is > 0 and < 1);
    private readonly Option<int?> classes = Options.Whole("--classes", "N", "With --ebn0, for graded: how many classes to design.", GradedDesign.FewestClasses, GradedDesign.MostClasses);
    private readonly Option<double?> burstLength = Options.Real("--burst-length", "B", "With --ebn0, for burst: the mean length of a burst. Sets the costs.", "a length from 1 to 4096", length => length is >= 1 and <= 4096);

    public void AddTo(Command command) => Array.ForEach<Option>(
        [positiveIsOne, unsigned, range, probabilities, maskThreshold, classThresholds, llrScale, gain, ebN0, amplitude, maskErrorRate, classes, burstLength],
        command.Add);

    /// <summary>Adds the gain and the convention to the way that the input is read.</summary>
    public FrameSyntax Read(ParseResult parsed, FrameSyntax syntax)
    {
        double? fixedGain = ChooseGain(parsed);
        double[] thresholds = [parsed.GetValue(maskThreshold) ?? 0, .. parsed.GetValue(classThresholds) ?? []];
        bool suitWholeNumbers = thresholds.All(double.IsInteger) && !(parsed.GetValue(amplitude) < LeastWholeAmplitude) && !(parsed.GetValue(llrScale) > 1);
        if (new Option[] { unsigned, range, probabilities }.Where(option => parsed.GetResult(option) is { Implicit: false }).ToArray() is [var one, var other, ..])
        {
            throw new UsageException($"{one.Name} and {other.Name} each say what the soft values mean; give one");
        }

        // With a range, a row of 0 and 1 is no longer bits, nor a row of two-digit numbers bytes.
        SoftRange? given = parsed.GetValue(probabilities) ? SoftRange.Probabilities : parsed.GetValue(range);
        return syntax with
        {
            Format = given is not null && syntax.Format == InputFormat.Auto ? InputFormat.Soft : syntax.Format,
            Unsigned = parsed.GetValue(unsigned),
            Range = given,
            Gain = fixedGain,
            GainWaits = fixedGain > 1 && parsed.GetValue(gain) is null && suitWholeNumbers,
        };
    }

    /// <summary>Completes the decoder's options, for soft values that have been multiplied by <paramref name="factor"/>.</summary>
    public DecoderOptions Read(ParseResult parsed, BlockCode code, DecoderOptions options, double factor, int copies)
    {
        DecodingOptions.RequireOrder(parsed, options.Order, PatternOrder.Graded, classThresholds, classes);
        DecodingOptions.RequireOrder(parsed, options.Order, PatternOrder.Burst, burstLength);
        options = options with
        {
            PositiveIsOne = parsed.GetValue(positiveIsOne),
            ByteSoftBits = parsed.GetValue(unsigned),
            MaskThreshold = parsed.GetValue(maskThreshold) is double threshold ? Level(threshold * factor) : null,
            ClassThresholds = Options.ListOrNull(parsed, classThresholds)?.Select(edge => Level(edge * factor)).ToArray(),
            LlrScale = parsed.GetValue(llrScale) / factor,
        };
        if (options.ClassThresholds is { } edges && edges.Zip(edges.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw new UsageException("--class-thresholds must rise, each by at least a hundredth of the largest");
        }

        return DecodingOptions.Checked(Design(parsed, code, options, factor, copies), code);
    }

    public bool HasLlrScale(ParseResult parsed) => parsed.GetValue(llrScale) is not null;

    private static bool IsUsable(double value) => value is > 1e-30 and < 1e30;

    // The least whole magnitude that is not below the threshold, forgiving 0.3 × 1000 its last binary digit.
    private static int Level(double threshold) => int.CreateSaturating(Math.Ceiling(threshold - 1e-9));

    private double? ChooseGain(ParseResult parsed)
    {
        if (parsed.GetValue(unsigned))
        {
            return parsed.GetValue(gain) is null ? null : throw new UsageException("--gain cannot be used with --unsigned, whose values are passed as they are");
        }

        double?[] yardsticks = [parsed.GetValue(maskThreshold), Options.ListOrNull(parsed, classThresholds)?.Max(), 1 / parsed.GetValue(llrScale), parsed.GetValue(amplitude)];
        if (parsed.GetValue(gain) is not null || yardsticks.Max() is not (double yardstick and > 0))
        {
            return parsed.GetValue(gain);
        }

        // A power of ten keeps decimal thresholds exact. The yardstick gets 100 to 1000 levels, which leaves room above it.
        double fitting = Math.Pow(10, 2 - Math.Floor(Math.Log10(yardstick)));
        return yardstick <= short.MaxValue ? Math.Max(1, fitting) : fitting;
    }

    private DecoderOptions Design(ParseResult parsed, BlockCode code, DecoderOptions options, double factor, int copies)
    {
        if (parsed.GetValue(ebN0) is not double decibels)
        {
            Option? idle = Array.Find<Option>([amplitude, maskErrorRate, classes, burstLength], option => parsed.GetResult(option) is { Implicit: false });
            return idle is null ? options : throw new UsageException($"{idle.Name} needs --ebn0");
        }

        if (code.HasVaryingLength)
        {
            throw new UsageException($"--ebn0 depends on the code's rate, and the length of {code.Spec} varies; add n= to the spec");
        }

        double signal = parsed.GetValue(amplitude) ?? throw new UsageException("--ebn0 needs --amplitude, the soft value of a noiseless bit");
        AwgnLevel level = AwgnLevel.FromEbN0(decibels, (double)code.MessageLength / code.Length, signal * factor)
            .SumOf(copies);
        options = options with { LlrScale = options.LlrScale ?? level.LlrScale };
        if (parsed.GetValue(maskErrorRate) is double rate)
        {
            Exclude(options.MaskThreshold, maskErrorRate, "--mask-threshold");
            options = options with { MaskThreshold = level.MaskThreshold(code.Length, rate) };
        }

        if (parsed.GetValue(classes) is int count)
        {
            Exclude(options.ClassCosts ?? options.ClassThresholds, classes, "--class-costs and --class-thresholds");
            GradedDesign graded = GradedDesign.For(level, count);
            options = options with { ClassCosts = graded.Costs, ClassThresholds = graded.Thresholds };
        }

        if (parsed.GetValue(burstLength) is double length)
        {
            Exclude(options.BurstCost ?? options.FlipCost, burstLength, "--burst-cost and --flip-cost");
            BurstDesign burst = BurstDesign.For(Math.Max(level.FlipProbability, 1e-12), length);
            options = options with { BurstCost = burst.BurstCost, FlipCost = burst.FlipCost };
        }

        return options;
    }

    private static void Exclude(object? given, Option designer, string designed)
    {
        if (given is not null)
        {
            throw new UsageException($"{designer.Name} sets {designed}; give one or the other");
        }
    }
}
