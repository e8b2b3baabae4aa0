using System.Numerics;
using Srgrand.Lab.Channels;
using Srgrand.Lab.Design;

namespace Srgrand.Lab.Tests;

public class ChannelTests
{
    private const int Length = 125;
    private const int Frames = 8000;

    [Theory]
    [InlineData(0.1414, 0.1414)]
    [InlineData(1, 0.003)]
    [InlineData(0.5, 1)]
    public void The_srbsc_flips_only_masked_bits_at_the_stated_rates(double q, double p)
    {
        long masked = 0;
        long flipped = 0;
        foreach (Transmission frame in Send(new SrBscChannel(q, p)))
        {
            masked += Ones(frame.MaskWords);
            flipped += Ones(frame.NoiseWords);
            Assert.Equal(0, Ones(frame.NoiseWords.Zip(frame.MaskWords, (noise, mask) => noise & ~mask)));
            Assert.Equal(0, frame.Mask[^1] & 7);
        }

        Sampling.AssertShare(q, masked, Length * Frames);
        Sampling.AssertShare(p, flipped, masked);
    }

    [Fact]
    public void The_Gilbert_Elliott_mask_starts_steady_and_has_runs_of_the_stated_length()
    {
        (long first, long last, long bad, long left, long masked, long flipped) = (0, 0, 0, 0, 0, 0);
        foreach (Transmission frame in Send(new GilbertElliottChannel(0.1, 0.3, meanRun: 5)))
        {
            first += PackedBits.Get(frame.Mask, 0);
            last += PackedBits.Get(frame.Mask, Length - 1);
            masked += Ones(frame.MaskWords);
            flipped += Ones(frame.NoiseWords);
            for (int position = 1; position < Length; position++)
            {
                bad += PackedBits.Get(frame.Mask, position - 1);
                left += PackedBits.Get(frame.Mask, position - 1) & ~PackedBits.Get(frame.Mask, position);
            }
        }

        Sampling.AssertShare(0.1, first, Frames);
        Sampling.AssertShare(0.1, last, Frames);
        Sampling.AssertShare(0.2, left, bad);
        Sampling.AssertShare(0.3, flipped, masked);
    }

    [Fact]
    public void Awgn_soft_values_are_Gaussian_far_into_both_tails_and_agree_with_the_hard_decisions()
    {
        AwgnLevel level = AwgnChannel.LevelAt(0.4);
        double[] deviations = [-4, -3, -2.5, -1, 0, 1, 3, 4];
        long[] above = new long[deviations.Length];
        foreach (Transmission frame in Send(new AwgnChannel(level.Sigma)))
        {
            for (int position = 0; position < Length; position++)
            {
                Assert.True(frame.Soft[position] < 0 == (PackedBits.Get(frame.Received, position) == 1));
                double noise = ((frame.Soft[position] / level.Amplitude * (1 - (2 * PackedBits.Get(frame.Sent, position)))) - 1) / level.Sigma;
                for (int index = 0; index < deviations.Length && noise > deviations[index]; index++)
                {
                    above[index]++;
                }
            }
        }

        Assert.All(deviations.Zip(above), tail => Sampling.AssertShare(AwgnLevel.Tail(tail.First), tail.Second, Length * Frames));
    }

    [Fact]
    public void Both_bits_of_a_Qpsk_symbol_get_the_reliability_of_the_weaker()
    {
        short[] bits = Send(new AwgnChannel(0.5)).First().Soft.ToArray();
        short[] symbols = Send(new AwgnChannel(0.5, reliabilityPerPair: true)).First().Soft.ToArray();
        Assert.Equal(bits.Chunk(2).SelectMany(pair => pair.Select(bit => Math.Sign(bit) * pair.Min(Math.Abs))), symbols.Select(value => (int)value));
    }

    [Fact]
    public void Pure_noise_knows_nothing_of_what_was_sent() =>
        Sampling.AssertShare(0.5, Send(new AwgnChannel(0.4, silent: true)).Sum(frame => Ones(frame.NoiseWords)), Length * Frames);

    private static long Ones(IEnumerable<ulong> words) => words.Sum(word => BitOperations.PopCount(word));

    private static IEnumerable<Transmission> Send(IChannel channel)
    {
        Xoshiro random = new(1);
        Transmission frame = new(Length);
        for (int count = 0; count < Frames; count++)
        {
            random.Fill(frame.Sent);
            channel.Transmit(frame, ref random);
            frame.AddNoise();
            yield return frame;
        }
    }
}
