using Srgrand.Cli.Frames;

namespace Srgrand.Cli.Decoding;

/// <summary>Takes a result, and the frame as the decoder left it. The frame matters only if it was delivered.</summary>
internal delegate void ResultSink(in DecodeResult result, ReadOnlySpan<byte> frame);

/// <summary>A decoder here or on a device. It gives results to its sink in order, on the caller's thread.</summary>
internal interface IFrameDecoder : IDisposable
{
    /// <summary>Takes a frame, and may report it or earlier ones. The frame's buffers are reused after the call.</summary>
    void Submit(ReceivedFrame frame);

    /// <summary>Waits for every result still owed.</summary>
    void Drain();
}
