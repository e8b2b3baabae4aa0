namespace Srgrand.Nano;

/// <summary>Seeded frames of the symbol-reliability channel: a bit is masked with probability q, and then wrong with probability p.</summary>
internal sealed class Channel(BlockCode code, int maskedPerMille, int wrongPerMille)
{
    private readonly Decoder encoder = new(code);
    private ulong state;

    public byte[] Sent { get; private set; }

    public byte[] Frame { get; private set; }

    public byte[] Mask { get; private set; }

    public short[] Soft { get; private set; }

    public static BlockCode Bch127() => BlockCode.FromPolynomial(127, 21, 0x6D9E3, extended: false);

    public static BlockCode ExtendedBch128() => BlockCode.FromPolynomial(128, 21, 0x6D9E3, extended: true);

    public static byte[] Copy(byte[] bytes)
    {
        byte[] copy = new byte[bytes.Length];
        Array.Copy(bytes, copy, bytes.Length);
        return copy;
    }

    public static void Flip(byte[] frame, int position) => frame[position >> 3] ^= (byte)(0x80 >> (position & 7));

    public Channel Next()
    {
        byte[] message = new byte[code.MessageBytes];
        for (int i = 0; i < message.Length; i++)
        {
            message[i] = (byte)Draw(256);
        }

        Sent = new byte[code.FrameBytes];
        encoder.Encode(message, Sent);
        Frame = Copy(Sent);
        Mask = new byte[code.FrameBytes];
        Soft = new short[code.Length];
        for (int position = 0; position < code.Length; position++)
        {
            int magnitude = 60 + Draw(60);
            if (Draw(1000) < maskedPerMille)
            {
                Flip(Mask, position);
                magnitude = 20 + Draw(20);
                if (Draw(1000) < wrongPerMille)
                {
                    Flip(Frame, position);
                    magnitude -= 19;
                }
            }

            Soft[position] = (short)((Frame[position >> 3] & (0x80 >> (position & 7))) != 0 ? -magnitude : magnitude);
        }

        return this;
    }

    // SplitMix64.
    private int Draw(uint limit)
    {
        ulong mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return (int)((mixed ^ (mixed >> 31)) % limit);
    }
}
