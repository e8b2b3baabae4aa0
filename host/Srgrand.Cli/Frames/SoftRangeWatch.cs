using System.Numerics;

namespace Srgrand.Cli.Frames;

/// <summary>Warns if the first soft frames give every bit the same value. Most codes would call such frames clean.</summary>
internal sealed class SoftRangeWatch(FrameSyntax syntax)
{
    private const int FramesWatched = 200;

    private int seen;
    private double least = double.MaxValue;
    private double most = double.MinValue;
    private bool hasFractions;
    private bool fitsAsBytes = true;

    public void Add(ReceivedFrame frame, Remarks remarks)
    {
        if (seen >= FramesWatched || frame.Kind != FrameKind.Soft)
        {
            return;
        }

        double step = frame.FittedStep ?? (frame.HasGain ? 1 / syntax.Gain!.Value : 1);
        foreach (short level in frame.Soft)
        {
            (least, most) = (Math.Min(least, level * step), Math.Max(most, level * step));
        }

        hasFractions |= frame.FittedStep is not null;
        fitsAsBytes &= syntax.Shape.BitsIn(frame.BitCount) > 0;
        if (++seen == FramesWatched)
        {
            Warn(remarks);
        }
    }

    public void Finish(Remarks remarks)
    {
        if (seen is > 0 and < FramesWatched)
        {
            Warn(remarks);
            seen = FramesWatched;
        }
    }

    private void Warn(Remarks remarks)
    {
        const string Same = "so every bit gets the same value";
        string range = $"--soft-range 0,{BitOperations.RoundUpToPowerOf2(ulong.CreateSaturating(most + 1)) - 1}";
        string? warning =
            syntax.Unsigned ? (most is > 0 and < 128 ? $"no soft value in the first frames is above {most}, {Same} under --unsigned. For a smaller range, give its ends, as in {range}" : null)
            : syntax.Range is not null ? (least > 0 || most < 0 ? $"all soft values in the first frames lie in one half of their range, {Same}. Check the range" : null)
            : least >= 0 && most > 0 ? $"no soft value in the first frames is negative, {Same}. {Advice(range)}"
            : most <= 0 && least < 0 ? $"no soft value in the first frames is positive, {Same}. Give the values of a certain 0 and a certain 1 with --soft-range"
            : null;
        if (warning is not null)
        {
            remarks.Warnings.Enqueue(warning);
        }
    }

    private string Advice(string range) =>
        most < 1.001 ? "If they are probabilities of a 1, add --probabilities" + (syntax.IsRaw && !hasFractions ? "; if they are bits, give --input-format unpacked" : "")
        : "If they run from 0 to 255, add --unsigned" + (most is >= 128 and < 256 ? "" : $"; for another range give its ends, as in {range}")
            + (fitsAsBytes && !hasFractions && most < 256 && !syntax.IsRaw ? "; if they are bytes, give --input-format decimal" : "");
}
