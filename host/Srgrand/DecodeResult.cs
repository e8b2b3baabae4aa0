using Srgrand.Core.Decoding;

namespace Srgrand;

/// <summary>What became of one frame.</summary>
public readonly record struct DecodeResult
{
    private readonly int _flags;
    private readonly uint _errorChance;

    internal DecodeResult(in Outcome outcome)
    {
        Status = (DecodeStatus)outcome.Status;
        Queries = outcome.Queries;
        Steps = outcome.Steps;
        Flips = outcome.Flips;
        _flags = outcome.Flags;
        _errorChance = outcome.ErrorChance;
    }

    /// <summary>How the decoding ended.</summary>
    public DecodeStatus Status { get; }

    /// <summary>The codeword's number in the pattern order, from 1, or after a failure the patterns ruled out. It saturates at 2⁶⁴ − 1.</summary>
    public ulong Queries { get; }

    /// <summary>The work of the search, in word operations. It depends on the workspace, and may differ between releases.</summary>
    public ulong Steps { get; }

    /// <summary>The bits that were changed.</summary>
    public int Flips { get; }

    /// <summary>Whether the frame now holds a codeword.</summary>
    public bool IsDelivered => Status is DecodeStatus.Clean or DecodeStatus.Corrected;

    /// <summary>The estimated probability that the repair is the frame sent. Null unless it was asked for and a repair was found.</summary>
    public double? Confidence => (_flags & Outcome.HasConfidence) != 0 ? 1 - Math.ScaleB(_errorChance, -32) : null;

    /// <summary>Whether another codeword costs the same in the pattern order. It is worked out along with <see cref="Confidence"/>.</summary>
    public bool IsTied => (_flags & Outcome.Tied) != 0;

    /// <summary>Whether the repair is all zeros, which silence on a link often yields. If confidence was asked for, a clean frame is tested too.</summary>
    public bool IsAllZero => (_flags & Outcome.AllZero) != 0;
}
