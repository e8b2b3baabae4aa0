using Srgrand.Cli.Frames.Tables;
using Srgrand.Core.Arithmetic;

namespace Srgrand.Cli.Frames;

/// <summary>Everything that decides how an input is read.</summary>
internal sealed record FrameSyntax(FrameShape Shape)
{
    public InputFormat Format { get; init; }

    /// <summary>Messages to encode: no masks and no soft values.</summary>
    public bool HardOnly { get; init; }

    /// <summary>Bits, as text or one a byte, come low bit first within each byte of the frame.</summary>
    public bool LowBitFirst { get; init; }

    /// <summary>Each byte of hex or packed input is mirrored.</summary>
    public bool MirrorBytes { get; init; }

    /// <summary>The bytes of each 32-bit word are reversed.</summary>
    public bool Stm32Words { get; init; }

    public ColumnChoice? Column { get; init; }

    public ColumnChoice? MaskColumn { get; init; }

    /// <summary>Each row is a byte, and so many make a frame.</summary>
    public int? SplitBytes { get; init; }

    /// <summary>Each row is a byte, and one that comes more than so many seconds after the last starts a frame.</summary>
    public double? SplitGap { get; init; }

    /// <summary>The code's check, which can settle whether a number belongs to a frame.</summary>
    public Func<byte[], bool>? IsCodeword { get; init; }

    /// <summary>So many frames in a row are copies of one packet.</summary>
    public int Copies { get; init; } = 1;

    /// <summary>Where each line ends in flags, the bits that one covers.</summary>
    public int? FlaggedBits { get; init; }

    /// <summary>Soft values run from 0 to 255.</summary>
    public bool Unsigned { get; init; }

    public SoftRange? Range { get; init; }

    /// <summary>A fixed factor from the input's soft values to the decoder's. Without one, each frame is scaled by itself.</summary>
    public double? Gain { get; init; }

    /// <summary>The gain starts with the first frame that is not 16-bit whole numbers, so an input of only those passes unchanged.</summary>
    public bool GainWaits { get; init; }

    public bool IsRaw => Format is >= InputFormat.Packed and <= InputFormat.Float32;

    public bool SplitsRows => SplitBytes is not null || SplitGap is not null;

    /// <summary>An option that was given and that only text can follow.</summary>
    public string? TextOption => (Column ?? MaskColumn)?.Option
        ?? (SplitBytes is not null ? "--split-bytes" : SplitGap is not null ? "--split-gap" : FlaggedBits is not null ? "--flags" : null);

    /// <summary>Puts a frame's soft values in order of position, and makes them negative for 1.</summary>
    public void MakePlain(ReadOnlySpan<short> soft, bool positiveIsOne, Span<short> plain)
    {
        for (int position = 0; position < soft.Length; position++)
        {
            int value = soft[LowBitFirst ? Bits.Mirror(position, soft.Length) : position];
            value = Unsigned ? byte.MaxValue - (2 * value) : value;
            plain[position] = short.CreateSaturating(positiveIsOne ? -value : value);
        }
    }
}
