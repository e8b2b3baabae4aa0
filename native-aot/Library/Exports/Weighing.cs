using System.Runtime;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;

namespace Srgrand.Native;

/// <summary>Soft output: a ratio for each bit, and the likeliest codewords.</summary>
internal static unsafe class Weighing
{
    [RuntimeExport("srgrand_soft_output_size")]
    public static int Size(nuint bits, nuint listSize)
    {
        SoftOutputHandle trial;
        return bits == 0 || bits > CodeTable.MaxLength ? Error.Code
            : listSize > PosteriorDecoder.MaxListSize ? Error.Options
            : SoftOutputHandle.LayOut(&trial, (int)bits, (int)listSize, measuring: true);
    }

    [RuntimeExport("srgrand_soft_output_init")]
    public static int Init(SoftOutputHandle* output, nuint size, ulong* code, nuint words, SoftOutputOptions* options)
    {
        Code view = default;
        SoftOutputOptions defaults = default;
        int error = Arguments.IsMisaligned(options) ? Error.Alignment : Arguments.Check(output);
        options = options != null ? options : &defaults;
        error = error != 0 ? error : Arguments.Check(code);
        error = error != 0 ? error
            : !view.Open(code, Arguments.Clamp(words)) ? Error.Code
            : !SoftOutputOptions.AreValid(options) ? Error.Options
            : Arguments.Clamp(size) < Size((nuint)view.FullLength, options->ListSize) ? Error.Space
            : 0;
        if (error != 0)
        {
            return error;
        }

        SoftOutputHandle.LayOut(output, view.FullLength, (int)options->ListSize, measuring: false);
        output->Core.Code = view;
        output->Core.MaxSteps = options->MaxSteps;
        output->Core.LlrScale = options->LlrScale;
        output->Core.Format = options->Flags;
        output->Core.Visits = (int)options->Visits;
        output->Seal = Seals.Of(output, HandleKind.SoftOutput);
        return 0;
    }

    [RuntimeExport("srgrand_soft_output_decode")]
    public static int Decode(
        SoftOutputHandle* output, short* soft, nuint count, short* ratios, SoftOutputResult* result)
    {
        int error = (((nuint)soft | (nuint)ratios) & 1) != 0 || Arguments.IsMisaligned(result)
            ? Error.Alignment
            : Seals.Check(output, HandleKind.SoftOutput, soft == null || ratios == null);
        if (error != 0 || !output->Core.Code.SetLength(Arguments.Clamp(count)))
        {
            return error != 0 ? error : Error.Length;
        }

        bool isDone = output->Core.Decode(soft, ratios);
        if (result != null)
        {
            result->Steps = output->Core.Steps;
            result->Listed = output->Core.Listed;
            result->UnlistedChance = output->Core.UnlistedChance();
            result->Reserved = 0;
        }

        return isDone ? 0 : (int)Status.Capped;
    }

    [RuntimeExport("srgrand_soft_output_codeword")]
    public static int Codeword(SoftOutputHandle* output, nuint rank, byte* frame, nuint capacity, uint* chance)
    {
        int error = ((nuint)chance & 3) != 0
            ? Error.Alignment
            : Seals.Check(output, HandleKind.SoftOutput, frame == null);
        if (error != 0 || Arguments.Clamp(rank) >= output->Core.Listed)
        {
            return error;
        }

        if (Arguments.Clamp(capacity) < output->Core.FrameBytes)
        {
            return Error.Space;
        }

        output->Core.CopyCodeword((int)rank, frame);
        if (chance != null)
        {
            *chance = output->Core.Chance((int)rank);
        }

        return output->Core.FrameBytes;
    }
}
