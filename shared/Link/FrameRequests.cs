using Srgrand.Core.Decoding;
using Srgrand.Core.Frames;

namespace Srgrand.Core.Link;

/// <summary>Decode and Encode, the requests for a frame. They keep no state, so a repeat does no harm.</summary>
internal static unsafe partial class FrameRequests
{
    public const int ConfigurationBytes = 4;
    public const int CounterBytes = 8;

    private const int CounterAt = Packet.BodyAt + ConfigurationBytes;

    public static LinkError Handle(ref Session session, RequestType type, Bytes buffer, int end, ref ReplyWriter reply)
    {
        // The checksum follows the body, so these four bytes are there even in a request that is too short.
        uint named = WireBytes.ReadUInt32(buffer, Packet.BodyAt);
        if (named == 0 ? session.Id == 0 : named != session.Id)
        {
            return end < CounterAt ? LinkError.Malformed : LinkError.WrongConfiguration;
        }

        int at = session.IsFresh ? CounterAt + CounterBytes : CounterAt;
        if (!Fit(ref session.Decoder, type, end - at))
        {
            return LinkError.BadLength;
        }

        if (at != CounterAt)
        {
            ulong high = WireBytes.ReadUInt32(buffer, CounterAt + 4);
            session.Redraw((high << 32) | WireBytes.ReadUInt32(buffer, CounterAt));
        }

        if (type == RequestType.Encode)
        {
            WireBytes.Copy(buffer, at, session.Companion, 0, end - at);
            session.Decoder.Encode(session.Companion, session.Frame);
            reply.Counted(session.Frame, session.Decoder.FrameBytes);
        }
        else
        {
            Decode(ref session, type, buffer, at);
            WriteResult(ref session, ref reply);
        }

        return LinkError.None;
    }

    /// <summary>Sets the decoder to the length of a payload of so many bytes. False if there is none such.</summary>
    public static bool Fit(ref FrameDecoder decoder, RequestType type, int count)
    {
        int share = type is not (RequestType.DecodeMasked or RequestType.DecodeSoft16) ? count
            : (count & 1) == 0 ? count >> 1
            : 0;
        return type <= RequestType.DecodeMasked ? decoder.SetFrameBytes(share)
            : type == RequestType.Encode ? decoder.SetMessageBytes(share)
            : share == decoder.Length || decoder.SetLength(share);
    }

    /// <summary>Decodes a payload that fits. The frame is left in the session.</summary>
    public static void Decode(ref Session session, RequestType type, Bytes buffer, int at)
    {
        ref FrameDecoder decoder = ref session.Decoder;
        if (type > RequestType.DecodeMasked)
        {
            bool isDone = false;
            DecodeWeakest(ref session, type, buffer, at, ref isDone);
            if (!isDone)
            {
                ReadSoft(type, buffer, at, session.Soft, decoder.Length);
                decoder.DecodeSoft(session.Soft, session.Frame, ref session.Outcome);
            }
        }
        else
        {
            int bytes = decoder.FrameBytes;
            WireBytes.Copy(buffer, at, session.Frame, 0, bytes);
            Evidence evidence = Evidence.None;
            if (type == RequestType.DecodeMasked)
            {
                WireBytes.Copy(buffer, at + bytes, session.Companion, 0, bytes);
                evidence = Evidence.Mask;
            }

            decoder.Decode(session.Frame, evidence, session.Companion, ref session.Outcome);
        }

        session.FrameCounts[(int)session.Outcome.Status]++;
    }

    public static void WriteResult(ref Session session, ref ReplyWriter reply)
    {
        ref Outcome outcome = ref session.Outcome;
        Status status = outcome.Status;
        reply.Buffer[reply.End++] = (byte)status;
        reply.Counted(session.Frame, status <= Status.Corrected ? session.Decoder.FrameBytes : 0);
        if (status != Status.Clean)
        {
            reply.Field((int)ResultField.Queries, outcome.Queries);
            reply.Field((int)ResultField.Flips, outcome.Flips);
            reply.Field((int)ResultField.Steps, outcome.Steps);
            reply.Field((int)ResultField.Flags, outcome.Flags);
            reply.Field((int)ResultField.ErrorChance, outcome.ErrorChance);
        }
        else if (outcome.Flags != 0)
        {
            reply.Field((int)ResultField.Flags, outcome.Flags);
        }
    }

    // A shortcut for soft frames, which only the nanoFramework build has.
    static partial void DecodeWeakest(ref Session session, RequestType type, Bytes buffer, int at, ref bool isDone);

    private static void ReadSoft(RequestType type, Bytes buffer, int at, Shorts soft, int length)
    {
        if (type == RequestType.DecodeSoft16)
        {
            for (int i = 0; i < length; i++)
            {
                soft[i] = (short)(buffer[at++] | (buffer[at++] << 8));
            }
        }
        else if (type == RequestType.DecodeSoft8)
        {
            for (int i = 0; i < length; i++)
            {
                soft[i] = (sbyte)buffer[at + i];
            }
        }
        else
        {
            for (int i = 0; i < length; i++)
            {
                soft[i] = buffer[at + i];
            }
        }
    }
}
