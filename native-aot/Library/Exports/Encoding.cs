using System.Runtime;
using Srgrand.Core;

namespace Srgrand.Native;

/// <summary>Messages to frames and back.</summary>
internal static unsafe class Encoding
{
    [RuntimeExport("srgrand_encode")]
    public static int Encode(Handle* decoder, byte* message, nuint size, byte* frame, nuint capacity)
    {
        if (Handle.Check(decoder) != 0 || message == null || frame == null)
        {
            return Handle.Refuse(decoder);
        }

        ref Code code = ref decoder->Core.Search.Code;
        int written = Arguments.Clamp(size) + code.FrameBytes - Bits.BytesFor(code.Length - code.Checks);
        if (!code.SetFrameBytes(written))
        {
            return Error.Length;
        }

        if (capacity < (nuint)written)
        {
            return Error.Space;
        }

        decoder->Core.Encode(message, frame);
        return written;
    }

    [RuntimeExport("srgrand_extract_message")]
    public static int ExtractMessage(Handle* decoder, byte* frame, nuint size, byte* message, nuint capacity)
    {
        if (Handle.Check(decoder) != 0 || message == null || frame == null)
        {
            return Handle.Refuse(decoder);
        }

        ref Code code = ref decoder->Core.Search.Code;
        if (!code.SetFrameBytes(Arguments.Clamp(size)))
        {
            return Error.Length;
        }

        int written = Bits.BytesFor(code.Length - code.Checks);
        if (capacity < (nuint)written)
        {
            return Error.Space;
        }

        Encoder.ExtractMessage(ref code, frame, message);
        return written;
    }
}
