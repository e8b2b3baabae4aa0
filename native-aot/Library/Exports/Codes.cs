using System.Runtime;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;

namespace Srgrand.Native;

/// <summary>Builds code tables in the caller's memory, and finds their distance.</summary>
internal static unsafe class Codes
{
    [RuntimeExport("srgrand_code_from_crc")]
    public static int FromCrc(ulong* code, nuint words, nuint bits, Crc* crc)
    {
        int error = Arguments.Check(crc);
        if (error != 0)
        {
            return error;
        }

        int flags = (crc->Flags & CrcCode.VaryingLength) != 0 ? CodeTable.Varying : 0;
        int size = SizeIfItFits(code, words, bits, crc->Width, flags);
        return size < 0
            || CrcCode.Build(code, size, (int)bits, (int)crc->Width, crc->Poly, crc->Init, crc->Xorout, (int)crc->Flags)
            ? size
            : Error.Code;
    }

    [RuntimeExport("srgrand_code_from_generator")]
    public static int FromGenerator(ulong* code, nuint words, nuint bits, nuint degree, ulong generator, int extended)
    {
        int size = SizeIfItFits(code, words, bits, (nuint)(Arguments.Clamp(degree) + (extended != 0 ? 1 : 0)), 0);
        ulong lowTerms = degree < 64 ? generator & ~(1UL << (int)degree) : generator;
        return size < 0 || PolynomialCode.Build(code, size, (int)bits, (int)degree, lowTerms, extended != 0)
            ? size
            : Error.Code;
    }

    [RuntimeExport("srgrand_code_from_seed")]
    public static int FromSeed(ulong* code, nuint words, nuint bits, nuint messageBits, ulong seed)
    {
        uint* stream = stackalloc uint[ChaCha20.StateSize];
        int size = SizeIfItFits(code, words, bits, bits - messageBits, 0);
        return size < 0 || RandomCode.Build(code, size, (int)bits, (int)(bits - messageBits), seed, stream)
            ? size
            : Error.Code;
    }

    [RuntimeExport("srgrand_code_from_columns")]
    public static int FromColumns(
        ulong* code, nuint words, nuint bits, nuint checks, ulong* columns, nuint symbolBits)
    {
        int size = SizeIfItFits(code, words, bits, checks, 0);
        int error = size < 0 ? size : checks == 0 ? 0 : Arguments.Check(columns);
        if (error != 0)
        {
            return error;
        }

        int count = checks == 0 ? 0 : (int)bits;
        ulong used = 0;
        for (int position = 0; position < count; position++)
        {
            used |= columns[position];
        }

        if (used > Bits.LowOnes((int)checks)
            || !CodeBuilder.Begin(code, size, (int)bits, (int)checks, Arguments.Clamp(symbolBits), 0))
        {
            return Error.Code;
        }

        for (int position = 0; position < count; position++)
        {
            code[CodeTable.ColumnsAt + position] = columns[position];
        }

        // With no offset, the zero frame meets any checks, so this cannot fail.
        CodeBuilder.Finish(code);
        return size;
    }

    [RuntimeExport("srgrand_code_distance")]
    public static int Distance(ulong* table, nuint words, ulong maxSteps)
    {
        ushort* scratch = stackalloc ushort[MinimumWeight.ScratchSize];
        Code code;
        return Arguments.Check(table) is < 0 and var error ? error
            : !(&code)->Open(table, Arguments.Clamp(words)) || code.SymbolBits != 1 ? Error.Code
            : MinimumWeight.Find(ref code, maxSteps, scratch);
    }

    private static int SizeIfItFits(ulong* code, nuint words, nuint bits, nuint checks, int flags)
    {
        int error = Arguments.Check(code);
        if (error != 0)
        {
            return error;
        }

        if (!CodeTable.IsValidShape(Arguments.Clamp(bits), Arguments.Clamp(checks), 1, flags))
        {
            return Error.Code;
        }

        int size = CodeTable.Size((int)bits, (int)checks, flags);
        return words < (nuint)size ? Error.Space : size;
    }
}
