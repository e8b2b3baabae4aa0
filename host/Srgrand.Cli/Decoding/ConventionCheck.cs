using System.Numerics;
using Srgrand.Cli.Frames;

namespace Srgrand.Cli.Decoding;

/// <summary>Keeps the first frames, to find out afterwards whether another sign or order of bits, bytes or words suits them better.</summary>
internal sealed class ConventionCheck(DecoderSetup setup, FrameSyntax syntax)
{
    private const int SampleSize = 200;
    private const int SearchedSampleSize = 32;
    private const int LargestBudgetBits = 16;

    // Noise gives a hint by chance once in two to this power, for each convention that is tried.
    private const int LeastEvidenceBits = 8;

    private readonly List<FrameSample> samples = [];
    private readonly ReceivedFrame scratch = new();
    private BlockCode? otherByteOrder;
    private bool sawSoft;

    public bool SawOnlyHardFrames => samples.Count > 0 && !sawSoft;

    /// <summary>The warning for soft frames of a code in which the complement of a codeword is one too, or null.</summary>
    public static string? BlindToSign(BlockCode code) =>
        code.HasVaryingLength || code.Columns.ToArray().Aggregate((sum, column) => sum ^ column) != 0 ? null
        : "The sign of the soft values cannot be checked: in this code the complement of a codeword is one too. "
            + "If the messages are inverted, add or leave out --positive-is-one.";

    public void Add(ReceivedFrame frame)
    {
        sawSoft |= frame.Kind == FrameKind.Soft;
        if (samples.Count < SampleSize)
        {
            samples.Add(new FrameSample(frame, syntax, setup.Options.PositiveIsOne));
        }
    }

    public IEnumerable<string> Hints(bool fewAreClean)
    {
        if (setup.Key is not null || samples is [])
        {
            return [];
        }

        string?[] hints = [fewAreClean ? HintFromClean() ?? HintFromJoining() ?? HintFromRepairs() : null, sawSoft ? BlindToSign(setup.Code) : null];
        return hints.OfType<string>();
    }

    private static string Toggle(string option, bool isSet) => $"{(isSet ? "without" : "with")} {option}";

    /// <summary>How unlikely it is that so many of the frames would be repaired so early if they were noise, in bits.</summary>
    private static double Evidence(List<ulong> queries, int frames, int checkBits) => queries.Index().Sum(repair =>
        checkBits - Math.Log2(repair.Item) - Math.Log2((frames - repair.Index) / (repair.Index + 1.0)) - (repair.Index > 0 ? Math.Log2(Math.E) : 0));

    // The simplest come first, and so win a tie.
    private IEnumerable<Conventions> Candidates() => Enumerable.Range(1, (int)Conventions.All)
        .OrderBy(candidate => BitOperations.PopCount((uint)candidate))
        .Select(candidate => (Conventions)candidate)
        .Where(changes => (!changes.HasFlag(Conventions.Sign) || sawSoft)
            && (!changes.HasFlag(Conventions.ByteOrder) || setup.Code.OtherByteOrderSpec is not null)
            && (!changes.HasFlag(Conventions.WordOrder) || syntax.Stm32Words || setup.Code is { IsCrc: true, CheckBits: 32 }));

    private BlockCode CodeFor(Conventions changes) =>
        changes.HasFlag(Conventions.ByteOrder) ? otherByteOrder ??= BlockCode.Parse(setup.Code.OtherByteOrderSpec!) : setup.Code;

    private string? HintFromClean()
    {
        (Conventions changes, int clean) = Candidates().Select(changes => (changes, Clean: CountClean(changes))).MaxBy(candidate => candidate.Clean);

        // A noisy capture may never be mostly clean, so a share far above chance counts too.
        bool isEvidence = clean * setup.Code.CheckBits >= LeastEvidenceBits
            && (2 * clean > samples.Count || (5 * clean >= samples.Count && clean >= 3 && setup.Code.CheckBits >= 8));
        return isEvidence && clean > 2 * CountClean(Conventions.Same)
            ? $"Few frames are clean, but {clean} of the first {samples.Count} would be {Describe(changes)}."
            : null;
    }

    // xxd -p and od -An wrap a packet with nothing to show it.
    private string? HintFromJoining()
    {
        List<byte> joined = [];
        int width = 0;
        foreach ((int index, FrameSample sample) in samples.Index().TakeWhile(entry => entry.Item.CameAsBytes && joined.Count == entry.Index * width))
        {
            sample.TryRead(Conventions.Same, scratch);
            joined.AddRange(scratch.Bytes);
            width = index == 0 ? joined.Count : width;
            if (index > 0 && width is 12 or 16 or 30 or 32 && setup.Code.CheckBits > LeastEvidenceBits && joined.Exists(value => value != 0)
                && syntax.Shape.BitsIn(joined.Count) > 0 && LongFrames.IsCodeword(setup.Code, [.. joined]))
            {
                return $"Few frames are clean, but the first {index + 1} lines together would be one. Put each frame on one line, or dump it with offsets.";
            }
        }

        return null;
    }

    // A receiver may hand over only the frames that failed their check, so that none is clean in any convention.
    private string? HintFromRepairs()
    {
        (int frames, int checkBits) = (Math.Min(samples.Count, SearchedSampleSize), setup.Code.CheckBits);
        int asRead = checkBits < LeastEvidenceBits ? frames : Repairs(Conventions.Same).Count;
        if (2 * asRead >= frames)
        {
            return null;
        }

        (Conventions changes, List<ulong> queries) = Candidates().Select(changes => (changes, Queries: Repairs(changes)))
            .MaxBy(candidate => Evidence(candidate.Queries, frames, checkBits));

        // Many frames can show more than one can, so they must.
        return Evidence(queries, frames, checkBits) >= LeastEvidenceBits + (2 * Math.Log2(frames)) && 5 * queries.Count >= frames && queries.Count > 2 * asRead
            ? $"Few frames are easy to repair, but {queries.Count} of the first {frames} would be {Describe(changes)}."
            : null;
    }

    private int CountClean(Conventions changes)
    {
        BlockCode code = CodeFor(changes);
        return samples.Count(sample => sample.TryRead(changes, scratch) && LongFrames.IsCodeword(code, scratch.Bytes.ToArray()));
    }

    /// <summary>The queries of each repair, under a budget that lets at most one frame of noise in 16 pass.</summary>
    private List<ulong> Repairs(Conventions changes)
    {
        DecoderOptions options = new()
        {
            Order = setup.Code.SymbolBits == 1 ? PatternOrder.Orbgrand1 : PatternOrder.Srgrand,
            MaxQueries = 1UL << Math.Min(setup.Code.CheckBits - 4, LargestBudgetBits),
            GuaranteedOnly = false,
            Workspace = WorkspaceTier.Fast,
        };
        List<ulong> queries = [];
        using LocalDecoder decoder = new(new(CodeFor(changes), options),
            (in result, _) => queries.AddRange(result.IsDelivered ? [result.Queries] : []));
        foreach (FrameSample _ in samples.Take(SearchedSampleSize).Where(sample => sample.TryRead(changes, scratch)))
        {
            decoder.Submit(scratch);
        }

        return queries;
    }

    private string Describe(Conventions changes)
    {
        string?[] steps =
        [
            changes.HasFlag(Conventions.Sign) ? Toggle("--positive-is-one", setup.Options.PositiveIsOne) : null,
            !changes.HasFlag(Conventions.BitOrder) ? null
                : samples[0].CameAsBytes ? Toggle("--mirror-bytes", syntax.MirrorBytes) : Toggle("--low-bit-first", syntax.LowBitFirst),
            changes.HasFlag(Conventions.WordOrder) ? Toggle(WordOrder.Option, syntax.Stm32Words) : null,
            changes.HasFlag(Conventions.ByteOrder) ? $"with --code {setup.Code.OtherByteOrderSpec}" : null,
        ];
        return string.Join(" and ", steps.OfType<string>());
    }
}
