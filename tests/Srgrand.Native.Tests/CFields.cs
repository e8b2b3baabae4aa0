namespace Srgrand.Native.Tests;

/// <summary>The desktop library's options and results in the units that srgrand.h states.</summary>
internal static class CFields
{
    /// <summary>The fields of srgrand_options, in the order in which tests/native/replay.c reads them.</summary>
    public static long[] Of(DecoderOptions options, int distance = 0) =>
    [
        (long)(options.MaxQueries ?? 0),
        (long)(options.MaxSteps ?? 0),
        (int)options.Order,
        Flags(
            options.MaskOnly, options.LowBitFirst, options.PositiveIsOne, options.ByteSoftBits,
            options.ComputeConfidence),
        (int)options.Workspace + 1,
        options.MaxWeight ?? 0,
        (long)Math.Round(Math.ScaleB(options.QueryRate ?? 0, 16)),
        options.MaxMaskSize ?? 0,
        options.MaskSize ?? 0,
        options.MaskThreshold ?? 0,
        options.BurstCost ?? 0,
        options.FlipCost ?? 0,
        (long)Math.Round(Math.ScaleB(options.LlrScale ?? 0, 24) / Math.Log(2)),
        ErrorChance(options.MinConfidence),
        .. Enumerable.Range(0, 8).SelectMany(grade => (long[])
        [
            options.ClassCosts?.ElementAtOrDefault(grade) ?? 0,
            options.ClassThresholds?.ElementAtOrDefault(grade) ?? 0,
        ]),
        distance,
    ];

    /// <summary>The fields of srgrand_result, as that program prints them.</summary>
    public static string Of(DecodeResult result) => string.Join(
        ' ', result.Status.ToString().ToLowerInvariant(), result.Queries, result.Steps, result.Flips,
        Flags(result.Confidence is not null, result.IsTied, result.IsAllZero), ErrorChance(result.Confidence));

    private static long ErrorChance(double? confidence) => (long)Math.ScaleB(1 - (confidence ?? 1), 32);

    private static int Flags(params bool[] fromLowestBit) =>
        fromLowestBit.Select((set, bit) => set ? 1 << bit : 0).Sum();
}
