// The structs of srgrand.h, which documents them; srgrand_result is the core's Outcome. A test compares the layouts.
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Orders;

namespace Srgrand.Native;

internal struct Crc
{
    public uint Width;
    public uint Flags;
    public ulong Poly;
    public ulong Init;
    public ulong Xorout;
}

internal unsafe struct Options
{
    public const int ReservedWords = 6;

    public ulong MaxQueries;
    public ulong FalseAcceptOneIn;
    public ulong MaxSteps;
    public int Order;
    public int Flags;
    public int Tier;
    public int MaxWeight;
    public int QueryRate;
    public int MaxMaskSize;
    public int MaskSize;
    public int MaskThreshold;
    public int BurstCost;
    public int FlipCost;
    public int LlrScale;
    public uint MaxErrorChance;
    public fixed ulong ClassCosts[1];
    public fixed ulong ClassThresholds[2];
    public uint ProtectedStart;
    public uint ProtectedBits;
    public ulong Distance;
    public fixed ulong Reserved[ReservedWords];

    /// <summary>Fills in every setting, for a code with so many checks. Nothing is checked.</summary>
    public void CopyTo(Settings* settings, int checks)
    {
        ulong budget = MaxQueries;
        if (FalseAcceptOneIn != 0)
        {
            ulong allowed = QueryBudget.ForFalseAccepts(checks, FalseAcceptOneIn);
            budget = budget == 0 || allowed < budget ? allowed : budget;
        }

        settings->MaxQueries = budget;
        settings->MaxSteps = MaxSteps;
        settings->Classes.Costs = ClassCosts[0];
        settings->Classes.ThresholdsLow = ClassThresholds[0];
        settings->Classes.ThresholdsHigh = ClassThresholds[1];
        settings->Order = (Order)Order;
        settings->Flags = Flags;
        settings->MaxWeight = MaxWeight;
        settings->QueryRate = QueryRate;
        settings->MaxMaskSize = MaxMaskSize;
        settings->MaskSize = MaskSize;
        settings->MaskThreshold = MaskThreshold;
        settings->BurstCost = BurstCost;
        settings->FlipCost = FlipCost;
        settings->LlrScale = LlrScale;
        settings->MaxErrorChance = MaxErrorChance;
        settings->KeepWithin(Distance <= CodeTable.MaxLength ? (int)Distance : -1);
    }
}

internal unsafe struct Info
{
    public ulong MaxQueries;
    public int Bits;
    public int Checks;
    public int SymbolBits;
    public int Tier;
    public fixed ulong Reserved[5];
}

internal unsafe struct LinkConfig
{
    public const int NameBytes = 32;
    public const int ReservedWords = 4;

    public ulong QueryLimit;
    public int Window;
    public int MaxRequest;
    public fixed byte Name[NameBytes];
    public fixed ulong Reserved[ReservedWords];
}
