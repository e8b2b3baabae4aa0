using Srgrand.Core.Decoding;

namespace Srgrand.Core.Link;

internal static partial class FrameRequests
{
    static partial void DecodeWeakest(ref Session session, RequestType type, byte[] buffer, int at, ref bool isDone)
    {
        ref FrameDecoder decoder = ref session.Decoder;
        if (!decoder.NeedsOnlyWeakest)
        {
            return;
        }

        // Widening a frame's bytes would cost the interpreter as much as solving for its errors.
        isDone = true;
        if (type == RequestType.DecodeSoft8 && decoder.ListsBytes && at + decoder.Length + 7 <= buffer.Length)
        {
            decoder.DecodeWeakest(buffer, at, session.Frame, ref session.Outcome);
        }
        else
        {
            ReadSoft(type, buffer, at, session.Soft, decoder.Length);
            decoder.DecodeWeakest(session.Soft, session.Frame, ref session.Outcome);
        }
    }
}
