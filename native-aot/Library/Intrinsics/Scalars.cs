// ilc replaces these with one instruction where the target has it. Otherwise their bodies run.
using System.Runtime.CompilerServices;
using Srgrand.Core;

namespace System.Numerics
{
    internal static class BitOperations
    {
        [Intrinsic]
        public static int PopCount(ulong value) => PortableKernels.PopCount(value);

        [Intrinsic]
        public static int TrailingZeroCount(ulong value) => PopCount(~value & (value - 1));
    }
}

namespace System.Buffers.Binary
{
    internal static class BinaryPrimitives
    {
        [Intrinsic]
        public static ulong ReverseEndianness(ulong value)
        {
            value = ((value >> 8) & 0x00FF00FF00FF00FF) | ((value & 0x00FF00FF00FF00FF) << 8);
            value = ((value >> 16) & 0x0000FFFF0000FFFF) | ((value & 0x0000FFFF0000FFFF) << 16);
            return (value >> 32) | (value << 32);
        }
    }
}
