using System;
using System.Runtime;
using System.Runtime.CompilerServices;
using Srgrand.Core;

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
        Start(decoder, size, code, words, options, null);

    [RuntimeExport("srgrand_init_full")]
    public static int InitFull(Handle* decoder, nuint size, ulong* code, nuint words, Options* options) =>
        Start(decoder, size, code, words, options, &ExtendedRepair.Run);

    [RuntimeExport("srgrand_configure")]
    public static int Configure(Handle* decoder, Options* options)
    {
        int error = Handle.Check(decoder);
        if (error != 0)
        {
            return error;
        }

        Settings settings;
        error = Read(options, &settings, ref decoder->Core.Search.Code, decoder->Core.Search.Hooks.Extension != null);
        if (error != 0 || !decoder->Core.Supports(ref settings))
        {
            return error != 0 ? error : Error.Space;
        }

        decoder->Core.Settings = settings;
        decoder->Core.Configure();
        return 0;
    }

    private static int Start(Handle* decoder, nuint size, ulong* table, nuint words, Options* options, delegate*<ref FrameDecoder, void> extension)
    {
        Code code;
        Settings settings;
        int error = Arguments.Check(decoder);
        error = error != 0 ? error : Arguments.Check(table);
        error = error != 0 ? error : (&code)->Open(table, Arguments.Clamp(words)) ? Read(options, &settings, ref code, extension != null) : Error.Code;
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

        if ((nuint)used > size || (tier == Tier.Smallest && (&settings)->WantsConfidence()))
        {
            return Error.Space;
        }

        SpanHelpers.ClearWithoutReferences(ref *(byte*)decoder, (nuint)used);
        Handle.LayOut(ref decoder->Core, decoder, code.FullLength, code.Checks, tier);
        decoder->Core.Search.Hooks.Extension = extension;
        decoder->Core.Settings = *&settings;
        decoder->Core.Bind(table, Arguments.Clamp(words));
        decoder->Tier = tier;
        decoder->Seal = ~(nuint)decoder;
        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Read(Options* options, Settings* settings, ref Code code, bool isFull)
    {
        *settings = default;
        if (Arguments.IsMisaligned(options))
        {
            return Error.Alignment;
        }

        if (options != null && !Translate(options, settings, code.Checks))
        {
            return Error.Options;
        }

        return !isFull && (settings->Order > Order.Grand || code.SymbolBits > 1 || settings->WantsConfidence()) ? Error.NeedsFull : 0;
    }

    private static bool Translate(Options* options, Settings* settings, int checks)
    {
        ulong budget = options->MaxQueries;
        if (options->FalseAcceptOneIn != 0)
        {
            ulong allowed = QueryBudget.ForFalseAccepts(checks, options->FalseAcceptOneIn);
            budget = budget == 0 || allowed < budget ? allowed : budget;
        }

        settings->MaxQueries = budget;
        settings->MaxSteps = options->MaxSteps;
        settings->ClassCosts = options->ClassCosts[0];
        settings->ClassThresholdsLow = options->ClassThresholds[0];
        settings->ClassThresholdsHigh = options->ClassThresholds[1];
        settings->Order = (Order)options->Order;
        settings->Flags = options->Flags;
        settings->MaxWeight = options->MaxWeight;
        settings->QueryRate = options->QueryRate;
        settings->MaxMaskSize = options->MaxMaskSize;
        settings->MaskSize = options->MaskSize;
        settings->MaskThreshold = options->MaskThreshold;
        settings->BurstCost = options->BurstCost;
        settings->FlipCost = options->FlipCost;
        settings->LlrScale = options->LlrScale;
        settings->MaxErrorChance = options->MaxErrorChance;
        return Arguments.AreZero(options->Reserved, Options.ReservedWords) && (uint)options->Tier <= Tier.Fastest + 1 && settings->AreValid();
    }
}
