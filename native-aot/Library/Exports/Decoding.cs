using System.Runtime;
using System.Runtime.CompilerServices;
using Srgrand.Core;

namespace Srgrand.Native;

/// <summary>Decodes hard frames, one or many.</summary>
internal static unsafe class Decoding
{
    [RuntimeExport("srgrand_decode")]
    public static int Decode(Handle* decoder, byte* frame, nuint size, Result* result) => DecodeOne(decoder, frame, size, null, result);

    [RuntimeExport("srgrand_decode_masked")]
    public static int DecodeMasked(Handle* decoder, byte* frame, nuint size, byte* mask, Result* result) =>
        mask == null ? Handle.Refuse(decoder) : DecodeOne(decoder, frame, size, mask, result);

    [RuntimeExport("srgrand_decode_batch")]
    public static int DecodeBatch(Handle* decoder, byte* frames, nuint size, nuint frameCount, byte* masks, Result* results)
    {
        int error = frameCount > int.MaxValue ? Error.Length : Prepare(decoder, frames, size, results);
        if (error != 0)
        {
            return error;
        }

        if (Kernels.SpendsSpace && Screening.Suits(decoder, frameCount))
        {
            return Screening.Decode(decoder, frames, (int)frameCount, masks, null, results);
        }

        int delivered = 0;
        for (; frameCount != 0; frameCount--, frames += size)
        {
            delivered += Run(decoder, frames, masks, results) <= (int)Status.Corrected ? 1 : 0;
            masks += masks == null ? 0 : size;
            results += results == null ? 0 : 1;
        }

        return delivered;
    }

    /// <summary>Hands the outcome over, and returns its status.</summary>
    [MethodImpl(Kernels.Inline)]
    public static int Report(Handle* decoder, Result* result)
    {
        if (result != null)
        {
            result->Set(ref decoder->Core.Outcome);
        }

        return (int)decoder->Core.Outcome.Status;
    }

    [MethodImpl(Kernels.Inline)]
    private static int DecodeOne(Handle* decoder, byte* frame, nuint size, byte* mask, Result* result) =>
        Prepare(decoder, frame, size, result) is < 0 and var error ? error : Run(decoder, frame, mask, result);

    [MethodImpl(Kernels.InlineAlways)]
    private static int Prepare(Handle* decoder, byte* frame, nuint size, Result* result) =>
        !Handle.IsReady(decoder) || frame == null ? Handle.Refuse(decoder)
        : Arguments.IsMisaligned(result) ? Error.Alignment
        : size == (nuint)decoder->Core.Search.Code.FrameBytes || Resize(decoder, size) ? 0
        : Error.Length;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Resize(Handle* decoder, nuint size) => decoder->Core.Search.Code.SetFrameBytes(Arguments.Clamp(size));

    [MethodImpl(Kernels.InlineAlways)]
    private static int Run(Handle* decoder, byte* frame, byte* mask, Result* result)
    {
        decoder->Core.Decode(frame, mask, mask == null ? Evidence.None : Evidence.Mask);
        return Report(decoder, result);
    }
}
