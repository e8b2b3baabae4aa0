namespace Srgrand;

/// <summary>A membership test for any codebook, or a veto on the codewords of a linear one.</summary>
public interface ICodewordFilter
{
    /// <summary>Whether a frame that meets the code's checks may be the result. The answer must depend on the arguments alone.</summary>
    /// <param name="frame">The candidate, in the first bytes of a buffer that must not be changed.</param>
    /// <param name="length">Its length in bits.</param>
    /// <param name="flips">How many of its bits were guessed.</param>
    bool Accepts(byte[] frame, int length, int flips);
}
