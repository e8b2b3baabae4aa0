using System.Runtime.Intrinsics;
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
    // A draw's low bits are its cell, so the lesser of the draw and its entry ends in the cell chosen.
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
        Span<byte> sent = frame.Sent;
        Span<byte> noise = frame.Noise;
        Span<short> soft = frame.Soft;
        Draw(soft, ref random);

        // Lane i of a vector is position i of a byte.
        Vector128<short> lanes = Vector128.Create(0x80, 0x40, 0x20, 0x10, 8, 4, 2, 1);
        for (int index = 0; index < sent.Length; index++)
        {
            Span<short> eight = frame.PaddedSoft.AsSpan(8 * index, 8);
            Vector128<short> values = Vector128.Create<short>(eight);
            Vector128<short> isOne = Vector128.Equals(Vector128.Create((short)sent[index]) & lanes, lanes);
            noise[index] = (byte)Vector128.Sum((values >> 15) & lanes);
            ((values ^ isOne) - isOne).CopyTo(eight);
        }

        for (int position = 1; reliabilityPerPair && position < soft.Length; position += 2)
        {
            int weaker = Math.Min(Math.Abs(soft[position - 1]), Math.Abs(soft[position]));
            soft[position - 1] = (short)(Math.Sign(soft[position - 1]) * weaker);
            soft[position] = (short)(Math.Sign(soft[position]) * weaker);
        }
    }

    // The runtime compiles Math.Min to a branch inside a loop, and this one cannot be predicted.
    private static ulong Lesser(ulong a, ulong b) => b ^ ((a ^ b) & (ulong)-(long)(a < b ? 1 : 0));

    // The values for a frame of zeros.
    private void Draw(Span<short> soft, ref Xoshiro random)
    {
        Xoshiro local = random;
        ReadOnlySpan<ulong> table = aliases.AsSpan(0, Cells);
        int lowest = lowestValue;
        for (int position = 0; position < soft.Length; position++)
        {
            ulong draw = local.Next();
            ulong entry = table[(int)draw & (Cells - 1)];
            soft[position] = (short)(lowest + (2 * ((int)Lesser(draw, entry) & (Cells - 1))));
        }

        random = local;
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
