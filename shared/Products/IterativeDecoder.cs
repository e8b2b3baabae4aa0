// Most frames become a codeword within a few sweeps, and are done. One that took longer may have settled on the wrong
// codeword, so its neighbours are tried. A short code has so many rivals that it is also decoded a second time, with
// its values pushed a little away from the first answer, and the likelier answer is kept.
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Search;

namespace Srgrand.Core.Products;

/// <summary>Decodes the square product of a component code from soft values.</summary>
internal unsafe struct IterativeDecoder
{
    private const int QuickSweeps = 3;
    private const int ShortSide = 16;
    private const int PushesInMean = 20;

    // With few checks, the few likeliest patterns of a line say nearly all that there is to say.
    private const int FewChecks = 8;
    private const int VisitsWithFewChecks = 16;
    private const int VisitsWithManyChecks = 128;

    private Square _square;
    private Sweeps _sweeps;
    private Neighbours _neighbours;
    private ProductOptions _options;
    private Bytes _other;

    /// <summary>The caller puts a frame's soft values here before each decoding, which overwrites them.</summary>
    public readonly Shorts Values => _square.Values;

    private readonly int Iterations =>
        _options.MaxIterations == 0 ? ProductOptions.DefaultIterations : _options.MaxIterations;

    /// <summary>The component must pass <see cref="ProductLayout.CanBeComponent"/>, and the options be valid.</summary>
    public void Start(ref Arena arena, ref Code component, ref ProductOptions options)
    {
        _square.Code = component;
        _options = options;
        _square.Visits = options.LineQueries != 0 ? (int)(options.LineQueries & int.MaxValue)
            : component.Checks <= FewChecks ? VisitsWithFewChecks
            : VisitsWithManyChecks;
        _square.Allocate(ref arena);
        _sweeps.Allocate(ref arena, _square.Area);
        _neighbours.Allocate(ref arena, _square.Side);
        _other = arena.TakeBytes(Bits.BytesFor(_square.Area));
    }

    /// <summary>Where nothing is delivered, the frame gets the hard decisions.</summary>
    public void Decode(Bytes frame, ref Outcome outcome)
    {
        ulong cap = _options.MaxSteps == 0 ? Counting.Saturated : _options.MaxSteps;
        _square.Meter.Start(cap);
        _square.Meter.Queries = 1;
        int mean = _square.Scale();
        _square.WriteHardDecisions(frame);
        bool isClean = ProductLayout.IsCodeword(ref _square.Code, frame);
        SearchEnd end = isClean ? SearchEnd.Found : Search(frame, mean);
        Status status = end == SearchEnd.Capped ? Status.Capped
            : end == SearchEnd.NotFound ? Status.Abandoned
            : MayBeNoise(frame) ? Status.Doubtful
            : isClean ? Status.Clean
            : Status.Corrected;
        outcome.Set(status, _square.Meter.Queries);
        outcome.Steps = cap - _square.Meter.StepsLeft;
        if (status == Status.Corrected)
        {
            Describe(frame, ref outcome);
        }
        else if (!isClean)
        {
            _square.WriteHardDecisions(frame);
        }
    }

    private SearchEnd Search(Bytes frame, int mean)
    {
        Bits.Clear(_other, _square.Area);
        SearchEnd first = _sweeps.Run(ref _square, frame, Iterations, true, _other, 0);
        if (first == SearchEnd.Capped || (first == SearchEnd.Found && _sweeps.Count <= QuickSweeps))
        {
            return first;
        }

        first = Improve(first, frame);
        if (first == SearchEnd.Capped || _square.Side > ShortSide)
        {
            return first;
        }

        int push = first == SearchEnd.Found ? mean / PushesInMean : 0;
        SearchEnd second = Improve(_sweeps.Run(ref _square, _other, Iterations, false, frame, push), _other);
        if (second == SearchEnd.Found && (first != SearchEnd.Found || _square.CostOf(_other) < _square.CostOf(frame)))
        {
            Bits.Copy(_other, frame, _square.Area);
        }

        return second == SearchEnd.NotFound ? first : second;
    }

    private SearchEnd Improve(SearchEnd end, Bytes frame) =>
        end == SearchEnd.Found && !_neighbours.Improve(ref _square, frame) ? SearchEnd.Capped : end;

    // Under random signs, the likelihoods of all codewords sum on average to those of all patterns over 2^checks. A
    // codeword 2^b times as likely as that therefore turns up in at most one frame of 2^b (Markov's inequality).
    private bool MayBeNoise(Bytes frame)
    {
        if (_options.FalseAcceptBits == 0)
        {
            return false;
        }

        int anyPattern = 0;
        for (int position = 0; position < _square.Area; position++)
        {
            int value = _square.Values[position];
            anyPattern += FixedPoint.CostOfEither(0, (value < 0 ? -value : value) << (16 - Square.Places));
        }

        int spareChecks = _square.Area - ProductLayout.MessageBits(ref _square.Code) - _options.FalseAcceptBits;
        return _square.CostOf(frame) > (spareChecks * (1 << Square.Places)) + (anyPattern >> (16 - Square.Places));
    }

    private readonly void Describe(Bytes frame, ref Outcome outcome)
    {
        _square.WriteHardDecisions(_other);
        int flips = 0;
        int ones = 0;
        for (int i = Bits.BytesFor(_square.Area) - 1; i >= 0; i--)
        {
            flips += Kernel.PopCount((uint)(frame[i] ^ _other[i]));
            ones |= frame[i];
        }

        outcome.Flips = (ushort)flips;
        outcome.Flags = (byte)(ones == 0 ? Outcome.AllZero : 0);
    }
}
