namespace Srgrand.Core.Arithmetic;

/// <summary>Hands out a decoder's buffers, once, and adds up their size.</summary>
internal struct Arena
{
    public const bool UsesHeap = true;

    /// <summary>Only add up: the buffers are empty.</summary>
    public bool Measuring;

    /// <summary>The decoder will never be asked for confidence, so a heap need not hold the buffers for it.</summary>
    public bool OmitsConfidence;

    public int BytesUsed;

    // Even an empty array takes heap, and a decoder has many.
    private static readonly Words NoWords = [];
    private static readonly Halves NoHalves = [];
    private static readonly Ints NoInts = [];
    private static readonly Indices NoIndices = [];
    private static readonly Shorts NoShorts = [];
    private static readonly Bytes NoBytes = [];

    public Words TakeWords(int count) => Take(count, sizeof(ulong)) ? new ulong[count] : NoWords;

    public Halves TakeHalves(int count) => Take(count, sizeof(uint)) ? new uint[count] : NoHalves;

    public Ints TakeInts(int count) => Take(count, sizeof(int)) ? new int[count] : NoInts;

    public Indices TakeIndices(int count) => Take(count, sizeof(ushort)) ? new ushort[count] : NoIndices;

    public Shorts TakeShorts(int count) => Take(count, sizeof(short)) ? new short[count] : NoShorts;

    public Bytes TakeBytes(int count) => Take(count, sizeof(byte)) ? new byte[count] : NoBytes;

    /// <summary>Counts words that were handed out before. They stay put, since a copy would double them.</summary>
    public Words MoveDown(Words words, int count)
    {
        BytesUsed += count * sizeof(ulong);
        return words;
    }

    // Returns whether the buffer must be made.
    private bool Take(int count, int size)
    {
        BytesUsed += count * size;
        return count != 0 && !Measuring;
    }
}
