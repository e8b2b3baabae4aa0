using System.Numerics;
using Srgrand.Cli.Frames;
using Srgrand.Core.Arithmetic;

namespace Srgrand.Cli.Decoding;

/// <summary>What the limits leave of one frame's search.</summary>
/// <param name="Symbols">The frame's length, in bits or in a code's symbols.</param>
/// <param name="Listed">How many of those may be guessed, or null where that is not known from the frame alone.</param>
/// <param name="GoesByWeight">Whether every single flip comes before any pair.</param>
/// <param name="GuaranteedFlips">The guarantee's limit, where it applies.</param>
internal readonly record struct FrameReach(int Symbols, int? Listed, bool GoesByWeight, int? GuaranteedFlips);

/// <summary>Works out how far the budget reaches into each frame, and says what budget would reach as far as was meant.</summary>
internal sealed class SearchReach(DecoderSetup setup)
{
    private readonly BlockCode code = setup.Code;
    private readonly DecoderOptions options = setup.Options;
    private readonly Guarantee? guarantee = Guarantee.For(setup.Code, setup.Options);
    private readonly Lazy<Guarantee?> longGuarantee = new(() => Guarantee.For(setup.Code.Crc!, setup.Options));
    private readonly byte[] pins = setup.Pins?.Mask ?? [];
    private (ulong Needed, int Listed) singleFlips;
    private (ulong Needed, int Listed, int Weight) askedWeight;

    public ulong Budget { get; } = OptionMapping.BudgetOf(setup.Options, setup.Code);

    private int WrongValues => (1 << code.SymbolBits) - 1;

    public FrameReach Of(ReceivedFrame frame)
    {
        bool isHard = frame.Kind == FrameKind.Hard;
        bool goesByWeight = options.Order switch
        {
            PatternOrder.Srgrand or PatternOrder.Grand => true,
            PatternOrder.Burst => false,
            PatternOrder.Graded => isHard,
            _ => frame.Kind != FrameKind.Soft,
        };
        int? flips = (frame.BitCount > code.Length ? longGuarantee.Value : guarantee)?.FlipsAt(frame.BitCount, isHard);
        return new FrameReach(frame.BitCount / code.SymbolBits, Listed(frame), goesByWeight, flips);
    }

    /// <summary>The most queries that the frame can take.</summary>
    public ulong MostQueries(in FrameReach frame) =>
        MostFlips(frame) is int weight ? Math.Min(Budget, Counting.UpToWeight(frame.Symbols, weight, WrongValues)) : Budget;

    /// <summary>Whether the guarantee, and not another limit, ended the search of an abandoned frame.</summary>
    public bool StoppedAtGuarantee(in FrameReach frame, ulong queries) =>
        frame.GuaranteedFlips is int flips && MostFlips(frame) == flips && (flips == 0 || (queries < Budget && options.QueryRate is null));

    /// <summary>Takes note of a frame that was searched.</summary>
    public void Add(in FrameReach frame)
    {
        // With a rate, the budget is meant to fall short.
        int? weight = MostFlips(frame);
        if (frame.Listed is not int listed || options.QueryRate is not null || weight == 0)
        {
            return;
        }

        if (frame.GoesByWeight && listed > singleFlips.Listed)
        {
            singleFlips = (Counting.UpToWeight(listed, 1, WrongValues), listed);
        }

        if (weight is int asked && Counting.UpToWeight(listed, asked, WrongValues) is var needed && needed > askedWeight.Needed)
        {
            askedWeight = (needed, listed, asked);
        }
    }

    public IEnumerable<string> Shortfalls()
    {
        string unit = code.SymbolBits == 1 ? "bit" : "symbol";
        if (singleFlips.Needed > Budget)
        {
            ulong reached = (Budget - 1) / (ulong)WrongValues;
            yield return $"A budget of {Budget} repairs a wrong {unit} {(reached == 0 ? "in none" : $"only in the first {reached}")} "
                + $"of the {Counted.Of(singleFlips.Listed, unit)} searched. {Remedy(singleFlips.Needed, "reaches them all")}";
        }

        if (askedWeight.Needed > Math.Max(Budget, singleFlips.Needed))
        {
            yield return $"A budget of {Budget} does not reach every pattern of {Counted.Of(askedWeight.Weight, $"wrong {unit}")} "
                + $"in {askedWeight.Listed}. {Remedy(askedWeight.Needed, "does")}";
        }
    }

    private string Remedy(ulong needed, string effect) =>
        $"--max-queries {(needed == Counting.Saturated ? "2^64" : needed)}{(options.MaxFalseAccept is null ? "" : ", in place of --max-false-accept,")} {effect}, "
        + $"and lets pure noise pass with probability up to {DecodeSummary.Rounded(Math.Min(1, Math.ScaleB(needed, -code.CheckBits)))}.";

    private int? MostFlips(in FrameReach frame) => frame.GuaranteedFlips < options.MaxWeight ? frame.GuaranteedFlips : options.MaxWeight ?? frame.GuaranteedFlips;

    private int? Listed(ReceivedFrame frame)
    {
        bool listsAll = frame.Kind == FrameKind.Hard || options.Order is PatternOrder.Grand or PatternOrder.Graded
            || (frame.Kind == FrameKind.Soft && options.Order is not (PatternOrder.Srgrand or PatternOrder.Burst));
        if (code.SymbolBits > 1)
        {
            return listsAll && pins.Length == 0 && options.Order is PatternOrder.Srgrand or PatternOrder.Grand ? frame.BitCount / code.SymbolBits : null;
        }

        return listsAll ? Unpinned(frame.BitCount, [])
            : frame.Kind == FrameKind.Masked ? Unpinned(frame.BitCount, frame.Mask)
            : options.MaskThreshold is null ? Math.Min(options.MaskSize ?? code.CheckBits, Unpinned(frame.BitCount, []))
            : null;
    }

    // An empty mask stands for the whole frame.
    private int Unpinned(int bits, ReadOnlySpan<byte> mask)
    {
        if (mask.IsEmpty && pins.Length == 0)
        {
            return bits;
        }

        int count = 0;
        for (int at = 0; 8 * at < bits; at++)
        {
            int inFrame = 0xFF00 >> Math.Min(8, bits - (8 * at));
            count += BitOperations.PopCount((byte)(inFrame & (mask.IsEmpty ? 0xFF : mask[at]) & ~(at < pins.Length ? pins[at] : 0)));
        }

        return count;
    }
}
