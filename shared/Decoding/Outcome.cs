using System.Runtime.CompilerServices;

namespace Srgrand.Core.Decoding;

/// <summary>The numbers are part of the C ABI and the link protocol.</summary>
internal enum Status : byte
{
    Clean = 0,
    Corrected = 1,
    Abandoned = 2,
    Exhausted = 3,
    Skipped = 4,
    Doubtful = 5,
    Capped = 6,
}

/// <summary>The result for one frame. It is laid out as C's srgrand_result, so that it is written only once.</summary>
internal struct Outcome
{
    /// <summary><see cref="ErrorChance"/> and <see cref="Tied"/> were worked out.</summary>
    public const int HasConfidence = 1;

    /// <summary>Another codeword costs the same in the pattern order.</summary>
    public const int Tied = 2;

    /// <summary>The repair, or with confidence a clean frame too, is all zeros, as silence often is.</summary>
    public const int AllZero = 4;

    public ulong Queries;
    public ulong Steps;
    public Status Status;
    public byte Flags;
    public ushort Flips;

    /// <summary>The estimated chance that the repair is wrong, times 2³².</summary>
    public uint ErrorChance;

    public ulong Reserved;

    [MethodImpl(Kernel.Inline)]
    public void Set(Status status, ulong queries)
    {
        Queries = queries;
        Steps = 0;
        Status = status;
        Flags = 0;
        Flips = 0;
        ErrorChance = 0;
        Reserved = 0;
    }
}
