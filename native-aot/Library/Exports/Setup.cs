using System;
using System.Runtime;
using System.Runtime.CompilerServices;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;

namespace Srgrand.Native;

/// <summary>Makes and configures decoders. Everything is checked before anything is written.</summary>
internal static unsafe class Setup
{
    // srgrand_tier counts from 1, so that zeroed options can mean this.
    private const int BestFit = 0;

    [RuntimeExport("srgrand_workspace_size")]
    public static int WorkspaceSize(nuint bits, nuint checks, int tier) =>
        !CodeTable.IsValidShape(Arguments.Clamp(bits), Arguments.Clamp(checks), 1, 0) ? Error.Code
        : (uint)(tier - 1) > Tier.Fastest ? Error.Options
        : Handle.Measure((int)bits, (int)checks, tier - 1);

    [RuntimeExport("srgrand_init")]
    public static int Init(Handle* decoder, nuint size, ulong* code, nuint words, Options* options) =>
        Start(decoder, size, code, words, options, isFull: false);

    [RuntimeExport("srgrand_init_full")]
    public static int InitFull(Handle* decoder, nuint size, ulong* code, nuint words, Options* options)
    {
        int error = Start(decoder, size, code, words, options, isFull: true);
        if (error == 0)
        {
            decoder->Core.LinkEveryOrder();
        }

        return error;
    }

    [RuntimeExport("srgrand_configure")]
    public static int Configure(Handle* decoder, Options* options)
    {
        int error = Handle.Check(decoder);
        if (error != 0)
        {
            return error;
        }

        Settings settings;
        error = Read(options, &settings, decoder->Core.Checks, decoder->Core.SymbolBits, decoder->Core.HasEveryOrder);
        if (error != 0 || decoder->Tier < (&settings)->LeastTier())
        {
            return error != 0 ? error : Error.Space;
        }

        decoder->Core.Configure(ref settings);
        return 0;
    }

    private static int Start(Handle* decoder, nuint size, ulong* table, nuint words, Options* options, bool isFull)
    {
        Code code;
        Settings settings;
        int error = Arguments.Check(decoder);
        error = error != 0 ? error : Arguments.Check(table);
        error = error != 0 ? error
            : !(&code)->Open(table, Arguments.Clamp(words)) ? Error.Code
            : Read(options, &settings, code.Checks, code.SymbolBits, isFull);
        if (error != 0)
        {
            return error;
        }

        int wanted = options == null ? BestFit : options->Tier;
        int least = wanted != BestFit ? wanted - 1 : Tier.Smallest;
        int tier = wanted != BestFit ? least : Tier.Fastest;
        int used;
        while ((nuint)(used = Handle.Measure((&code)->FullLength, code.Checks, tier)) > size && tier > least)
        {
            tier--;
        }

        if ((nuint)used > size || tier < (&settings)->LeastTier())
        {
            return Error.Space;
        }

        SpanHelpers.ClearWithoutReferences(ref *(byte*)decoder, (nuint)used);
        Handle.LayOut(decoder, code.FullLength, code.Checks, tier);
        decoder->Core.Bind(ref code);
        decoder->Core.Configure(ref settings);
        decoder->Tier = tier;
        decoder->Seal = Seals.Of(decoder, HandleKind.Decoder);
        return 0;
    }

    /// <summary>Zero, or the error in the options.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(Options* options, Settings* settings, int checks, int symbolBits, bool isFull)
    {
        *settings = default;
        if (Arguments.IsMisaligned(options))
        {
            return Error.Alignment;
        }

        if (options != null && !Translate(options, settings, checks))
        {
            return Error.Options;
        }

        return !isFull && settings->NeedsEveryOrder(symbolBits) ? Error.NeedsFull : 0;
    }

    private static bool Translate(Options* options, Settings* settings, int checks)
    {
        options->CopyTo(settings, checks);
        return (options->ProtectedStart | options->ProtectedBits) == 0
            && Arguments.AreZero(options->Reserved, Options.ReservedWords)
            && (uint)options->Tier <= Tier.Fastest + 1 && settings->AreValid();
    }
}
