namespace Srgrand;

/// <summary>A membership test for any codebook, or a veto on the codewords of a linear one.</summary>
public interface ICodewordFilter
{
    /// <summary>
    /// Whether a frame that meets the code's checks may be the result. The decoder may ask in any order and more than
    /// once, so the answer must depend on the arguments alone.
    /// </summary>
    /// <param name="frame">The candidate, with zero padding.</param>
    /// <param name="flips">How many of its bits were guessed: 0 for the frame as it came, with any pins imposed.</param>
    bool Accepts(ReadOnlySpan<byte> frame, int flips);
}
