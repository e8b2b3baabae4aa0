namespace Srgrand;

/// <summary>How a <see cref="Decoder"/> searches. Every property has a default, and null means that a rule is not used.</summary>
public sealed record DecoderOptions
{
    /// <summary>The pattern order.</summary>
    public PatternOrder Order { get; init; }

    /// <summary>The memory to spend on speed.</summary>
    public WorkspaceTier Workspace { get; init; } = WorkspaceTier.Fastest;

    /// <summary>The budget; by default <see cref="BlockCode.DefaultMaxQueries"/>. <see cref="ulong.MaxValue"/> never runs out.</summary>
    public ulong? MaxQueries { get; init; }

    /// <summary>Sets the budget so that pure noise is delivered with at most this probability. With <see cref="MaxQueries"/>, the lower holds.</summary>
    public double? MaxFalseAccept { get; init; }

    /// <summary>Leaves out patterns of more flips, or more wrong symbols, than this.</summary>
    public int? MaxWeight { get; init; }

    /// <summary>
    /// Corrects only the <see cref="BlockCode.GetGuaranteedFlips"/> that the code's distance guarantees, so that it still
    /// detects the errors between. The budget holds as well. By default this is on for <c>secded</c> codes, and for hard
    /// <c>pocsag</c> frames with no mask unless a budget, <see cref="QueryRate"/>, <see cref="MaxWeight"/> or the burst order is set.
    /// </summary>
    public bool? GuaranteedOnly { get; init; }

    /// <summary>Lowers the budget of a frame with L masked symbols to 2^(L·rate): the typical-set rule, with H + δ as the rate.</summary>
    public double? QueryRate { get; init; }

    /// <summary>Skips a frame that has more masked symbols than this.</summary>
    public int? MaxMaskSize { get; init; }

    /// <summary>Caps <see cref="DecodeResult.Steps"/>.</summary>
    public ulong? MaxSteps { get; init; }

    /// <summary>How many of a soft frame's weakest symbols are masked; by default n − k.</summary>
    public int? MaskSize { get; init; }

    /// <summary>Also masks every position whose magnitude is below this.</summary>
    public int? MaskThreshold { get; init; }

    /// <summary>Lists a soft frame's mask by position, as a receiver with one reliability bit must, in place of weakest first.</summary>
    public bool MaskOnly { get; init; }

    /// <summary>
    /// For <see cref="PatternOrder.Graded"/>: the cost of a flip in each of 2 to 8 classes, weakest first, from 1 to 255 and
    /// never falling. A frame with a mask uses the first and the last. By default 1 and 3.
    /// </summary>
    public IReadOnlyList<int>? ClassCosts { get; init; }

    /// <summary>The least magnitude of each class after the first, rising. Without them, the mask splits two classes.</summary>
    public IReadOnlyList<int>? ClassThresholds { get; init; }

    /// <summary>For <see cref="PatternOrder.Burst"/>: the cost of starting a burst, from 1 to 255; by default 3.</summary>
    public int? BurstCost { get; init; }

    /// <summary>For <see cref="PatternOrder.Burst"/>: the cost of each flip, from 1 to 255; by default 1.</summary>
    public int? FlipCost { get; init; }

    /// <summary>Works out <see cref="DecodeResult.Confidence"/> and <see cref="DecodeResult.IsTied"/> for each repair.</summary>
    public bool ComputeConfidence { get; init; }

    /// <summary>Reports a repair with less confidence than this as <see cref="DecodeStatus.Doubtful"/>.</summary>
    public double? MinConfidence { get; init; }

    /// <summary>The log-likelihood ratio, in nats, of a soft value of 1. By default each frame's is estimated, assuming Gaussian noise.</summary>
    public double? LlrScale { get; init; }

    /// <summary>The link sends each byte's low bit first, so soft values and bursts run in that order.</summary>
    public bool LowBitFirst { get; init; }

    /// <summary>Soft values have the opposite sign.</summary>
    public bool PositiveIsOne { get; init; }

    /// <summary>Soft values run from 0, a certain 0, to 255, a certain 1. A value v counts as 255 − 2v for thresholds and the scale.</summary>
    public bool ByteSoftBits { get; init; }
}
