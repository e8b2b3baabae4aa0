using System.Runtime;
using System.Runtime.CompilerServices;
using Srgrand.Core;

namespace Srgrand.Native;

/// <summary>Decodes soft values, one frame or many.</summary>
internal static unsafe class SoftDecoding
{
    [RuntimeExport("srgrand_decode_soft16")]
    public static int Decode16(Handle* decoder, short* soft, nuint count, byte* frame, nuint capacity, Result* result)
    {
        int error = ((nuint)soft & 1) != 0 ? Error.Alignment : Prepare(decoder, soft, count, 1, frame, capacity, result);
        return error != 0 ? error : Run(decoder, soft, frame, result);
    }

    [RuntimeExport("srgrand_decode_soft8")]
    public static int Decode8(Handle* decoder, sbyte* soft, nuint count, byte* frame, nuint capacity, Result* result)
    {
        int error = Prepare(decoder, soft, count, 1, frame, capacity, result);
        if (error != 0)
        {
            return error;
        }

        // The list's columns are idle until the search begins, and by then the soft values have been read.
        ref PositionList list = ref decoder->Core.Search.List;
        short* widened = (short*)list.Columns;
        int kept = (decoder->Core.Settings.Flags & Settings.Unsigned) != 0 ? 0xFF : -1;
        list.Reset(0);
        for (nuint position = 0; position < count; position++)
        {
            widened[position] = (short)(soft[position] & kept);
        }

        return Run(decoder, widened, frame, result);
    }

    [RuntimeExport("srgrand_decode_soft16_batch")]
    public static int Decode16Batch(Handle* decoder, short* soft, nuint count, nuint frameCount, byte* frames, nuint capacity, Result* results)
    {
        int error = ((nuint)soft & 1) != 0 ? Error.Alignment : Prepare(decoder, soft, count, frameCount, frames, capacity, results);
        if (error != 0)
        {
            return error;
        }

        if (Kernels.SpendsSpace && Screening.Suits(decoder, frameCount) && (decoder->Core.Settings.Flags & Settings.SoftFormat) == 0)
        {
            return Screening.Decode(decoder, frames, (int)frameCount, null, soft, results);
        }

        int delivered = 0;
        for (; frameCount != 0; frameCount--, soft += count, frames += decoder->Core.Search.Code.FrameBytes)
        {
            delivered += Run(decoder, soft, frames, results) <= (int)Status.Corrected ? 1 : 0;
            results += results == null ? 0 : 1;
        }

        return delivered;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Run(Handle* decoder, short* soft, byte* frame, Result* result)
    {
        decoder->Core.DecodeSoft(soft, frame);
        return Decoding.Report(decoder, result);
    }

    private static int Prepare(Handle* decoder, void* soft, nuint count, nuint frameCount, byte* frames, nuint capacity, Result* results) =>
        Handle.Check(decoder) != 0 || soft == null || frames == null ? Handle.Refuse(decoder)
        : Arguments.IsMisaligned(results) ? Error.Alignment
        : frameCount > int.MaxValue || !decoder->Core.Search.Code.SetLength(Arguments.Clamp(count)) ? Error.Length
        : capacity < (ulong)(uint)frameCount * (uint)decoder->Core.Search.Code.FrameBytes ? Error.Space
        : 0;
}
