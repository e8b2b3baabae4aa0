namespace Srgrand.Cli.Frames;

/// <summary>Turns any numbers into the decoder's 16-bit soft values, keeping each sign and the order of the weak ones.</summary>
internal sealed class SoftScaler(FrameSyntax syntax)
{
    private const short Certain = short.MaxValue;

    // The weakest quarter of a frame gets at least this many levels, however large its largest value.
    private const int WeakLevels = 256;

    private readonly double[] magnitudes = new double[ReceivedFrame.MaxBits];

    /// <summary>Whether whole numbers in the 16-bit range need no work.</summary>
    public bool PassesWholeNumbers => syntax.Gain is null or 1;

    /// <summary>Writes the scaled values, or returns why it cannot.</summary>
    public string? Scale(ReadOnlySpan<double> values, Span<short> soft)
    {
        if (WhyUnfit(values) is string fault)
        {
            return fault;
        }

        double largest = 0;
        bool whole = true;
        foreach (double value in values)
        {
            double finite = double.IsFinite(value) ? value : 0;
            largest = double.MaxNative(largest, Math.Abs(finite));
            whole &= finite == (short)double.ConvertToIntegerNative<int>(finite);
        }

        (double unit, double level) = syntax.Gain is double gain ? (1, gain) : whole ? (1, 1) : Fit(values, largest);

        // A fixed gain rounds down, so that what was below a threshold stays below it.
        double rounding = syntax.Gain is null ? 0.5 : 1e-9;
        double ceiling = whole ? Certain : Certain - 1;
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            double magnitude = double.IsInfinity(value) ? Certain
                : value == 0 ? 0
                : double.MinNative(double.MaxNative((Math.Abs(value) / unit * level) + rounding, 1), ceiling);
            soft[i] = (short)double.ConvertToIntegerNative<int>(Math.CopySign(magnitude, value));
        }

        return null;
    }

    private string? WhyUnfit(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            if (double.IsNaN(value))
            {
                return $"soft value {i + 1} is NaN; write 0 for a bit of which nothing is known";
            }

            if (syntax.Unsigned && !(value is >= 0 and <= 255 && double.IsInteger(value)))
            {
                return $"soft value {i + 1} is {value:G6}, but --unsigned takes whole numbers from 0 to 255";
            }
        }

        return null;
    }

    /// <summary>A magnitude of the input and the level it should get.</summary>
    private (double Unit, double Level) Fit(ReadOnlySpan<double> values, double largest)
    {
        double coarse = largest / (Certain - 1) * WeakLevels;
        int count = 0;
        int coarseCount = 0;
        foreach (double value in values)
        {
            if (value != 0 && double.IsFinite(value))
            {
                magnitudes[count++] = Math.Abs(value);
                coarseCount += Math.Abs(value) < coarse ? 1 : 0;
            }
        }

        if (coarseCount <= count / 4)
        {
            return (largest, Certain - 1);
        }

        // Something like 1e9 stands for "certain", and would flatten the rest.
        magnitudes.AsSpan(0, count).Sort();
        return (magnitudes[count / 4], WeakLevels);
    }
}
