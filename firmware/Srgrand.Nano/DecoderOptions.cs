using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Orders;
using Srgrand.Core.Orders.Graded;

namespace Srgrand;

/// <summary>How a <see cref="Decoder"/> searches. The options are whole numbers, and zero means the default.</summary>
public sealed class DecoderOptions
{
    private const string ArgumentName = "options";

    /// <summary>The pattern order.</summary>
    public PatternOrder Order { get; set; }

    /// <summary>The memory to spend on speed; by default <see cref="WorkspaceTier.Compact"/>.</summary>
    public WorkspaceTier Workspace { get; set; } = WorkspaceTier.Compact;

    /// <summary>
    /// The budget: by default 2²⁴, or for a CRC the most queries that deliver at most one frame of pure noise in a
    /// thousand. That is a single query for a CRC of up to 10 bits, so it repairs nothing. One of under 10 bits, such
    /// as a CRC-8, lets more noise than that through even so.
    /// </summary>
    public ulong MaxQueries { get; set; }

    /// <summary>
    /// Sets the budget so that at most one frame of pure noise in this many is delivered. It is never below one query,
    /// which with r check bits delivers one in 2^r. With <see cref="MaxQueries"/>, the lower budget holds.
    /// </summary>
    public ulong FalseAcceptOneIn { get; set; }

    /// <summary>Caps <see cref="Decoder.Steps"/>.</summary>
    public ulong MaxSteps { get; set; }

    /// <summary>Leaves out patterns of more flips, or more wrong symbols, than this.</summary>
    public int MaxWeight { get; set; }

    /// <summary>
    /// Corrects only the (distance − 1) / 2 flips that a code of this distance guarantees, so that it still detects the
    /// errors just beyond. Take it from <see cref="BlockCode.FindDistance"/>, or from <c>srgrand code info</c>.
    /// </summary>
    public int Distance { get; set; }

    /// <summary>Lowers the budget of a frame with L masked symbols to 2^(L·rate / 65536).</summary>
    public int QueryRate { get; set; }

    /// <summary>Skips a frame that has more masked symbols than this.</summary>
    public int MaxMaskSize { get; set; }

    /// <summary>How many of a soft frame's weakest symbols are masked; by default n − k.</summary>
    public int MaskSize { get; set; }

    /// <summary>Also masks every position whose magnitude is below this.</summary>
    public int MaskThreshold { get; set; }

    /// <summary>Lists a soft frame's mask by position, in place of weakest first.</summary>
    public bool MaskOnly { get; set; }

    /// <summary>For <see cref="PatternOrder.Graded"/>: the cost of a flip in each of 2 to 8 classes, weakest first, from 1 and never falling.</summary>
    public byte[]? ClassCosts { get; set; }

    /// <summary>The least magnitude of each class after the first, rising. Without them, the mask splits two classes.</summary>
    public ushort[]? ClassThresholds { get; set; }

    /// <summary>For <see cref="PatternOrder.Burst"/>: the cost of starting a burst, up to 255; by default 3.</summary>
    public int BurstCost { get; set; }

    /// <summary>For <see cref="PatternOrder.Burst"/>: the cost of each flip, up to 255; by default 1.</summary>
    public int FlipCost { get; set; }

    /// <summary>Works out <see cref="Decoder.ErrorChance"/> and <see cref="Decoder.IsTied"/> for each repair.</summary>
    public bool ComputeConfidence { get; set; }

    /// <summary>Reports a repair whose <see cref="Decoder.ErrorChance"/> is above this as <see cref="DecodeStatus.Doubtful"/>.</summary>
    public uint MaxErrorChance { get; set; }

    /// <summary>The bits of log-likelihood ratio in a soft value of 1, times 2²⁴. By default each frame's is estimated.</summary>
    public int LlrScale { get; set; }

    /// <summary>The link sends each byte's low bit first, so soft values and bursts run in that order.</summary>
    public bool LowBitFirst { get; set; }

    /// <summary>Soft values have the opposite sign.</summary>
    public bool PositiveIsOne { get; set; }

    /// <summary>Soft values run from 0, a certain 0, to 255, a certain 1.</summary>
    public bool ByteSoftBits { get; set; }

    internal static ArgumentException Refusal(string property, string problem) =>
        BadArgument.Property(ArgumentName, property, problem);

    /// <summary>Checks the options, and turns them into settings for a code with so many checks.</summary>
    internal void CopyTo(ref Settings settings, int checks)
    {
        CheckRanges();
        ulong allowed = FalseAcceptOneIn == 0 ? 0 : QueryBudget.ForFalseAccepts(checks, FalseAcceptOneIn);
        settings.Order = (Order)Order;
        settings.MaxQueries = MaxQueries == 0 || (allowed != 0 && allowed < MaxQueries) ? allowed : MaxQueries;
        settings.MaxSteps = MaxSteps;
        settings.MaxWeight = MaxWeight;
        settings.QueryRate = QueryRate;
        settings.MaxMaskSize = MaxMaskSize;
        settings.MaskSize = MaskSize;
        settings.MaskThreshold = MaskThreshold;
        settings.BurstCost = BurstCost;
        settings.FlipCost = FlipCost;
        settings.MaxErrorChance = MaxErrorChance;
        settings.LlrScale = LlrScale;
        settings.Flags = (MaskOnly ? Settings.MaskOnly : 0)
            | (LowBitFirst ? Settings.LowBitFirst : 0)
            | (PositiveIsOne ? Settings.PositiveIsOne : 0)
            | (ByteSoftBits ? Settings.Unsigned : 0)
            | (ComputeConfidence ? Settings.Confidence : 0);
        settings.KeepWithin(Distance);
        CopyClasses(ref settings, ClassCosts ?? [], ClassThresholds ?? []);
    }

    private static void CheckRange(string property, int value, int most) =>
        BadArgument.CheckProperty(ArgumentName, property, value, 0, most);

    private static void CopyClasses(ref Settings settings, byte[] costs, ushort[] thresholds)
    {
        if (costs.Length > Classes.MaxCount || (thresholds.Length != 0 && thresholds.Length != costs.Length - 1))
        {
            throw WrongClasses(costs);
        }

        for (int i = 0; i < costs.Length; i++)
        {
            settings.Classes.Costs |= (ulong)costs[i] << (8 * i);
        }

        for (int i = 0; i < thresholds.Length; i++)
        {
            ref ulong half = ref i < 4 ? ref settings.Classes.ThresholdsLow : ref settings.Classes.ThresholdsHigh;
            half |= (ulong)thresholds[i] << (16 * (i & 3));
        }

        if (!settings.Classes.AreValid())
        {
            throw WrongClasses(costs);
        }
    }

    private static ArgumentException WrongClasses(byte[] costs)
    {
        bool costsHold = costs.Length is not 1 and <= Classes.MaxCount;
        for (int i = 0; i < costs.Length; i++)
        {
            costsHold &= costs[i] >= (i == 0 ? 1 : costs[i - 1]);
        }

        return costsHold
            ? Refusal(nameof(ClassThresholds), "must rise from 1, with one value between each two ClassCosts")
            : Refusal(nameof(ClassCosts), "must be 2 to 8 costs that start at 1 or more and never fall");
    }

    private void CheckRanges()
    {
        CheckRange(nameof(Order), (int)Order, (int)OrderSwitch.Last);
        CheckRange(nameof(Workspace), (int)Workspace, Tier.Fastest);
        CheckRange(nameof(MaxWeight), MaxWeight, int.MaxValue);
        CheckRange(nameof(Distance), Distance, CodeTable.MaxLength);
        CheckRange(nameof(QueryRate), QueryRate, CodeTable.MaxSymbolBits * FixedPoint.One);
        CheckRange(nameof(MaxMaskSize), MaxMaskSize, int.MaxValue);
        CheckRange(nameof(MaskSize), MaskSize, int.MaxValue);
        CheckRange(nameof(MaskThreshold), MaskThreshold, SoftKey.MaxMagnitude + 1);
        CheckRange(nameof(BurstCost), BurstCost, Settings.MaxCost);
        CheckRange(nameof(FlipCost), FlipCost, Settings.MaxCost);
        CheckRange(nameof(LlrScale), LlrScale, int.MaxValue);
    }
}
