using Srgrand.Cli.Decoding;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>
/// Takes an input's frames in groups, as copies of one packet, and gives their combination. A bad line keeps its place
/// in its group, so that later groups stay in step, and the group's other copies are still combined.
/// </summary>
internal sealed class CopiesReader(IFrameReader source, BlockCode code, DecoderOptions options, FrameSyntax syntax)
    : IFrameReader
{
    private readonly ReceivedFrame[] copies = [.. Enumerable.Range(0, syntax.Copies).Select(_ => new ReceivedFrame())];
    private readonly byte[] bytes = new byte[syntax.Copies * ReceivedFrame.MaxBytes];
    private readonly short[] soft = new short[syntax.Copies * ReceivedFrame.MaxBits];
    private readonly Lazy<CrcRepairer> repairer = new(() => LongFrames.RepairerFor(code, options));
    private long groups;

    // The present group's lines, and the good ones among them.
    private int taken;
    private int kept;

    public Action? BeforeWaiting { set => source.BeforeWaiting = value; }

    public Remarks Remarks => source.Remarks;

    public bool TryRead(ReceivedFrame frame)
    {
        while (true)
        {
            while (taken < copies.Length)
            {
                if (!TryTakeCopy())
                {
                    return false;
                }
            }

            int count = kept;
            (taken, kept, frame.Number) = (0, 0, ++groups);
            if (count > 0)
            {
                Combine(copies.AsSpan(0, count), frame);
                return true;
            }
        }
    }

    public InputException Error(string cause) => source.Error(cause);

    public void Dispose() => source.Dispose();

    private static string? WhyUnlike(ReceivedFrame copy, ReceivedFrame first) =>
        copy.Kind == FrameKind.Masked ? "--copies makes the mask itself, so a copy cannot have one"
        : copy.Kind != first.Kind
            ? $"this copy is {Options.NameOf(copy.Kind)}, but the first of its group is {Options.NameOf(first.Kind)}"
        : copy.BitCount != first.BitCount
            ? $"this copy has {copy.BitCount} bits, but the first of its group has {first.BitCount}; is a copy missing?"
        : null;

    private bool TryTakeCopy()
    {
        taken++;
        if (source.TryRead(copies[kept]))
        {
            kept += WhyUnlike(copies[kept], copies[0]) is string fault ? throw Error(fault) : 1;
            return true;
        }

        if (kept == 0)
        {
            taken--;
            return false;
        }

        int present = taken - 1;
        taken = copies.Length;
        throw Error($"the input ends after {present} of this packet's {copies.Length} copies");
    }

    private void Combine(ReadOnlySpan<ReceivedFrame> group, ReceivedFrame frame)
    {
        ReceivedFrame first = group[0];
        bool isSoft = first.Kind == FrameKind.Soft;
        frame.Describe(isSoft || group.Length == 1 ? first.Kind : FrameKind.Masked, first.BitCount);
        frame.CameAsBytes = first.CameAsBytes;
        if (isSoft)
        {
            frame.HasGain = group[^1].HasGain;
            CommonScale.Apply(group, syntax.Gain);
            CombineSoft(group, frame.Soft);
        }
        else
        {
            CombineHard(group, frame);
        }
    }

    private void CombineHard(ReadOnlySpan<ReceivedFrame> group, ReceivedFrame frame)
    {
        int size = frame.Bytes.Length;
        for (int i = 0; i < group.Length; i++)
        {
            group[i].Bytes.CopyTo(group.Length == 1 ? frame.Bytes : bytes.AsSpan(i * size));
        }

        if (group.Length > 1 && frame.BitCount > code.Length)
        {
            repairer.Value.Combine(bytes.AsSpan(0, group.Length * size), group.Length, frame.Bytes, frame.Mask);
        }
        else if (group.Length > 1)
        {
            Combiner.Combine(code, bytes.AsSpan(0, group.Length * size), group.Length, frame.Bytes, frame.Mask);
        }
    }

    private void CombineSoft(ReadOnlySpan<ReceivedFrame> group, Span<short> sum)
    {
        for (int i = 0; i < group.Length; i++)
        {
            group[i].Soft.CopyTo(group.Length == 1 ? sum : soft.AsSpan(i * sum.Length));
        }

        if (group.Length > 1 && sum.Length > code.Length)
        {
            repairer.Value.CombineSoft(soft.AsSpan(0, group.Length * sum.Length), group.Length, sum);
        }
        else if (group.Length > 1)
        {
            Combiner.CombineSoft(code, soft.AsSpan(0, group.Length * sum.Length), group.Length, sum, options);
        }
    }
}
