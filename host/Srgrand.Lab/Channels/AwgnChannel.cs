using Srgrand.Lab.Design;

namespace Srgrand.Lab.Channels;

/// <summary>
/// BPSK, or Gray-coded QPSK, in white Gaussian noise. The receiver's converter has a step of σ/128 and gives odd soft
/// values, so none is zero and the hard decisions are exactly those of the unquantised signal. The converter's
/// output is drawn directly, with Walker's alias method, out to 8σ.
/// </summary>
internal sealed class AwgnChannel : IChannel
{
    private const int StepsPerSigma = 128;
    private const int CellBits = 11;
    private const int Cells = 1 << CellBits;

    // An entry's high bits are the chance of keeping the cell drawn; its low bits are the cell to take otherwise.
    private readonly ulong[] aliases = new ulong[Cells];
    private readonly int lowestValue;
    private readonly bool reliabilityPerPair;

    /// <param name="sigma">The noise's standard deviation, where the signals are ±1.</param>
    /// <param name="reliabilityPerPair">
    /// Gives both bits of a QPSK symbol the symbol's reliability: its least likelihood ratio against another symbol,
    /// which is that of its weaker bit.
    /// </param>
    /// <param name="silent">Leaves the signal out, as when a detector has fired on noise.</param>
    public AwgnChannel(double sigma, bool reliabilityPerPair = false, bool silent = false)
    {
        this.reliabilityPerPair = reliabilityPerPair;
        double mean = silent ? 0 : StepsPerSigma / sigma;
        int lowestCell = (int)mean - (Cells / 2);
        lowestValue = (2 * lowestCell) + 1;
        BuildAliases([.. Enumerable.Range(lowestCell, Cells).Select(cell =>
            Cells * AwgnLevel.Interval((cell - mean) / StepsPerSigma, (cell + 1 - mean) / StepsPerSigma))]);
    }

    /// <summary>The level in this channel's soft units.</summary>
    public static AwgnLevel LevelAt(double sigma) => new(sigma, 2 * StepsPerSigma / sigma);

    public void Transmit(Transmission frame, ref Xoshiro random)
    {
        Xoshiro local = random;
        Span<byte> sent = frame.Sent;
        Span<byte> noise = frame.Noise;
        Span<short> soft = frame.Soft;
        ulong[] table = aliases;
        int lowest = lowestValue;
        noise.Clear();
        for (int position = 0; position < soft.Length; position++)
        {
            ulong draw = local.Next();
            int cell = (int)draw & (Cells - 1);
            ulong entry = table[cell];
            int keep = -(draw < entry ? 1 : 0);
            int value = lowest + (2 * ((cell & keep) | ((int)entry & (Cells - 1) & ~keep)));
            if (value < 0)
            {
                PackedBits.Flip(noise, position);
            }

            int negate = -PackedBits.Get(sent, position);
            soft[position] = (short)((value ^ negate) - negate);
        }

        random = local;
        for (int position = 1; reliabilityPerPair && position < soft.Length; position += 2)
        {
            int weaker = Math.Min(Math.Abs(soft[position - 1]), Math.Abs(soft[position]));
            soft[position - 1] = (short)(Math.Sign(soft[position - 1]) * weaker);
            soft[position] = (short)(Math.Sign(soft[position]) * weaker);
        }
    }

    // Each cell that holds less than the mean weight of one is topped up from a cell that holds more.
    private void BuildAliases(double[] weights)
    {
        Stack<int> light = new(Enumerable.Range(0, Cells).Where(cell => weights[cell] < 1));
        Stack<int> heavy = new(Enumerable.Range(0, Cells).Where(cell => weights[cell] >= 1));
        for (uint cell = 0; cell < Cells; cell++)
        {
            aliases[cell] = cell;
        }

        while (heavy.TryPeek(out int donor) && light.TryPop(out int cell))
        {
            aliases[cell] = (Xoshiro.Fraction(weights[cell]) & ~(ulong)(Cells - 1)) | (uint)donor;
            weights[donor] -= 1 - weights[cell];
            if (weights[donor] < 1)
            {
                light.Push(heavy.Pop());
            }
        }
    }
}
