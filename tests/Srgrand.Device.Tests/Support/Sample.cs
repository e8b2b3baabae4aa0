namespace Srgrand.Device.Tests.Support;

/// <summary>A frame as a receiver has it: hard bits, perhaps with a mask, or soft values.</summary>
internal sealed record Sample(byte[] Frame, byte[]? Mask, short[]? Soft, ulong Counter)
{
    public Exchange ToRequest(bool withCounter = false)
    {
        BodyWriter body = new BodyWriter().UInt32(0);
        body = withCounter ? body.UInt64(Counter) : body;
        return Soft is not null
            ? new(RequestType.DecodeSoft16, body.Raw([.. Soft.SelectMany(BitConverter.GetBytes)]).ToArray())
            : new(Mask is null ? RequestType.DecodeHard : RequestType.DecodeMasked, body.Raw([.. Frame, .. Mask ?? []]).ToArray());
    }

    public void SubmitTo(RemoteDecoder remote)
    {
        remote.Counter = Counter;
        if (Soft is not null)
        {
            remote.Submit(Soft);
        }
        else if (Mask is not null)
        {
            remote.Submit(Frame, Mask);
        }
        else
        {
            remote.Submit(Frame);
        }
    }

    public override string ToString() =>
        Soft is not null ? string.Join(',', Soft) : Mask is null ? Convert.ToHexString(Frame) : $"{Convert.ToHexString(Frame)},{Convert.ToHexString(Mask)}";
}

/// <summary>A result and its codeword, in a form that compares by value.</summary>
internal sealed record Answer(DecodeResult Result, string Codeword)
{
    public static Answer Of(FrameReply reply) => new(reply.Result, Convert.ToHexStringLower(reply.Frame));
}
