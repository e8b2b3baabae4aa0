// What ilc calls by name from the code that it generates.
using System.Runtime;
using System.Runtime.CompilerServices;

namespace System
{
    internal static unsafe class SpanHelpers
    {
        internal static void ClearWithoutReferences(ref byte start, nuint length) => Fill(ref start, 0, length);

        internal static void Memmove(ref byte target, ref byte source, nuint length) => Move(ref target, ref source, length);

        [MethodImpl(MethodImplOptions.InternalCall)]
        [RuntimeImport("*", "memset")]
        internal static extern void* Fill(ref byte start, int value, nuint length);

        [MethodImpl(MethodImplOptions.InternalCall)]
        [RuntimeImport("*", "memmove")]
        private static extern void* Move(ref byte target, ref byte source, nuint length);
    }

    /// <summary>Division on Arm32, which the C compiler's support library does.</summary>
    internal static class Math
    {
        [MethodImpl(MethodImplOptions.InternalCall)]
        [RuntimeImport("*", "__aeabi_idiv")]
        internal static extern int DivInt32(int dividend, int divisor);

        [MethodImpl(MethodImplOptions.InternalCall)]
        [RuntimeImport("*", "__aeabi_uidiv")]
        internal static extern uint DivUInt32(uint dividend, uint divisor);

        [MethodImpl(MethodImplOptions.InternalCall)]
        [RuntimeImport("*", "__aeabi_uldivmod")]
        internal static extern ulong DivUInt64(ulong dividend, ulong divisor);

        internal static int ModInt32(int dividend, int divisor) => dividend - (dividend / divisor * divisor);

        internal static uint ModUInt32(uint dividend, uint divisor) => dividend - (dividend / divisor * divisor);
    }
}

namespace Internal.Runtime.CompilerHelpers
{
    /// <summary>Arm64 checks each divisor. The core never divides by zero, so reaching these is a fault, and traps.</summary>
    internal static class ThrowHelpers
    {
        internal static void ThrowDivideByZeroException() => Trap();

        internal static void ThrowOverflowException() => Trap();

        [MethodImpl(MethodImplOptions.InternalCall)]
        [RuntimeImport("*", "RhpFallbackFailFast")]
        private static extern void Trap();
    }
}
