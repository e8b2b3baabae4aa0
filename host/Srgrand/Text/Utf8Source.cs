using System.Text;

namespace Srgrand.Text;

/// <summary>A stream's text as UTF-8 with no byte-order mark, whichever Unicode encoding its first bytes show.</summary>
internal sealed class Utf8Source(Stream stream)
{
    private const int ChunkBytes = 1 << 14;

    private readonly byte[] raw = new byte[ChunkBytes];
    private System.Text.Decoder? wideDecoder;
    private char[] chars = [];
    private byte[] converted = [];
    private Memory<byte> ready;
    private bool started;
    private bool ended;

    /// <summary>Fills some of the buffer, and returns 0 at the end.</summary>
    public int Read(Span<byte> buffer)
    {
        if (!started)
        {
            Start();
        }

        while (ready.IsEmpty && !ended)
        {
            if (wideDecoder is null)
            {
                return stream.Read(buffer);
            }

            int read = stream.Read(raw);
            ended = read == 0;
            Convert(wideDecoder, raw.AsSpan(0, read));
        }

        int count = Math.Min(buffer.Length, ready.Length);
        ready.Span[..count].CopyTo(buffer);
        ready = ready[count..];
        return count;
    }

    private static (Encoding? Wide, int MarkBytes) Detect(ReadOnlySpan<byte> first) => first switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (null, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [>= 9 and < 127, 0, >= 9 and < 127, 0, ..] => (Encoding.Unicode, 0),
        [0, >= 9 and < 127, 0, >= 9 and < 127, ..] => (Encoding.BigEndianUnicode, 0),
        _ => (null, 0),
    };

    private void Start()
    {
        started = true;
        int count = 0;

        // Four bytes settle the encoding, but two plain ones do too, and may be all that a person has typed.
        while (!ended && count < 4 && raw.AsSpan(0, count) is not [> 0 and < 127, > 0 and < 127, ..])
        {
            int read = stream.Read(raw.AsSpan(count));
            ended = read == 0;
            count += read;
        }

        (Encoding? wide, int markBytes) = Detect(raw.AsSpan(0, count));
        ready = raw.AsMemory(markBytes..count);
        if (wide is not null)
        {
            wideDecoder = wide.GetDecoder();
            chars = new char[wide.GetMaxCharCount(ChunkBytes)];
            converted = new byte[Encoding.UTF8.GetMaxByteCount(chars.Length)];
            Convert(wideDecoder, ready.Span);
        }
    }

    private void Convert(System.Text.Decoder decoder, ReadOnlySpan<byte> wide)
    {
        int count = decoder.GetChars(wide, chars, flush: ended);
        ready = converted.AsMemory(0, Encoding.UTF8.GetBytes(chars.AsSpan(0, count), converted));
    }
}
