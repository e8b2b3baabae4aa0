namespace Srgrand.Lab.Channels;

/// <summary>A two-state Markov chain, started in its steady state. The bad state is the mask, and flips a bit with probability p.</summary>
/// <param name="q">The share of bits in the bad state, at most meanRun / (meanRun + 1).</param>
/// <param name="p">The probability that such a bit is flipped.</param>
/// <param name="meanRun">The mean length of a bad run.</param>
internal sealed class GilbertElliottChannel(double q, double p, double meanRun) : IChannel
{
    private readonly ulong startsBad = Xoshiro.Fraction(q);
    private readonly ulong turnsBad = Xoshiro.Fraction(q / (1 - q) / meanRun);
    private readonly ulong staysBad = Xoshiro.Fraction(1 - (1 / meanRun));
    private readonly ulong flipped = Xoshiro.Fraction(p);

    public void Transmit(Transmission frame, ref Xoshiro random)
    {
        Xoshiro local = random;
        Span<byte> mask = frame.Mask;
        mask.Clear();
        ulong bad = startsBad;
        for (int position = 0; position < frame.Length; position++)
        {
            if (local.Chance(bad))
            {
                PackedBits.Flip(mask, position);
                bad = staysBad;
            }
            else
            {
                bad = turnsBad;
            }
        }

        for (int word = 0; word < frame.MaskWords.Length; word++)
        {
            frame.NoiseWords[word] = local.Bits(flipped, frame.MaskWords[word]);
        }

        random = local;
    }
}
