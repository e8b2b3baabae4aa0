namespace Srgrand.Core.Link;

/// <summary>Upload and SetCode. A host may repeat either, as it will when a reply is lost.</summary>
internal static unsafe class CodeRequests
{
    public static LinkError Upload(ref Session session, ref BodyReader body, ref ReplyWriter reply)
    {
        int total = body.Count();
        int first = body.Count();
        int words = (body.End - body.Position) >> 3;
        if (body.Failed || ((body.End - body.Position) & 7) != 0 || words == 0 || first > total - words)
        {
            return LinkError.Malformed;
        }

        LinkError error = first == 0 ? session.Stage(total, ref reply) : LinkError.None;
        if (error != LinkError.None)
        {
            return error;
        }

        if (total != session.StagedWords || first != session.UploadedWords)
        {
            return total == session.StagedWords && first + words == session.UploadedWords ? LinkError.None : LinkError.WrongUpload;
        }

        session.UploadChecksum = WireBytes.Checksum(session.UploadChecksum, body.Buffer, body.Position, body.End);
        while (body.Position < body.End)
        {
            session.Staged[session.UploadedWords++] = body.UInt64();
        }

        return LinkError.None;
    }

    public static LinkError SetCode(ref Session session, ref BodyReader body, ref ReplyWriter reply)
    {
        uint id = WireBytes.Checksum(0, body.Buffer, body.Position, body.End) | 1;
        CodeKind kind = (CodeKind)body.Count();
        if (kind == CodeKind.None)
        {
            if (!body.IsComplete())
            {
                return LinkError.Malformed;
            }

            session.Clear();
            return LinkError.None;
        }

        if (id != session.CodeId)
        {
            LinkError error = kind == CodeKind.Uploaded ? CheckUpload(ref session, ref body) : Build(ref session, kind, ref body, ref reply);
            if (error != LinkError.None || (error = session.AdoptStaged(ref reply)) != LinkError.None)
            {
                return error;
            }

            session.IsFresh = kind == CodeKind.FreshRandom;
            if (session.IsFresh)
            {
                // The key must start a buffer, and the reply's is still free.
                WireBytes.Copy(body.Buffer, body.End - ChaCha20.KeyBytes, reply.Buffer, 0, ChaCha20.KeyBytes);
                ChaCha20.SetKey(session.KeyStream, reply.Buffer);
            }
        }

        Settings defaults = default;
        session.CodeId = id;
        session.Id = id;
        return session.Apply(ref defaults, Tier.Compact, 0, ref reply);
    }

    private static LinkError CheckUpload(ref Session session, ref BodyReader body)
    {
        uint checksum = body.UInt32();
        return !body.IsComplete() ? LinkError.Malformed
            : session.StagedWords == 0 || session.UploadedWords != session.StagedWords || checksum != session.UploadChecksum ? LinkError.WrongUpload
            : LinkError.None;
    }

    private static LinkError Build(ref Session session, CodeKind kind, ref BodyReader body, ref ReplyWriter reply)
    {
        int length = body.Count();
        int checks = body.Count();
        ulong defining = kind == CodeKind.FreshRandom ? 0 : body.Number();
        int options = kind is CodeKind.Crc or CodeKind.Polynomial ? body.Count() : 0;
        ulong init = kind == CodeKind.Crc ? body.Number() : 0;
        ulong xorOut = kind == CodeKind.Crc ? body.Number() : 0;
        body.Skip(kind == CodeKind.FreshRandom ? ChaCha20.KeyBytes : 0);
        int flags = kind == CodeKind.Crc && (options & CrcCode.VaryingLength) != 0 ? CodeTable.Varying : 0;
        if (kind > CodeKind.FreshRandom || !CodeTable.IsValidShape(length, checks, 1, flags) || (kind == CodeKind.Polynomial && options > 1))
        {
            return body.Failed ? LinkError.Malformed : LinkError.BadCode;
        }

        int words = CodeTable.Size(length, checks, flags);
        LinkError error = body.IsComplete() ? session.Stage(words, ref reply) : LinkError.Malformed;
        if (error != LinkError.None)
        {
            return error;
        }

        bool built = kind == CodeKind.Crc ? CrcCode.Build(session.Staged, words, length, checks, defining, init, xorOut, options)
            : kind == CodeKind.Polynomial ? PolynomialCode.Build(session.Staged, words, length, checks - options, defining, options != 0)
            : RandomCode.Build(session.Staged, words, length, checks, defining, session.SeedStream);
        return built ? LinkError.None : LinkError.BadCode;
    }
}
