using System.Globalization;

namespace Srgrand.Lab.Simulation;

/// <summary>Writes choices by their names on the command line, for result files and for advice.</summary>
internal static class OptionText
{
    /// <summary>Every option that can change a simulated result, but for the order.</summary>
    public static (string Name, object? Value)[] ChoicesOf(DecoderOptions options) =>
    [
        ("mask-size", options.MaskSize), ("mask-threshold", options.MaskThreshold), ("mask-only", options.MaskOnly),
        ("class-thresholds", options.ClassThresholds), ("class-costs", options.ClassCosts), ("burst-cost", options.BurstCost), ("flip-cost", options.FlipCost),
        ("max-queries", options.MaxQueries), ("max-false-accept", options.MaxFalseAccept), ("max-weight", options.MaxWeight),
        ("guaranteed-only", options.GuaranteedOnly == false ? "false" : options.GuaranteedOnly),
        ("query-rate", options.QueryRate), ("max-mask-size", options.MaxMaskSize), ("max-steps", options.MaxSteps),
        ("workspace", options.MaxSteps is null ? null : Names.Of(options.Workspace)),
        ("min-confidence", options.MinConfidence), ("llr-scale", options.LlrScale),
    ];

    /// <summary>Those that were made, each with its value unless it is a flag.</summary>
    public static IEnumerable<(string Name, string? Value)> Given(IEnumerable<(string Name, object? Value)> choices) =>
        choices.Where(choice => choice.Value is not (null or false)).Select(choice => (choice.Name, choice.Value switch
        {
            true => null,
            IEnumerable<int> list => string.Join(',', list),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture)!.Replace('E', 'e'),
        }));

    /// <summary><c>mer=0.001 mask-only</c>. A spreadsheet would take leading dashes for a formula.</summary>
    public static string AsSettings(IEnumerable<(string Name, object? Value)> choices) =>
        string.Join(' ', Given(choices).Select(choice => choice.Value is null ? choice.Name : $"{choice.Name}={choice.Value}"));

    /// <summary><c>--mer 0.001 --mask-only</c>.</summary>
    public static string AsArguments(IEnumerable<(string Name, object? Value)> choices) =>
        string.Join(' ', Given(choices).Select(choice => $"--{choice.Name} {choice.Value}".TrimEnd()));
}
