using System.Runtime.CompilerServices;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Confidence;
using Srgrand.Core.Frames;
using Srgrand.Core.Orders;
using Srgrand.Core.Search;

namespace Srgrand.Core.Decoding;

/// <summary>Finds the repair of a damaged frame in the chosen order, within the limits, and judges it.</summary>
internal unsafe partial struct Repairer
{
    public Limits Limits;

    private bool _needsEveryOrder;

    // Whether the search is other than the plain one by weight.
    private bool _callsSearch;
    private bool _wantsConfidence;

    // A repair with a greater chance of being wrong is doubtful.
    private uint _maxErrorChance;
    private OrderSwitch _orders;
    private Estimator _estimator;

    /// <summary>Whether the first find by weight is the whole answer, whatever the size of the mask.</summary>
    public readonly bool IsPlain => !_needsEveryOrder && !Limits.DependOnMask;

    public readonly bool WantsConfidence => _wantsConfidence;

    /// <summary>Whether this is a decoder with constant tables, once it has been configured.</summary>
    public readonly bool IsLean => _callsSearch && !_needsEveryOrder;

    [MethodImpl(Kernel.InlineAlways)]
    public void Allocate(ref Arena arena, int maxLength, int tier)
    {
        _orders.Allocate(ref arena, maxLength, tier);
        bool omitsConfidence = tier == Tier.Smallest || (Arena.UsesHeap && arena.OmitsConfidence);
        _estimator.Allocate(ref arena, omitsConfidence ? 0 : maxLength);
    }

    [MethodImpl(Kernel.InlineAlways)]
    public void Configure(ref Settings settings, ref Code code)
    {
        Limits.Configure(ref settings, ref code);
        _callsSearch = _needsEveryOrder = settings.NeedsEveryOrder(code.SymbolBits);
        RouteLean();
        _wantsConfidence = settings.WantsConfidence();
        _maxErrorChance = settings.MaxErrorChance != 0 ? settings.MaxErrorChance : uint.MaxValue;
        _estimator.LlrScale = settings.LlrScale;
        _orders.Chosen = settings.Order;
        _orders.Symbols.SymbolBits = code.SymbolBits;
        _orders.Symbols.MaskSize = settings.MaskSizeFor(code.Checks, code.SymbolBits);
        _orders.Graded.Classes = settings.Classes;
        _orders.Burst.Configure(settings.BurstCost, settings.FlipCost, (settings.Flags & Settings.LowBitFirst) != 0);
    }

    /// <summary>For tests of the order by weight.</summary>
    public void Force(Strategy strategy) => _orders.Srgrand.Forced = strategy;

    /// <summary>Sets the outcome but for its flips. If it is corrected, the repair is the problem's find.</summary>
    [MethodImpl(Kernel.InlineAlways)]
    public void Run(ref Problem problem, ref Reception reception, ref Outcome outcome)
    {
        problem.Meter.Start(Limits.MaxSteps);

        // Pins alone may have made a codeword. That is a repair like any other, and the first in every order.
        SearchEnd end = problem.LeastWeight == 0 ? problem.Offer(0) : SearchEnd.NotFound;
        if (end != SearchEnd.NotFound)
        {
            outcome.Set(end == SearchEnd.Found ? Status.Corrected : Status.Capped, 1);
        }
        else if (_callsSearch)
        {
            CallSearch(ref problem, ref reception, ref outcome);
        }
        else if (Limits.Begin(ref problem, _orders.ListByWeight(ref problem, ref reception), 1, ref outcome))
        {
            Limits.Conclude(ref problem, _orders.SearchByWeight(ref problem), 1, ref outcome);
        }

        if (_wantsConfidence && outcome.Status == Status.Corrected)
        {
            CallJudge(ref problem, ref reception, ref outcome);
        }

        outcome.Steps = Limits.MaxSteps - problem.Meter.StepsLeft;
    }

    /// <summary>The most steps that any frame of up to so many bits can take, under the present veto.</summary>
    public readonly ulong MostSteps(ref Problem problem, int length)
    {
        WorstCase worst = default;
        worst.Budget = Limits.MaxQueries;
        worst.Length = length;
        worst.LargestMask = Limits.MaxMaskSize < length ? Limits.MaxMaskSize : length;
        worst.MaxWeight = Limits.MaxWeight;
        worst.HasVeto = problem.Veto.IsActive;
        worst.ScanSteps = problem.Veto.MostScanSteps;
        worst.MatchSteps = problem.Source.HasIndex ? (problem.Source.MostMatches - 1) * Completion.MatchSteps : 0;

        // A repair by pins alone is offered first.
        worst.AddVetoes(1, 0);
        worst.EndStage();
        BoundLean(ref worst, problem.Source.Checks);
        _orders.Bound(ref problem, ref worst);
        if (_wantsConfidence)
        {
            worst.HasVeto = true;
            Estimator.Bound(ref problem, ref worst);

            // The search for a tie finishes a cost level, each of whose patterns is an earlier one with one more flip.
            worst.Budget = Counting.Multiply(worst.Budget, (uint)(length << _orders.Symbols.SymbolBits));
            _orders.Bound(ref problem, ref worst);
        }

        return Counting.Min(worst.Total, Limits.MaxSteps);
    }

    // Only a home with pointers can have its tables in flash.
    partial void RouteLean();

    readonly partial void BoundLean(ref WorstCase worst, int checks);

    private static void SearchInAnyOrder(
        ref Repairer repairer, ref Problem problem, ref Reception reception, ref Outcome outcome)
    {
        ref OrderSwitch orders = ref repairer._orders;
        int maskSize = orders.List(ref problem, ref reception);
        if (repairer.Limits.Begin(ref problem, maskSize, orders.SymbolBits, ref outcome))
        {
            Limits.Conclude(ref problem, orders.Search(ref problem, ref reception), orders.SymbolBits, ref outcome);
        }
    }

    // A tie is a second find at no greater cost, whatever the budget. Nothing is as cheap as no flips.
    private static void Judge(ref Repairer repairer, ref Problem problem, ref Reception reception, ref Outcome outcome)
    {
        repairer._estimator.SetAside(ref problem);
        problem.CostLimit = problem.Find.Cost;
        problem.Meter.Budget = Counting.Saturated;
        SearchEnd tie =
            problem.Find.Weight == 0 ? SearchEnd.NotFound : repairer._orders.Search(ref problem, ref reception);
        if (tie == SearchEnd.Capped
            || !repairer._estimator.Estimate(ref problem, ref reception, outcome.Queries, out outcome.ErrorChance))
        {
            outcome.Status = Status.Capped;
        }
        else
        {
            outcome.Flags = (byte)(Outcome.HasConfidence | (tie == SearchEnd.Found ? Outcome.Tied : 0));
            outcome.Status = outcome.ErrorChance > repairer._maxErrorChance ? Status.Doubtful : Status.Corrected;
        }

        problem.Veto.Readmit();
    }
}
