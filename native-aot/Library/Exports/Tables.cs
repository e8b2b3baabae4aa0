using System;
using System.Runtime;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;

namespace Srgrand.Native;

/// <summary>Makes a decoder whose tables stay in flash. Everything is checked before anything is written.</summary>
internal static unsafe class Tables
{
    [RuntimeExport("srgrand_init_tables")]
    public static int Init(
        Handle* decoder, nuint size, ulong* table, nuint words, ulong* tables, nuint tableWords, Options* options)
    {
        Code code = default;
        Settings settings = default;
        int error = Arguments.Check(tables);
        error = error != 0 ? error : Arguments.Check(decoder);
        error = error != 0 ? error : Arguments.Check(table);
        error = error != 0 ? error
            : !code.Open(table, Arguments.Clamp(words)) || !AreFor(ref code, tables, Arguments.Clamp(tableWords))
            ? Error.Code
            : Setup.Read(options, &settings, code.Checks, code.SymbolBits, isFull: false);
        if (error != 0)
        {
            return error;
        }

        int used = Measure(ref code);
        if ((nuint)used > size)
        {
            return Error.Space;
        }

        SpanHelpers.ClearWithoutReferences(ref *(byte*)decoder, (nuint)used);
        LayOut(decoder, ref code, isMeasuring: false);
        decoder->Core.BindLean(ref code, tables);
        decoder->Core.Configure(ref settings);
        decoder->Tier = ConstantTables.TierOf(tables[ConstantTables.ShapeAt]);
        decoder->Seal = Seals.Of(decoder, HandleKind.Decoder);
        return 0;
    }

    private static bool AreFor(ref Code code, ulong* tables, int words)
    {
        if (words < ConstantTables.HeaderWords || tables[0] != ConstantTables.Signature)
        {
            return false;
        }

        ulong size = tables[ConstantTables.ShapeAt] >> 32;
        return size >= ConstantTables.HeaderWords && size <= (uint)words
            && tables[ConstantTables.ChecksumAt] == ConstantTables.Checksum(ref code, tables, (int)size);
    }

    private static int Measure(ref Code code)
    {
        Handle scratch;
        return LayOut(&scratch, ref code, isMeasuring: true);
    }

    // Returns the bytes of the workspace.
    private static int LayOut(Handle* workspace, ref Code code, bool isMeasuring)
    {
        Arena arena = default;
        arena.Start = (byte*)workspace;
        arena.Measuring = isMeasuring;
        arena.TakeBytes(sizeof(Handle));
        workspace->Core.AllocateLean(ref arena, code.FullLength, code.Checks);
        return arena.BytesUsed;
    }
}
