namespace Srgrand.Lab.Simulation;

/// <summary>Sums the time of all simulating threads, and the part of it that they spent inside a decoder.</summary>
internal sealed class WorkClock
{
    private long ticks;
    private long decodingTicks;

    public double DecodingShare => (double)decodingTicks / Math.Max(1, ticks);

    public void Add(long all, long decoding)
    {
        Interlocked.Add(ref ticks, all);
        Interlocked.Add(ref decodingTicks, decoding);
    }
}
