using Srgrand.Core.Arithmetic;
using Srgrand.Core.Confidence;
using Srgrand.Core.Decoding;
using Srgrand.Core.Frames;

namespace Srgrand.Native;

/// <summary>The start of an srgrand_soft_output. Its buffers follow it.</summary>
internal unsafe struct SoftOutputHandle
{
    public nuint Seal;
    public PosteriorDecoder Core;

    /// <summary>Clears the handle, points its buffers behind it, and returns the bytes of the whole.</summary>
    public static int LayOut(SoftOutputHandle* handle, int length, int listSize, bool measuring)
    {
        *handle = default;
        Arena arena = default;
        arena.Start = (byte*)handle;
        arena.Measuring = measuring;
        arena.TakeBytes(sizeof(SoftOutputHandle));
        handle->Core.Allocate(ref arena, length, listSize);
        return arena.BytesUsed;
    }
}

internal unsafe struct SoftOutputOptions
{
    public const int ReservedWords = 5;

    public ulong MaxSteps;
    public int LlrScale;
    public int Flags;
    public uint Visits;
    public uint ListSize;
    public fixed ulong Reserved[ReservedWords];

    public static bool AreValid(SoftOutputOptions* options) =>
        options->LlrScale >= 0 && (options->Flags & ~SoftFormat.AllFlags) == 0
        && options->Visits <= VisitPlan.MaxVisits && options->ListSize <= PosteriorDecoder.MaxListSize
        && Arguments.AreZero(options->Reserved, ReservedWords);
}

internal struct SoftOutputResult
{
    public ulong Steps;
    public int Listed;
    public uint UnlistedChance;
    public ulong Reserved;
}
