namespace Srgrand.Lab.Results;

/// <summary>Repairs, binned by the probability of being wrong that the decoder gave them, three bins to a decade.</summary>
internal sealed class Calibration
{
    private const int BinsPerDecade = 3;

    private readonly (long Repairs, long Errors, double Predicted)[] bins = new (long, long, double)[8 * BinsPerDecade];

    /// <summary>Each bin that holds a repair, with the sum of its predictions: the number of errors to expect.</summary>
    public IEnumerable<(long Repairs, long Errors, double Predicted)> Bins => bins.Where(bin => bin.Repairs > 0);

    public void Add(double confidence, bool isWrong)
    {
        ref var bin = ref bins[(int)Math.Clamp(-BinsPerDecade * Math.Log10(1 - confidence), 0, bins.Length - 1)];
        bin = (bin.Repairs + 1, bin.Errors + (isWrong ? 1 : 0), bin.Predicted + 1 - confidence);
    }

    public void Add(Calibration other)
    {
        for (int index = 0; index < bins.Length; index++)
        {
            var (ours, theirs) = (bins[index], other.bins[index]);
            bins[index] = (ours.Repairs + theirs.Repairs, ours.Errors + theirs.Errors, ours.Predicted + theirs.Predicted);
        }
    }
}
