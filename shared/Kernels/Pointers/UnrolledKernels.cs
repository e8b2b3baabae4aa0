using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>What any compiled target gains from pointers.</summary>
internal abstract unsafe class UnrolledKernels : PortableKernels
{
    public new const MethodImplOptions InlineAlways = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Kernels.Inline)]
    public static uint SumByteTables(uint* tables, int table, byte* frame, int byteCount)
    {
        byte* end = frame + (uint)byteCount;
        uint sum = 0;
        for (tables += (uint)table; frame + 4 <= end; frame += 4, tables += 1024)
        {
            sum ^= tables[frame[0]] ^ (tables + 256)[frame[1]] ^ (tables + 512)[frame[2]] ^ (tables + 768)[frame[3]];
        }

        for (; frame < end; frame++, tables += 256)
        {
            sum ^= tables[*frame];
        }

        return sum;
    }
}
