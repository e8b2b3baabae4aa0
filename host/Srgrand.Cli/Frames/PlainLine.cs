using System.Buffers;

namespace Srgrand.Cli.Frames;

/// <summary>The lines that programs write by the million, each read in one pass. Anything else is left to <see cref="FrameLineParser"/>.</summary>
internal static class PlainLine
{
    /// <summary><c>HEX</c> or <c>HEX,MASK</c>.</summary>
    public static bool TryReadHex(ReadOnlySpan<byte> line, FrameSyntax syntax, ReceivedFrame frame)
    {
        int middle = line.Length / 2;
        bool masked = (line.Length & 1) != 0;
        int digits = masked ? middle : line.Length;
        int bits = syntax.Shape.BitsIn(digits / 2);
        if (bits == 0 || (masked && (syntax.HardOnly || line[middle] != ',' || !TryDecode(line[(middle + 1)..], frame.MaskBuffer))))
        {
            return false;
        }

        frame.Describe(masked ? FrameKind.Masked : FrameKind.Hard, bits);
        return TryDecode(line[..digits], frame.ByteBuffer);
    }

    /// <summary>Whole numbers in the 16-bit range with one separator between them. Returns their count, or 0.</summary>
    public static int ReadWholeNumbers(ReadOnlySpan<byte> line, Span<short> values)
    {
        int count = 0;
        int separator = 0;
        for (int i = 0; count < values.Length && (uint)i < (uint)line.Length; i++)
        {
            // Signs are random, so a branch on them would be mispredicted half the time.
            int negative = line[i] == '-' ? 1 : 0;
            i += negative;
            int start = i;
            uint magnitude = 0;
            for (uint digit; (uint)i < (uint)line.Length && (digit = (uint)line[i] - '0') <= 9; i++)
            {
                magnitude = (10 * magnitude) + digit;
            }

            if ((uint)(i - start - 1) > 4 || magnitude > short.MaxValue)
            {
                return 0;
            }

            values[count++] = (short)(((int)magnitude ^ -negative) + negative);
            if ((uint)i >= (uint)line.Length)
            {
                return count;
            }

            if (line[i] != separator)
            {
                if (count > 1 || line[i] is not ((byte)',' or (byte)' ' or (byte)';' or (byte)'\t'))
                {
                    return 0;
                }

                separator = line[i];
            }
        }

        return 0;
    }

    private static bool TryDecode(ReadOnlySpan<byte> hex, Span<byte> bytes) => Convert.FromHexString(hex, bytes, out _, out _) == OperationStatus.Done;
}
