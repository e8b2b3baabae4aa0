namespace Srgrand.Cli.Frames;

/// <summary>One frame of input. A reader fills the same object again and again.</summary>
internal sealed class ReceivedFrame
{
    public const int MaxBytes = CrcRepairer.MaxFrameBytes;
    public const int MaxBits = 8 * MaxBytes;

    public byte[] ByteBuffer { get; } = new byte[MaxBytes];

    public byte[] MaskBuffer { get; } = new byte[MaxBytes];

    public short[] SoftBuffer { get; } = new short[MaxBits];

    /// <summary>Its place in the input, from 1. A bad line that was skipped has a number too.</summary>
    public long Number { get; set; }

    public FrameKind Kind { get; private set; }

    public int BitCount { get; private set; }

    /// <summary>It was hex or packed, so the order in which its bits were sent is not known.</summary>
    public bool CameAsBytes { get; set; }

    /// <summary>The fixed gain has started, with this frame or an earlier one.</summary>
    public bool HasGain { get; set; }

    /// <summary>Where the soft values were scaled by themselves, the input's value for one level.</summary>
    public double? FittedStep { get; set; }

    public bool HasPaddingSet => CameAsBytes && (BitCount & 7) != 0 && (byte)(ByteBuffer[BitCount >> 3] << (BitCount & 7)) != 0;

    /// <summary>The hard bits. For a soft frame this is only room for the result.</summary>
    public Span<byte> Bytes => ByteBuffer.AsSpan(0, (BitCount + 7) >> 3);

    public Span<byte> Mask => MaskBuffer.AsSpan(0, (BitCount + 7) >> 3);

    public Span<short> Soft => SoftBuffer.AsSpan(0, BitCount);

    /// <summary>Makes this a hard frame of the bytes, or returns why they are none.</summary>
    public string? SetBytes(ReadOnlySpan<byte> bytes, FrameShape shape)
    {
        if (shape.BitsIn(bytes.Length) is not (> 0 and int bits))
        {
            return shape.WrongBytes(bytes.Length);
        }

        Describe(FrameKind.Hard, bits);
        bytes.CopyTo(ByteBuffer);
        CameAsBytes = true;
        return null;
    }

    /// <summary>Says what the buffers now hold.</summary>
    public void Describe(FrameKind kind, int bitCount)
    {
        Kind = kind;
        BitCount = bitCount;
        FittedStep = null;
    }
}
