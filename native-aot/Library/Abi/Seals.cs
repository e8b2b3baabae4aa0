using System.Runtime.CompilerServices;

namespace Srgrand.Native;

internal enum HandleKind
{
    Decoder,
    Link,
    Receiver,
    SoftOutput,
    Product,
}

/// <summary>
/// Every handle starts with a seal made from its address and its kind, which no stray memory, moved workspace or handle
/// of another kind will hold.
/// </summary>
internal static unsafe class Seals
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Of(void* handle, HandleKind kind) => ~(nuint)handle - (nuint)kind;

    /// <summary>Zero, or why this is no handle of that kind, or the error for a null buffer.</summary>
    public static int Check(void* handle, HandleKind kind, bool lacksBuffer) =>
        Arguments.Check(handle) is < 0 and var error ? error
        : *(nuint*)handle != Of(handle, kind) ? Error.Uninitialised
        : lacksBuffer ? Error.Null
        : 0;
}
