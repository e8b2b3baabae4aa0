using Srgrand.Cli.Frames;
using Srgrand.Core.Arithmetic;

namespace Srgrand.Cli.Decoding;

/// <summary>The ways in which an input's convention can differ from the one that it was read in.</summary>
[Flags]
internal enum Conventions
{
    Same = 0,
    Sign = 1,
    BitOrder = 2,
    ByteOrder = 4,
    WordOrder = 8,
    All = Sign | BitOrder | ByteOrder | WordOrder,
}

/// <summary>A frame that is kept so that it can be read again in another convention.</summary>
internal sealed class FrameSample
{
    private readonly FrameKind kind;
    private readonly int bits;

    // By position, with any padding. A value is negative for a 1.
    private readonly short[] values;
    private readonly byte[] masked;

    public FrameSample(ReceivedFrame frame, FrameSyntax syntax, bool positiveIsOne)
    {
        (kind, bits, CameAsBytes) = (frame.Kind, frame.BitCount, frame.CameAsBytes);
        values = new short[CameAsBytes ? 8 * frame.Bytes.Length : bits];
        masked = new byte[values.Length];
        if (kind == FrameKind.Soft)
        {
            syntax.MakePlain(frame.Soft, positiveIsOne, values);
            return;
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (short)(Bits.IsSet(frame.ByteBuffer, i) ? -1 : 1);
            masked[i] = (byte)(kind == FrameKind.Masked && Bits.IsSet(frame.MaskBuffer, i) ? 1 : 0);
        }
    }

    public bool CameAsBytes { get; }

    /// <summary>Fills the frame as it would have been read, or returns false if no option reads it so.</summary>
    public bool TryRead(Conventions changes, ReceivedFrame frame)
    {
        if ((changes.HasFlag(Conventions.Sign) && kind != FrameKind.Soft) || (changes.HasFlag(Conventions.WordOrder) && bits % 32 != 0))
        {
            return false;
        }

        frame.Describe(kind, bits);
        frame.Bytes.Clear();
        frame.Mask.Clear();
        (int sign, int words) = (changes.HasFlag(Conventions.Sign) ? -1 : 1, changes.HasFlag(Conventions.WordOrder) ? 24 : 0);
        bool mirrors = changes.HasFlag(Conventions.BitOrder);
        for (int i = 0; i < bits; i++)
        {
            int source = (mirrors ? Bits.Mirror(i, values.Length) : i) ^ words;
            frame.Soft[i] = short.CreateSaturating(sign * values[source]);
            frame.Bytes[i >> 3] |= (byte)((frame.Soft[i] < 0 ? 0x80 : 0) >> (i & 7));
            frame.Mask[i >> 3] |= (byte)((masked[source] << 7) >> (i & 7));
        }

        return true;
    }
}
