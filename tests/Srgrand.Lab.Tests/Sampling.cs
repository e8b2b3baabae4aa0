namespace Srgrand.Lab.Tests;

/// <summary>What "within sampling error" means in these tests. Every run is seeded, so none passes or fails by luck of the day.</summary>
internal static class Sampling
{
    private const double Deviations = 3.5;

    public static void AssertShare(double expected, long events, long trials) =>
        Assert.Equal(expected, (double)events / trials, Deviations * Math.Sqrt(expected * (1 - expected) / trials));

    /// <summary>Two measured shares agree.</summary>
    public static void AssertSameShare(long theirEvents, long theirTrials, long events, long trials)
    {
        double pooled = (double)(theirEvents + events) / (theirTrials + trials);
        Assert.Equal((double)theirEvents / theirTrials, (double)events / trials, Deviations * Math.Sqrt(pooled * (1 - pooled) * ((1.0 / theirTrials) + (1.0 / trials))));
    }

    /// <summary>Their mean agrees with the mean of our batches, whose spread gives the error of both.</summary>
    public static void AssertSameMean(double theirMean, long theirFrames, double[] batchMeans, long batchFrames)
    {
        double mean = batchMeans.Average();
        double frameVariance = batchMeans.Sum(batch => (batch - mean) * (batch - mean)) / (batchMeans.Length - 1) * batchFrames;
        Assert.Equal(theirMean, mean, Deviations * Math.Sqrt(frameVariance * ((1.0 / theirFrames) + (1.0 / (batchMeans.Length * batchFrames)))));
    }
}
