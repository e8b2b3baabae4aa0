namespace Srgrand.Cli.Frames.Binary;

/// <summary>Buffered bytes that never wait for more input than is asked for.</summary>
internal sealed class ByteSource(Stream stream)
{
    private readonly byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    public Action? BeforeWaiting { get; set; }

    public bool IsAtEnd => Peek() < 0;

    /// <summary>The next byte, or -1 at the end.</summary>
    public int Peek()
    {
        if (start == end)
        {
            BeforeWaiting?.Invoke();
            (start, end) = (0, stream.Read(buffer));
        }

        return start < end ? buffer[start] : -1;
    }

    public int Next() => IsAtEnd ? -1 : buffer[start++];

    /// <summary>So many bytes, or null if the input ends first.</summary>
    public byte[]? Take(int count)
    {
        byte[] bytes = new byte[count];
        int filled = 0;
        while (filled < count && !IsAtEnd)
        {
            int part = Math.Min(count - filled, end - start);
            buffer.AsSpan(start, part).CopyTo(bytes.AsSpan(filled));
            (start, filled) = (start + part, filled + part);
        }

        return filled == count ? bytes : null;
    }

    public static uint Number(ReadOnlySpan<byte> bytes, bool isBigEndian) => (uint)LongNumber(bytes, isBigEndian);

    public static ulong LongNumber(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        ulong number = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            number = (number << 8) | bytes[isBigEndian ? i : bytes.Length - 1 - i];
        }

        return number;
    }
}
