using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>The calls that leave the core, through function pointers.</summary>
internal unsafe struct Hooks
{
    public const bool CanForceStrategy = false;

    public delegate* unmanaged[SuppressGCTransition]<void*, byte*, nuint, nuint, int> Filter;
    public void* Context;

    /// <summary>Null unless the program asked for the full decoder, so that its linker can otherwise drop that code.</summary>
    public delegate*<ref FrameDecoder, void> Extension;

    public static void RepairExtended(ref FrameDecoder decoder) => decoder.Search.Hooks.Extension(ref decoder);

    [MethodImpl(Kernels.Inline)]
    public readonly bool Accepts(Bytes frame, int length, int flips) => Filter(Context, frame, (nuint)length, (nuint)flips) != 0;
}
