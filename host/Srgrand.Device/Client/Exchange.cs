using Srgrand.Core.Link;

namespace Srgrand.Device.Client;

/// <summary>A request and, once it has come, its reply.</summary>
internal sealed class Exchange(RequestType type, byte[] body)
{
    public RequestType Type => type;

    public byte[] Body => body;

    /// <summary>The reply's body, or null.</summary>
    public byte[]? Reply { get; private set; }

    public LinkError Error { get; private set; }

    public ulong Detail { get; private set; }

    public int Transmissions { get; set; }

    public void Reopen() => (Reply, Error, Detail, Transmissions) = (null, LinkError.None, 0, 0);

    public void Answer(RequestType replyType, byte[] reply)
    {
        Reply = reply;
        if (replyType == RequestType.Error)
        {
            BodyReader reader = default;
            reader.Start(reply, 0, reply.Length);
            Error = reader.Count() is > 0 and int error ? (LinkError)error : LinkError.Malformed;
            Detail = reader.Number();
        }
    }
}
