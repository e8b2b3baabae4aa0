using System.Runtime.CompilerServices;

namespace Srgrand.Core;

/// <summary>The order in which patterns are guessed. The numbers are part of the C ABI and the link protocol.</summary>
internal enum Order
{
    Srgrand = 0,
    Grand = 1,
    Orbgrand = 2,
    Orbgrand1 = 3,
    Graded = 4,
    Burst = 5,
}

/// <summary>A decoder's options, all whole numbers. Zero means the default.</summary>
internal struct Settings
{
    public const int MaxClasses = 8;
    public const int MaxCost = 255;
    public const int MaxMagnitude = 32768;

    /// <summary>List a soft frame's mask by position, as the paper does, in place of weakest first.</summary>
    public const int MaskOnly = 1;

    /// <summary>Soft values, and bursts, run from each byte's low bit to its high bit.</summary>
    public const int LowBitFirst = 2;

    public const int PositiveIsOne = 4;

    /// <summary>Soft values run from 0, a certain 0, to 255, a certain 1.</summary>
    public const int Unsigned = 8;

    /// <summary>Estimate the chance that each repair is wrong, and look for ties.</summary>
    public const int Confidence = 16;

    public const int SoftFormat = LowBitFirst | PositiveIsOne | Unsigned;

    public ulong MaxQueries;
    public ulong MaxSteps;

    /// <summary>The cost of a flip in each class, a byte each, weakest class in the low byte. Classes end at the first zero.</summary>
    public ulong ClassCosts;

    /// <summary>Where classes 1 to 4 start, 16 bits each from the low end. All zero: two classes, split by the mask rule.</summary>
    public ulong ClassThresholdsLow;

    /// <summary>Where classes 5 to 7 start.</summary>
    public ulong ClassThresholdsHigh;

    public Order Order;
    public int Flags;
    public int MaxWeight;

    /// <summary>Lowers each frame's budget to 2^(L·rate / 65536), for a mask of L positions.</summary>
    public int QueryRate;

    public int MaxMaskSize;

    /// <summary>So many of the weakest positions are always masked.</summary>
    public int MaskSize;

    /// <summary>Positions with a magnitude below this are masked too.</summary>
    public int MaskThreshold;

    public int BurstCost;
    public int FlipCost;

    /// <summary>Bits of log-likelihood ratio in one unit of soft value, times 2²⁴. Zero: estimated from each frame.</summary>
    public int LlrScale;

    /// <summary>A repair whose chance of being wrong, times 2³², is above this is doubtful. Implies <see cref="Confidence"/>.</summary>
    public uint MaxErrorChance;

    public readonly bool WantsConfidence() => (Flags & Confidence) != 0 || MaxErrorChance != 0;

    public readonly int ClassCount()
    {
        int count = 0;
        while (count < MaxClasses && ClassCost(count) != 0)
        {
            count++;
        }

        return count;
    }

    [MethodImpl(Kernels.Inline)]
    public readonly int ClassCost(int grade) => (int)((ClassCosts >> (grade << 3)) & 0xFF);

    /// <summary>The least magnitude of class <paramref name="boundary"/> + 1.</summary>
    [MethodImpl(Kernels.Inline)]
    public readonly int ClassThreshold(int boundary) =>
        (int)(((boundary < 4 ? ClassThresholdsLow : ClassThresholdsHigh) >> ((boundary & 3) << 4)) & 0xFFFF);

    public readonly bool AreValid() =>
        Order >= Order.Srgrand && Order <= Order.Burst && (Flags >> 5) == 0
        && (MaxWeight | QueryRate | MaxMaskSize | MaskSize | MaskThreshold | BurstCost | FlipCost | LlrScale) >= 0
        && QueryRate <= CodeTable.MaxSymbolBits * FixedPoint.One && MaskThreshold <= MaxMagnitude + 1
        && BurstCost <= MaxCost && FlipCost <= MaxCost && ClassesAreValid();

    // Costs never fall and thresholds rise, with one threshold between each two classes, or none at all for two.
    private readonly bool ClassesAreValid()
    {
        bool valid = true;
        for (int grade = 1; grade <= MaxClasses; grade++)
        {
            int cost = grade < MaxClasses ? ClassCost(grade) : 0;
            int threshold = ClassThreshold(grade - 1);
            int lesserCost = ClassCost(grade - 1);
            int lesserThreshold = grade > 1 ? ClassThreshold(grade - 2) : 0;
            valid &= cost == 0
                ? threshold == 0 && (grade > 1 || lesserCost == 0)
                : lesserCost != 0 && lesserCost <= cost && (grade == 1 || (lesserThreshold != 0 && lesserThreshold < threshold));
        }

        return valid;
    }
}
