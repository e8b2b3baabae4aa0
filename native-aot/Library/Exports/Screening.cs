using System.Runtime.CompilerServices;
using Srgrand.Core;

namespace Srgrand.Native;

/// <summary>
/// The batch calls' way through many frames: first the syndromes of a block, with no branch to mispredict, and then
/// the repairs. The results are those of one call a frame.
/// </summary>
internal static unsafe class Screening
{
    private const int BlockFrames = 64;
    private const int FewestFrames = 4;

    public static bool Suits(Handle* decoder, nuint frameCount) => frameCount >= FewestFrames && decoder->Core.IsPlain();

    /// <summary>Takes masks or soft values or neither, and returns the number delivered.</summary>
    public static int Decode(Handle* decoder, byte* frames, int frameCount, byte* masks, short* soft, Result* results)
    {
        ref FrameDecoder core = ref decoder->Core;
        int length = core.Search.Code.Length;
        int size = core.Search.Code.FrameBytes;
        int delivered = frameCount;
        uint* syndromes = stackalloc uint[BlockFrames];
        for (long first = 0; first < frameCount; first += BlockFrames)
        {
            int count = (int)(frameCount - first < BlockFrames ? frameCount - first : BlockFrames);
            for (long index = first; soft != null && index < first + count; index++)
            {
                Kernels.PackSigns(soft + (index * length), length, frames + (index * size));
            }

            for (long index = first; results != null && index < first + count; index++)
            {
                results[index] = default;
                results[index].Queries = 1;
            }

            for (ulong damaged = Screen(ref core, frames + (first * size), count, syndromes); damaged != 0; damaged &= damaged - 1)
            {
                long index = first + Kernels.LowestBit(damaged);
                core.Search.Syndrome = syndromes[index - first];
                core.Search.Frame = frames + (index * size);
                if (soft != null)
                {
                    core.RepairSoft(soft + (index * length), core.Search.Frame);
                }
                else
                {
                    core.RepairBits(core.Search.Frame, masks + (index * size), masks == null ? Evidence.None : Evidence.Mask);
                }

                delivered -= Decoding.Report(decoder, results == null ? null : results + index) > (int)Status.Corrected ? 1 : 0;
            }
        }

        return delivered;
    }

    // Clears the padding of the clean frames, and returns a bit for each of the others.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong Screen(ref FrameDecoder core, byte* frame, int count, uint* syndromes)
    {
        ref Code code = ref core.Search.Code;
        uint* tables = core.Tables.Low + SyndromeTables.FirstByteTable(ref code);
        uint offset = (uint)code.Offset;
        int size = code.FrameBytes;
        int kept = 0xFF << (-code.Length & 7);
        ulong damaged = 0;
        for (int index = 0; index < count; index++, frame += size)
        {
            uint syndrome = Kernels.SumByteTables(tables, 0, frame, size) ^ offset;
            long allOrNone = -(long)syndrome >> 63;
            syndromes[index] = syndrome;
            damaged |= (ulong)-allOrNone << index;
            frame[size - 1] &= (byte)(kept | (int)allOrNone);
        }

        return damaged;
    }
}
