namespace Srgrand.Lab.Channels;

/// <summary>Masks each bit with probability q, and flips each masked bit with probability p. With q = 1 it is the BSC.</summary>
internal sealed class SrBscChannel(double q, double p) : IChannel
{
    private readonly ulong masked = Xoshiro.Fraction(q);
    private readonly ulong flipped = Xoshiro.Fraction(p);

    public void Transmit(Transmission frame, ref Xoshiro random)
    {
        Xoshiro local = random;
        for (int word = 0; word < frame.Positions.Length; word++)
        {
            ulong mask = q == 1 ? frame.Positions[word] : local.Bits(masked, frame.Positions[word]);
            frame.MaskWords[word] = mask;
            frame.NoiseWords[word] = local.Bits(flipped, mask);
        }

        random = local;
    }
}
