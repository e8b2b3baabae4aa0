using System.Globalization;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Orders;
using Srgrand.Core.Orders.Graded;

namespace Srgrand;

/// <summary>Checks options and turns them into the core's whole numbers, which are also what a device is sent.</summary>
internal static class OptionMapping
{
    public static Settings ToSettings(DecoderOptions options, BlockCode code) => ToSettings(options, code.CheckBits);

    public static Settings ToSettings(DecoderOptions options, int checks)
    {
        Require(Enum.IsDefined(options.Order), $"{options.Order} is not a pattern order");
        Require(Enum.IsDefined(options.Workspace), $"{options.Workspace} is not a workspace tier");
        Require(options.MaxSteps != 0, "MaxSteps must be at least 1");
        Settings settings = new()
        {
            Order = (Order)options.Order,
            MaxQueries = Budget(options, checks),
            MaxSteps = options.MaxSteps ?? 0,
            MaxWeight = Whole(options.MaxWeight, 1, int.MaxValue, nameof(options.MaxWeight)),
            MaxMaskSize = Whole(options.MaxMaskSize, 1, int.MaxValue, nameof(options.MaxMaskSize)),
            MaskSize = Whole(options.MaskSize, 1, int.MaxValue, nameof(options.MaskSize)),
            MaskThreshold = Whole(options.MaskThreshold, 0, SoftKey.MaxMagnitude + 1, nameof(options.MaskThreshold)),
            BurstCost = Whole(options.BurstCost, 1, Settings.MaxCost, nameof(options.BurstCost)),
            FlipCost = Whole(options.FlipCost, 1, Settings.MaxCost, nameof(options.FlipCost)),
            QueryRate = (int)Scaled(options.QueryRate, CodeTable.MaxSymbolBits, FixedPoint.One, nameof(options.QueryRate)),
            LlrScale = (int)Scaled(options.LlrScale, 64, (1 << 24) / Math.Log(2), nameof(options.LlrScale)),
            MaxErrorChance = ErrorChance(options.MinConfidence),
            Flags = (options.MaskOnly ? Settings.MaskOnly : 0)
                | (options.LowBitFirst ? Settings.LowBitFirst : 0)
                | (options.PositiveIsOne ? Settings.PositiveIsOne : 0)
                | (options.ByteSoftBits ? Settings.Unsigned : 0)
                | (options.ComputeConfidence ? Settings.Confidence : 0),
        };
        SetClasses(ref settings, options.ClassCosts ?? [], options.ClassThresholds ?? []);
        Require(options.Workspace != WorkspaceTier.Smallest || !settings.WantsConfidence(), "confidence needs a workspace larger than the smallest");
        return settings;
    }

    /// <summary>The budget that the options give, or else the code's own.</summary>
    public static ulong BudgetOf(DecoderOptions options, BlockCode code) =>
        Budget(options, code.CheckBits) is > 0 and ulong given ? given : code.DefaultMaxQueries;

    /// <summary>The size of a decoder's buffers and tables, without making one.</summary>
    public static int WorkspaceBytes(BlockCode code, WorkspaceTier tier)
    {
        Arena arena = new() { Measuring = true };
        default(FrameDecoder).Allocate(ref arena, code.Length, code.CheckBits, (int)tier);
        return arena.BytesUsed;
    }

    private static ulong Budget(DecoderOptions options, int checks)
    {
        Require(options.MaxQueries != 0, "MaxQueries must be at least 1");
        if (options.MaxFalseAccept is not double bound)
        {
            return options.MaxQueries ?? 0;
        }

        Require(bound is > 0 and <= 1, "MaxFalseAccept must be above 0 and at most 1");
        return Math.Clamp(ulong.CreateSaturating(Math.ScaleB(bound, checks)), 1, options.MaxQueries ?? ulong.MaxValue);
    }

    private static uint ErrorChance(double? minConfidence)
    {
        Require(minConfidence is null or (>= 0 and <= 1), "MinConfidence must be from 0 to 1");
        return minConfidence is double least ? Math.Max(1, uint.CreateSaturating(Math.ScaleB(1 - least, 32))) : 0;
    }

    private static void SetClasses(ref Settings settings, IReadOnlyList<int> costs, IReadOnlyList<int> thresholds)
    {
        Require(costs.Count is 0 or (>= 2 and <= Classes.MaxCount), $"ClassCosts has {costs.Count} costs, but takes 2 to {Classes.MaxCount}");
        Require(
            thresholds.Count == costs.Count - 1 || (thresholds.Count == 0 && costs.Count <= 2),
            $"ClassThresholds needs one value between each two classes, but has {thresholds.Count} for {costs.Count} ClassCosts");
        for (int grade = 0; grade < costs.Count; grade++)
        {
            int cost = Whole(costs[grade], grade == 0 ? 1 : costs[grade - 1], Settings.MaxCost, $"ClassCosts[{grade}]");
            settings.Classes.Costs |= (ulong)cost << (8 * grade);
        }

        for (int i = 0; i < thresholds.Count; i++)
        {
            int threshold = Whole(thresholds[i], i == 0 ? 1 : thresholds[i - 1] + 1, ushort.MaxValue, $"ClassThresholds[{i}]");
            (i < 4 ? ref settings.Classes.ThresholdsLow : ref settings.Classes.ThresholdsHigh) |= (ulong)threshold << (16 * (i & 3));
        }
    }

    private static int Whole(int? value, int least, int most, string name)
    {
        Require(!(value < least || value > most), $"{name} is {value}, but must be {(most == int.MaxValue ? $"at least {least}" : $"from {least} to {most}")}");
        return value ?? 0;
    }

    private static double Scaled(double? value, double most, double unit, string name)
    {
        Require(value is null || (value > 0 && value <= most), string.Create(CultureInfo.InvariantCulture, $"{name} is {value}, but must be above 0 and at most {most}"));
        return value is double given ? Math.Max(1, Math.Round(given * unit)) : 0;
    }

    private static void Require(bool condition, string problem)
    {
        if (!condition)
        {
            throw new ArgumentException(problem);
        }
    }
}
