using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Frames;
using Srgrand.Core.Orders;
using Srgrand.Core.Orders.Graded;

namespace Srgrand.Core.Decoding;

/// <summary>A decoder's options, all whole numbers. Zero means the default. Each part is handed its share.</summary>
internal struct Settings
{
    public const int MaxCost = 255;

    /// <summary>List a soft frame's mask by position, as the paper does, in place of weakest first.</summary>
    public const int MaskOnly = 1;

    public const int LowBitFirst = SoftFormat.LowBitFirst;
    public const int PositiveIsOne = SoftFormat.PositiveIsOne;
    public const int Unsigned = SoftFormat.Unsigned;

    /// <summary>Estimate the chance that each repair is wrong, and look for ties.</summary>
    public const int Confidence = 16;

    public ulong MaxQueries;
    public ulong MaxSteps;
    public Classes Classes;
    public Order Order;
    public int Flags;
    public int MaxWeight;

    /// <summary>Lowers each frame's budget to 2^(L·rate / 65536), for a mask of L positions.</summary>
    public int QueryRate;

    public int MaxMaskSize;

    /// <summary>So many of the weakest positions, or symbols, are always masked.</summary>
    public int MaskSize;

    /// <summary>Positions with a magnitude below this are masked too.</summary>
    public int MaskThreshold;

    public int BurstCost;
    public int FlipCost;

    /// <summary>Bits of log-likelihood ratio in a soft value of 1, times 2²⁴. Zero: estimated by frame.</summary>
    public int LlrScale;

    /// <summary>A repair whose chance of being wrong, times 2³², is above this is doubtful.</summary>
    public uint MaxErrorChance;

    /// <summary>
    /// Keeps repairs to the (distance − 1) / 2 flips that a code always corrects, so that it still detects what lies
    /// between. Zero changes nothing, and a negative distance makes the settings invalid.
    /// </summary>
    public void KeepWithin(int distance)
    {
        int flips = (distance - 1) >> 1;
        if (flips == 0)
        {
            // The first query is the frame as it came.
            MaxQueries = 1;
        }
        else if (distance != 0 && (MaxWeight == 0 || flips < MaxWeight))
        {
            MaxWeight = flips;
        }
    }

    public readonly bool WantsConfidence() => (Flags & Confidence) != 0 || MaxErrorChance != 0;

    /// <summary>Whether a repair needs more than the paper's order on bits.</summary>
    public readonly bool NeedsEveryOrder(int symbolBits) => Order > Order.Grand || symbolBits > 1 || WantsConfidence();

    /// <summary>The mask size in force: by default n − k, or everything for a codebook that has no checks.</summary>
    public readonly int MaskSizeFor(int checks, int symbolBits) =>
        MaskSize != 0 ? MaskSize : checks == 0 ? CodeTable.MaxLength : (checks + symbolBits - 1) / symbolBits;

    /// <summary>The smallest tier that has room for these settings.</summary>
    public readonly int LeastTier() => WantsConfidence() ? Tier.Compact : Tier.Smallest;

    public readonly bool AreValid() => AreInRange() && Classes.AreValid();

    /// <summary>Whether they are valid, and ask for nothing that only a decoder with a workspace can do.</summary>
    public readonly bool SuitCrcRepair() =>
        AreInRange() && Order <= Order.Orbgrand1 && !WantsConfidence() && (BurstCost | FlipCost | LlrScale) == 0
        && (Classes.Costs | Classes.ThresholdsLow | Classes.ThresholdsHigh) == 0;

    private readonly bool AreInRange() =>
        Order >= Order.Srgrand && Order <= OrderSwitch.Last && (Flags >> 5) == 0
        && (MaxWeight | QueryRate | MaxMaskSize | MaskSize | MaskThreshold | BurstCost | FlipCost | LlrScale) >= 0
        && QueryRate <= CodeTable.MaxSymbolBits * FixedPoint.One && MaskThreshold <= SoftKey.MaxMagnitude + 1
        && BurstCost <= MaxCost && FlipCost <= MaxCost;
}
