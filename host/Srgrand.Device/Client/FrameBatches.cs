using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Frames;

namespace Srgrand.Device.Client;

/// <summary>
/// Sends frames that lie end to end in a caller's buffers, and leaves there what a local <see cref="Decoder"/> would.
/// Nothing is written until every reply has come.
/// </summary>
internal sealed class FrameBatches
{
    private readonly List<FrameReply> replies = [];
    private readonly BlockCode code;
    private readonly int softFormat;
    private readonly RemoteDecoder remote;

    public FrameBatches(DeviceClient device, DeviceConfiguration configuration)
    {
        (code, Options) = configuration;
        softFormat = OptionMapping.ToSettings(Options, code).Flags & SoftFormat.AllFlags;
        remote = new RemoteDecoder(device, configuration, replies.Add);
    }

    public DecoderOptions Options { get; }

    /// <summary>The name is that of the caller's argument for the frames.</summary>
    public void DecodeHard(ReadOnlySpan<byte> masks, Span<byte> frames, Span<DecodeResult> results, string name)
    {
        int size = ShareOf(frames.Length, results.Length, name);
        if (!results.IsEmpty && !HasLength(code.View.LengthOf(size)))
        {
            throw code.WrongFrameSize(size, name);
        }

        Begin();
        for (int at = 0; at < frames.Length; at += size)
        {
            if (masks.IsEmpty)
            {
                remote.Submit(frames.Slice(at, size));
            }
            else
            {
                remote.Submit(frames.Slice(at, size), masks.Slice(at, size));
            }
        }

        Collect(frames, size, results);
    }

    public void DecodeSoft(ReadOnlySpan<short> soft, Span<byte> frames, Span<DecodeResult> results, string name)
    {
        int length = ShareOf(soft.Length, results.Length, nameof(soft));
        int size = Bits.BytesFor(length);
        if (!results.IsEmpty && !HasLength(length))
        {
            throw code.WrongSoftCount(length, nameof(soft));
        }

        ArgumentOutOfRangeException.ThrowIfLessThan(frames.Length, size * results.Length, name);
        Begin();
        for (int at = 0; at < soft.Length; at += length)
        {
            remote.Submit(soft.Slice(at, length));
        }

        Collect(frames, size, results);

        // A device sends no frame back after a failure.
        byte[] decisions = new byte[size];
        int[] keys = new int[length];
        for (int i = 0; i < results.Length; i++)
        {
            if (!results[i].IsDelivered)
            {
                SoftFormat.Read(soft.Slice(i * length, length).ToArray(), length, softFormat, decisions, keys);
                decisions.CopyTo(frames[(i * size)..]);
            }
        }
    }

    private static int ShareOf(int total, int frameCount, string name)
    {
        int share = frameCount == 0 ? 0 : total / frameCount;
        return share * frameCount == total
            ? share
            : throw new ArgumentException($"{total} values cannot be shared equally among {frameCount} results", name);
    }

    private bool HasLength(int length)
    {
        Code view = code.View;
        return view.SetLength(length);
    }

    // A batch that was refused part of the way through has left its first replies behind.
    private void Begin()
    {
        remote.Drain();
        replies.Clear();
    }

    private void Collect(Span<byte> frames, int size, Span<DecodeResult> results)
    {
        remote.Drain();
        if (replies.Any(reply => reply.Result.IsDelivered && reply.Frame.Count != size))
        {
            throw ReplyFields.Malformed();
        }

        for (int i = 0; i < results.Length; i++)
        {
            results[i] = replies[i].Result;
            replies[i].Frame.AsSpan().CopyTo(frames[(i * size)..]);
        }
    }
}
