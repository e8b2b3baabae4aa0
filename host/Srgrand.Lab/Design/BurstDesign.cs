namespace Srgrand.Lab.Design;

/// <summary>Costs for the burst order.</summary>
internal readonly record struct BurstDesign(int BurstCost, int FlipCost)
{
    /// <summary>
    /// For noise that is a two-state Markov chain, entering a burst with probability b and leaving it with probability g.
    /// Away from the frame's ends, m bursts with l flips in all have a probability proportional to
    /// (bg / ((1 − b)(1 − g)))^m · ((1 − g) / (1 − b))^l.
    /// </summary>
    /// <param name="flipProbability">The share of all bits that are wrong.</param>
    /// <param name="meanBurstLength">The mean length of a run of wrong bits, at least 1.</param>
    public static BurstDesign For(double flipProbability, double meanBurstLength)
    {
        double leave = Math.Min(1 / meanBurstLength, 1 - flipProbability);
        double enter = leave * flipProbability / (1 - flipProbability);
        int[] costs = IntegerCosts.Fit(
            Math.Log((1 - enter) * (1 - leave) / (enter * leave)),
            Math.Log((1 - enter) / (1 - leave)));
        return new BurstDesign(costs[0], costs[1]);
    }
}
