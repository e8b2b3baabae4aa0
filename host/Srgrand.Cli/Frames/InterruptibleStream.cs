namespace Srgrand.Cli.Frames;

/// <summary>Lets Ctrl-C end a read from a pipe or a terminal, which may otherwise wait for ever.</summary>
internal sealed class InterruptibleStream(Stream source, CancellationToken interrupt) : Stream
{
    // An abandoned read may still write, so it never gets the caller's buffer.
    private readonly byte[] chunk = new byte[1 << 16];

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(Span<byte> buffer)
    {
        int most = Math.Min(buffer.Length, chunk.Length);
        Task<int> read = Task.Run(() => source.Read(chunk, 0, most));
        read.Wait(interrupt);
        chunk.AsSpan(0, read.Result).CopyTo(buffer);
        return read.Result;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
