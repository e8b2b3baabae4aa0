using System.Text;

namespace Srgrand.Text;

/// <summary>
/// Reads text line by line as UTF-8, in bounded memory and with no allocation per line. It takes UTF-8, UTF-16 and
/// UTF-32, and lines that end in LF, CRLF or CR. It never waits for more input than the line needs, so it can follow a live pipe.
/// </summary>
internal sealed class LineReader(Stream stream, string name) : IDisposable
{
    public const int MaxLineBytes = 1 << 20;

    private readonly Utf8Source source = new(stream);
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool afterCarriageReturn;
    private bool insideRefusedLine;
    private bool ended;
    private byte[]? returned;

    /// <summary>What messages call the input.</summary>
    public string Name { get; } = name;

    /// <summary>The number of the last line read, from 1.</summary>
    public long LineNumber { get; private set; }

    /// <summary>Runs before each read that may block: the moment to flush results.</summary>
    public Action? BeforeWaiting { get; set; }

    /// <summary>Whether the next line can be read without waiting for a live source.</summary>
    public bool HasLineReady => stream.CanSeek || returned is not null
        || buffer.AsSpan(start..end)[(afterCarriageReturn && start < end && buffer[start] == '\n' ? 1 : 0)..].ContainsAny((byte)'\n', (byte)'\r');

    public static LineReader Open(string path) => new(InputFile.Open(path), path);

    /// <summary>An error at the last line read.</summary>
    public InputException Error(string cause) => new(Name, LineNumber, cause);

    /// <summary>
    /// The next line that holds something, cleaned by <see cref="LineCleaner"/>. The span lasts until the next read.
    /// </summary>
    public bool TryReadContent(out ReadOnlySpan<byte> line)
    {
        while (TryReadRaw(out Span<byte> raw))
        {
            line = LineCleaner.Clean(raw);
            if (!line.IsEmpty)
            {
                return true;
            }
        }

        line = default;
        return false;
    }

    /// <summary>The next line as it stands, without its ending. The span lasts until the next read.</summary>
    /// <exception cref="InputException">The line is too long. Reading may go on with the next one.</exception>
    public bool TryReadLine(out ReadOnlySpan<byte> line)
    {
        bool found = TryReadRaw(out Span<byte> raw);
        line = raw;
        return found;
    }

    /// <summary>The next line, cleaned and perhaps empty, or null at the end.</summary>
    public string? TryReadText() => TryReadRaw(out Span<byte> raw) ? Encoding.UTF8.GetString(LineCleaner.Clean(raw)) : null;

    /// <summary>Makes the line that was just read the next one again.</summary>
    public void PutBack(string line)
    {
        returned = Encoding.UTF8.GetBytes(line);
        LineNumber--;
    }

    public void Dispose() => stream.Dispose();

    private bool TryReadRaw(out Span<byte> line)
    {
        if (returned is not null)
        {
            line = returned;
            returned = null;
            LineNumber++;
            return true;
        }

        int searched = 0;
        while (true)
        {
            if (afterCarriageReturn && start < end)
            {
                afterCarriageReturn = false;
                start += buffer[start] == '\n' ? 1 : 0;
            }

            Span<byte> pending = buffer.AsSpan(start, end - start);
            int found = pending[searched..].IndexOfAny((byte)'\n', (byte)'\r');
            if (found >= 0)
            {
                line = pending[..(searched + found)];
                afterCarriageReturn = pending[line.Length] == '\r';
                start += line.Length + 1;
                if (!insideRefusedLine)
                {
                    LineNumber++;
                    return true;
                }

                insideRefusedLine = false;
                searched = 0;
            }
            else if (ended)
            {
                line = pending;
                start = end;
                bool isLine = !pending.IsEmpty && !insideRefusedLine;
                LineNumber += isLine ? 1 : 0;
                return isLine;
            }
            else
            {
                searched = Refill();
            }
        }
    }

    /// <summary>Reads more, and returns how many of the pending bytes were there before.</summary>
    private int Refill()
    {
        int kept = insideRefusedLine ? 0 : end - start;
        if (kept > MaxLineBytes)
        {
            insideRefusedLine = true;
            LineNumber++;
            throw Error($"the line is longer than the limit of {MaxLineBytes >> 20} MiB");
        }

        if (start > 0)
        {
            buffer.AsSpan(start, kept).CopyTo(buffer);
        }

        if (kept == buffer.Length)
        {
            Array.Resize(ref buffer, Math.Min(2 * kept, MaxLineBytes + 1));
        }

        BeforeWaiting?.Invoke();
        int count = source.Read(buffer.AsSpan(kept));
        ended = count == 0;
        start = 0;
        end = kept + count;
        return kept;
    }
}
