namespace Srgrand.Cli.Demo;

/// <summary>A message as each of three receivers reads it, and how many bits the channel flipped.</summary>
internal sealed record Reception(int Flips, byte[] Unrepaired, byte[] Hard, byte[] Masked);

/// <summary>The paper's channel: the receiver marks some bits as unreliable, and only those may be wrong.</summary>
internal sealed class DemoLink(double flipProbability, int seed)
{
    public const int MessageBytes = 13;

    /// <summary>The probability that a marked bit is wrong.</summary>
    public const double MarkedFlipProbability = 0.25;

    public static readonly BlockCode Code = BlockCode.Parse("bch:127,106");

    private readonly Random random = new(seed);

    // Three flips are all that this code's own algebraic decoder can repair.
    private readonly Decoder hard = new(Code, new DecoderOptions { Order = PatternOrder.Grand, MaxWeight = 3 });
    private readonly Decoder masked = new(Code);

    public Reception Send(ReadOnlySpan<byte> text)
    {
        byte[] message = new byte[Code.MessageBytes];
        byte[] frame = new byte[Code.FrameBytes];
        byte[] mask = new byte[Code.FrameBytes];
        text.CopyTo(message);
        Code.Encode(message, frame);
        int flips = 0;
        for (int position = 0; position < Code.Length; position++)
        {
            byte bit = (byte)(0x80 >> (position & 7));
            double draw = random.NextDouble();
            mask[position >> 3] |= draw < flipProbability / MarkedFlipProbability ? bit : default;
            frame[position >> 3] ^= draw < flipProbability ? bit : default;
            flips += draw < flipProbability ? 1 : 0;
        }

        byte[] hardFrame = [.. frame];
        byte[] maskedFrame = [.. frame];
        hard.Decode(hardFrame);
        masked.Decode(maskedFrame, mask);

        // The message leads the frame, whether or not it was repaired.
        return new Reception(flips, frame[..MessageBytes], hardFrame[..MessageBytes], maskedFrame[..MessageBytes]);
    }
}
