namespace Srgrand.Tests.Support;

/// <summary>Frames and masks in the contract's layout, written without the core's helpers.</summary>
internal static class Frames
{
    public static bool Bit(this byte[] frame, int position) => ((frame[position / 8] >> (7 - (position % 8))) & 1) == 1;

    public static byte[] With(int length, IEnumerable<int> positions) => new byte[(length + 7) / 8].Flipped(positions);

    public static byte[] FromBits(IReadOnlyList<bool> bits) => With(bits.Count, Enumerable.Range(0, bits.Count).Where(i => bits[i]));

    public static int[] Ones(this byte[] frame, int length) => [.. Enumerable.Range(0, length).Where(frame.Bit)];

    public static byte[] Flipped(this byte[] frame, IEnumerable<int> positions)
    {
        byte[] copy = [.. frame];
        foreach (int position in positions)
        {
            copy[position / 8] ^= (byte)(1 << (7 - (position % 8)));
        }

        return copy;
    }

    public static byte[] NextFrame(this Random random, int length) => With(length, Enumerable.Range(0, length).Where(_ => random.Next(2) == 1));

    public static int[] NextSubset(this Random random, IEnumerable<int> from, int count)
    {
        int[] shuffled = [.. from];
        random.Shuffle(shuffled);
        return [.. shuffled.Take(count).Order()];
    }

    public static T NextOf<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static byte[] Encoded(this BlockCode code, byte[] message)
    {
        byte[] codeword = new byte[code.FrameBytes];
        return codeword[..code.Encode(message, codeword)];
    }

    public static byte[] MessageOf(this BlockCode code, byte[] codeword)
    {
        byte[] message = new byte[code.MessageBytes];
        return message[..code.ExtractMessage(codeword, message)];
    }

    public static byte[] NextCodeword(this Random random, BlockCode code) => code.Encoded(random.NextFrame(code.MessageLength));

    /// <summary>BPSK of amplitude 1 in Gaussian noise, times a gain.</summary>
    public static short[] NextSoft(this Random random, byte[] codeword, int length, double sigma, double gain) =>
        [.. Enumerable.Range(0, length).Select(i => (short)Math.Round(gain * ((codeword.Bit(i) ? -1 : 1)
            + (sigma * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble())))))];

    public static byte[] Signs(short[] soft) => FromBits([.. soft.Select(value => value < 0)]);

    public static int[] WeakestFirst(short[] soft) => [.. Enumerable.Range(0, soft.Length).OrderBy(i => Math.Abs((int)soft[i]))];
}
