using System.Runtime.CompilerServices;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Decoding;

namespace Srgrand.Native;

/// <summary>The start of a workspace. The decoder's buffers follow it.</summary>
internal unsafe struct Handle
{
    public nuint Seal;
    public int Tier;
    public FrameDecoder Core;

    /// <summary>Zero, or the reason why this is no decoder.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Check(Handle* handle) =>
        Arguments.Check(handle) is < 0 and var error ? error
        : handle->Seal == Seals.Of(handle, HandleKind.Decoder) ? 0
        : Error.Uninitialised;

    /// <summary>The error for a call that has either no decoder or a null buffer.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Refuse(Handle* handle) => Check(handle) is < 0 and var error ? error : Error.Null;

    /// <summary>What <see cref="Check"/> tells, without a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsReady(Handle* handle) =>
        handle != null && !Arguments.IsMisaligned(handle) && handle->Seal == Seals.Of(handle, HandleKind.Decoder);

    /// <summary>Points a decoder's buffers into its workspace.</summary>
    public static void LayOut(Handle* workspace, int length, int checks, int tier)
    {
        Arena arena = default;
        arena.Start = (byte*)workspace;
        arena.BytesUsed = (sizeof(Handle) + 7) & ~7;
        workspace->Core.Allocate(ref arena, length, checks, tier);
    }

    /// <summary>The bytes of a workspace.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Measure(int length, int checks, int tier)
    {
        FrameDecoder scratch;
        Arena arena = default;
        arena.Measuring = true;
        (&scratch)->Allocate(ref arena, length, checks, tier);
        return ((sizeof(Handle) + 7) & ~7) + arena.BytesUsed;
    }
}
