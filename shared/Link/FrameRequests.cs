namespace Srgrand.Core.Link;

/// <summary>Decode and Encode: the requests that come with every frame. They keep no state, so a repeat does no harm.</summary>
internal static unsafe class FrameRequests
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
        if (!Fit(ref session.Decoder.Search.Code, type, end - at))
        {
            return LinkError.BadLength;
        }

        if (at != CounterAt)
        {
            session.Decoder.Redraw(session.KeyStream, WireBytes.ReadUInt32(buffer, CounterAt) | ((ulong)WireBytes.ReadUInt32(buffer, CounterAt + 4) << 32));
        }

        if (type == RequestType.Encode)
        {
            WireBytes.Copy(buffer, at, session.Companion, 0, end - at);
            session.Decoder.Encode(session.Companion, session.Frame);
            reply.Counted(session.Frame, session.Decoder.Search.Code.FrameBytes);
        }
        else
        {
            Decode(ref session, type, buffer, at);
            WriteResult(ref session, ref reply);
        }

        return LinkError.None;
    }

    /// <summary>Sets the code to the length of a payload of so many bytes. False if it has no such length.</summary>
    public static bool Fit(ref Code code, RequestType type, int count)
    {
        if (type <= RequestType.DecodeMasked)
        {
            int bytes = type == RequestType.DecodeHard ? count : (count & 1) == 0 ? count >> 1 : 0;
            return bytes == code.FrameBytes || code.SetFrameBytes(bytes);
        }

        int length = type == RequestType.Encode ? code.Length + ((count - Bits.BytesFor(code.Length - code.Checks)) << 3)
            : type != RequestType.DecodeSoft16 ? count
            : (count & 1) == 0 ? count >> 1 : 0;
        return length == code.Length || code.SetLength(length);
    }

    /// <summary>Decodes a payload that fits. The frame is left in the session.</summary>
    public static void Decode(ref Session session, RequestType type, Bytes buffer, int at)
    {
        ref FrameDecoder decoder = ref session.Decoder;
        if (type > RequestType.DecodeMasked)
        {
            ReadSoft(type, buffer, at, session.Soft, decoder.Search.Code.Length);
            decoder.DecodeSoft(session.Soft, session.Frame);
        }
        else
        {
            int bytes = decoder.Search.Code.FrameBytes;
            WireBytes.Copy(buffer, at, session.Frame, 0, bytes);
            if (type == RequestType.DecodeHard)
            {
                decoder.DecodeHard(session.Frame);
            }
            else
            {
                WireBytes.Copy(buffer, at + bytes, session.Companion, 0, bytes);
                decoder.DecodeMasked(session.Frame, session.Companion);
            }
        }

        session.FrameCounts[(int)decoder.Outcome.Status]++;
    }

    public static void WriteResult(ref Session session, ref ReplyWriter reply)
    {
        ref Outcome outcome = ref session.Decoder.Outcome;
        Status status = outcome.Status;
        reply.Buffer[reply.End++] = (byte)status;
        reply.Counted(session.Frame, status <= Status.Corrected ? session.Decoder.Search.Code.FrameBytes : 0);
        if (status != Status.Clean)
        {
            reply.Field((int)ResultField.Queries, outcome.Queries);
            reply.Field((int)ResultField.Flips, (uint)outcome.Flips);
            reply.Field((int)ResultField.Steps, outcome.Steps);
            reply.Field((int)ResultField.Flags, (uint)outcome.Flags);
            reply.Field((int)ResultField.ErrorChance, outcome.ErrorChance);
        }
    }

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
