using System.Buffers;

namespace Srgrand.Cli.Frames;

/// <summary><c>HEX</c> or <c>HEX,MASK</c> with nothing else, as programs write them by the million.</summary>
internal static class PlainHex
{
    public static bool TryRead(ReadOnlySpan<byte> line, FrameSyntax syntax, ReceivedFrame frame)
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

    private static bool TryDecode(ReadOnlySpan<byte> hex, Span<byte> bytes) => Convert.FromHexString(hex, bytes, out _, out _) == OperationStatus.Done;
}
