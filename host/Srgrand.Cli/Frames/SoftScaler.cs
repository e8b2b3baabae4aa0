using System.Numerics;

namespace Srgrand.Cli.Frames;

/// <summary>Turns any numbers into the decoder's 16-bit soft values, keeping each sign and the order of the weak ones.</summary>
internal sealed class SoftScaler(FrameSyntax syntax)
{
    private const double Certain = short.MaxValue;

    // The weakest quarter of a frame gets at least this many levels, however large its largest value.
    private const int WeakLevels = 256;

    // The values, then zeros up to a whole number of vectors. A zero changes nothing that is measured here.
    private readonly double[] padded = new double[ReceivedFrame.MaxBits + Vector<short>.Count];
    private int count;
    private bool gainWaits = syntax.GainWaits;

    /// <summary>Whether whole numbers in the 16-bit range need no work.</summary>
    public bool PassesWholeNumbers => syntax.Range is null && (syntax.Gain is null or 1 || gainWaits);

    /// <summary>Fills the frame's soft values, or returns why it cannot.</summary>
    public string? Scale(ReadOnlySpan<double> values, ReceivedFrame frame)
    {
        count = values.Length;
        values.CopyTo(padded);
        for (int i = 0; syntax.Range is SoftRange range && i < count; i++)
        {
            if (!range.Holds(values[i]))
            {
                return $"soft value {i + 1} is {values[i]:G6}, but {range.Rule}";
            }

            padded[i] = range.ToSigned(values[i]);
        }

        padded.AsSpan(count, Vector<short>.Count).Clear();
        (double largest, bool whole, bool hasNaN) = Survey();
        if ((hasNaN || syntax.Unsigned) && WhyUnfit(values) is string fault)
        {
            return fault;
        }

        gainWaits &= whole;
        frame.HasGain = syntax.Gain is not null && !gainWaits;
        (double unit, double level) = frame.HasGain ? (1, syntax.Gain!.Value) : whole ? (1, 1) : Fit(largest);
        frame.FittedStep = frame.HasGain || whole ? null : unit / level;

        // A fixed gain rounds down, so that what was below a threshold stays below it.
        Vector<double> rounding = new(syntax.Gain is null ? 0.5 : 1e-9);
        Vector<double> ceiling = new(whole ? Certain : Certain - 1);
        int step = Vector<double>.Count;
        for (int i = 0; i < count; i += Vector<short>.Count)
        {
            Vector.Narrow(Vector.Narrow(Levels(i), Levels(i + step)), Vector.Narrow(Levels(i + (2 * step)), Levels(i + (3 * step)))).CopyTo(frame.SoftBuffer, i);
        }

        return null;

        Vector<long> Levels(int first)
        {
            Vector<double> value = new(padded, first);
            Vector<double> magnitude = Vector.ClampNative((Vector.Abs(value) / unit * level) + rounding, Vector<double>.One, ceiling);
            magnitude = Vector.ConditionalSelect(Vector.IsInfinity(value), new Vector<double>(Certain), Vector.AndNot(magnitude, Vector.IsZero(value)));
            return Vector.ConvertToInt64Native(Vector.CopySign(magnitude, value));
        }
    }

    private Vector<double> Finite(int first)
    {
        Vector<double> value = new(padded, first);
        return value & Vector.IsFinite(value);
    }

    private (double Largest, bool Whole, bool HasNaN) Survey()
    {
        (Vector<double> highest, Vector<double> lowest, Vector<double> fractions, Vector<double> notNumbers) = (default, default, default, default);
        for (int i = 0; i < count; i += Vector<double>.Count)
        {
            Vector<double> value = Finite(i);
            (highest, lowest) = (Vector.MaxNative(highest, value), Vector.MinNative(lowest, value));
            fractions += Vector.Abs(value - Vector.Floor(value));
            notNumbers |= Vector.IsNaN(new Vector<double>(padded, i));
        }

        (double high, double low) = (0, 0);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            (high, low) = (Math.Max(high, highest[lane]), Math.Min(low, lowest[lane]));
        }

        return (Math.Max(high, -low), Vector.Sum(fractions) == 0 && low >= short.MinValue && high <= short.MaxValue, Vector.AnyWhereAllBitsSet(notNumbers));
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
    private (double Unit, double Level) Fit(double largest)
    {
        Vector<double> coarse = new(largest / (Certain - 1) * WeakLevels);
        (int present, int coarseCount) = (0, 0);
        for (int i = 0; i < count; i += Vector<double>.Count)
        {
            Vector<double> magnitude = Vector.Abs(Finite(i));
            Vector<long> isPresent = Vector.GreaterThan(magnitude, Vector<double>.Zero);
            present += Vector.CountWhereAllBitsSet(isPresent);
            coarseCount += Vector.CountWhereAllBitsSet(isPresent & Vector.LessThan(magnitude, coarse));
        }

        // Something like 1e9 may stand for "certain", and would flatten the rest.
        return coarseCount <= present / 4
            ? (largest, Certain - 1)
            : (padded.Take(count).Where(value => value != 0).Select(Math.Abs).Order().ElementAt(present / 4), WeakLevels);
    }
}
