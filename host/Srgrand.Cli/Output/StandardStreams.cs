using System.Runtime.InteropServices;

namespace Srgrand.Cli.Output;

/// <summary>The process's standard input and output as bytes.</summary>
internal static partial class StandardStreams
{
    public static Stream OpenInput() => Console.OpenStandardInput();

    // The console's own stream hides a closed pipe, and the tool would decode an endless input for nobody.
    public static Stream OpenOutput() => OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new PosixOutput();

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint PosixWrite(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    private sealed class PosixOutput : Stream
    {
        private const int Descriptor = 1;
        private const int InterruptedCall = 4;
        private const int BrokenPipe = 32;
        private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            while (!buffer.IsEmpty)
            {
                nint written = PosixWrite(Descriptor, buffer, buffer.Length);
                if (written >= 0)
                {
                    buffer = buffer[(int)written..];
                    continue;
                }

                int error = Marshal.GetLastPInvokeError();
                if (error != InterruptedCall && error != WouldBlock)
                {
                    throw error == BrokenPipe ? new ClosedPipeException() : new IOException($"standard output: {Marshal.GetPInvokeErrorMessage(error)}");
                }

                Thread.Sleep(1);
            }
        }

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Flush()
        {
        }

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
