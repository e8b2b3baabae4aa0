using System.Globalization;

namespace Srgrand;

/// <summary>Turns soft values of other types into the 16-bit ones that the decoder reads.</summary>
internal static class SoftValues
{
    private const double Certain = short.MaxValue;

    // Something like 1e9 may stand for "certain". So that it cannot flatten the rest, the weakest quarter of a frame
    // gets at least this many levels, and larger values are clipped.
    private const double WeakLevels = 256;

    // Finite floats lie from 2^−149 to below 2^128.
    private const int LowestOctave = -149;
    private const int Octaves = 128 - LowestOctave;

    public static void Convert(ReadOnlySpan<sbyte> soft, DecoderOptions options, Span<short> target)
    {
        RequireSigned(options, nameof(soft));
        for (int i = 0; i < soft.Length; i++)
        {
            target[i] = soft[i];
        }
    }

    public static void Convert(ReadOnlySpan<byte> soft, DecoderOptions options, Span<short> target)
    {
        if (!options.ByteSoftBits)
        {
            throw new ArgumentException($"unsigned values need {nameof(options.ByteSoftBits)}; pass signed ones as sbyte", nameof(soft));
        }

        for (int i = 0; i < soft.Length; i++)
        {
            target[i] = soft[i];
        }
    }

    public static void Convert(ReadOnlySpan<float> soft, DecoderOptions options, double? gain, Span<short> target)
    {
        RequireSigned(options, nameof(soft));
        if (gain is double given && !(given > 0 && double.IsFinite(given)))
        {
            throw new ArgumentOutOfRangeException(nameof(gain), given, "the gain must be finite and above 0");
        }

        if (gain is null && OptionInSoftUnits(options) is string option)
        {
            throw new ArgumentException($"{option} is in the units of 16-bit soft values, so floats need a fixed gain", nameof(gain));
        }

        double scale = gain ?? Fit(soft);
        for (int i = 0; i < soft.Length; i++)
        {
            if (float.IsNaN(soft[i]))
            {
                throw new ArgumentException(
                    string.Create(CultureInfo.InvariantCulture, $"value {i} is NaN; give 0 for a bit of which nothing is known"), nameof(soft));
            }

            // The weakest value keeps its sign.
            target[i] = (short)(Math.Sign(soft[i]) * Math.Clamp(Math.Round(Math.Abs(soft[i]) * scale), 1, Certain));
        }
    }

    private static double Fit(ReadOnlySpan<float> soft)
    {
        Span<int> octaves = stackalloc int[Octaves];
        (double largest, int count) = (0, 0);
        foreach (float value in soft)
        {
            if (value != 0 && float.IsFinite(value))
            {
                largest = Math.Max(largest, Math.Abs(value));
                octaves[MathF.ILogB(value) - LowestOctave]++;
                count++;
            }
        }

        int octave = 0;
        for (int weaker = octaves[0]; 4 * weaker < count; weaker += octaves[octave])
        {
            octave++;
        }

        return count == 0 ? 1 : Math.Max((Certain - 1) / largest, Math.ScaleB(WeakLevels, -(LowestOctave + octave)));
    }

    private static string? OptionInSoftUnits(DecoderOptions options) =>
        options.MaskThreshold is > 0 ? nameof(options.MaskThreshold)
        : options.ClassThresholds is { Count: > 0 } ? nameof(options.ClassThresholds)
        : options.LlrScale is not null ? nameof(options.LlrScale)
        : null;

    private static void RequireSigned(DecoderOptions options, string name)
    {
        if (options.ByteSoftBits)
        {
            throw new ArgumentException($"{nameof(options.ByteSoftBits)} is set, so values run from 0 to 255; pass them as byte", name);
        }
    }
}
