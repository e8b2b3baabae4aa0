using Srgrand.Lab.Channels;
using Srgrand.Lab.Comparison;
using Srgrand.Lab.Results;
using static Srgrand.Lab.Refusal;

namespace Srgrand.Lab.Simulation;

/// <summary>A code, a channel and a receiver: one curve, to be measured at any points.</summary>
internal sealed class Experiment : IExperiment
{
    private readonly BlockCode code;
    private readonly ChannelModel channel;
    private readonly Receiver receiver;
    private readonly RadioModel radio;
    private readonly Evidence evidence;
    private readonly Func<IComparisonDecoder>? createComparison;

    /// <exception cref="ArgumentException">The parts do not suit each other.</exception>
    public Experiment(BlockCode code, ChannelModel channel, Receiver receiver, RadioModel? radio = null)
    {
        this.code = code;
        this.channel = channel;
        this.receiver = receiver = receiver.On(channel);
        this.radio = radio ??= new RadioModel();
        evidence = radio.Gives(channel);
        Require(radio.Copies is null || !receiver.DrawsFreshCodes, "--copies cannot be used with --fresh-code");
        Require(evidence == channel.Gives
            || (receiver.TypicalDelta ?? receiver.FrameDelta ?? receiver.SkipDelta) is null,
            "the typical-set rules do not hold for a mask from copies or flags; give --max-queries or --max-mask-size");
        Require(code.MessageLength > 0, $"{code.Spec} has one codeword, and so no message to send");
        Require(!receiver.DrawsFreshCodes || code.Spec.TrimStart().StartsWith("rlc", StringComparison.OrdinalIgnoreCase),
            $"--fresh-code needs a random linear code, such as rlc:{code.Length},{code.MessageLength}");
        Require(!receiver.DrawsFreshCodes || receiver.Options.GuaranteedOnly != true,
            "--guaranteed-only cannot be used with --fresh-code, under which each frame has its own distance");
        createComparison = receiver.Comparison switch
        {
            ComparisonKind.BerlekampMassey =>
                BerlekampMasseyDecoder.For(code) ?? throw Unsuitable("a BCH or Hamming code that is not extended, such as bch:127,106"),
            ComparisonKind.MajorityLogic => MajorityLogicDecoder.For(code) ?? throw Unsuitable("a Reed-Muller code, such as rm:128,99"),
            ComparisonKind.CaScl =>
                CaSclDecoder.For(code, receiver.ListSize ?? CaSclDecoder.DefaultListSize) ?? throw Unsuitable("a polar code, such as capolar:128,116"),
            _ => null,
        };
        string settings = OptionText.AsSettings(
        [
            ("p", channel.MaskedFlipProbability), ("burst-length", channel.BurstLength),
            .. radio.Choices, .. receiver.Choices,
        ]);
        Setup = new Setup(code.Spec, code.Length, code.MessageLength, receiver.Name, channel.Name, settings);
    }

    public Setup Setup { get; }

    /// <exception cref="ArgumentException">The point does not suit the channel.</exception>
    public Plan At(double point)
    {
        OperatingPoint at = OperatingPointAt(point);
        return new Plan(code, at.Channel, evidence, receiver.Design(code, channel, at))
        {
            CreateComparison = createComparison,
            IsFresh = receiver.DrawsFreshCodes,
            IsSilent = channel.Kind == ChannelKind.Noise,
        };
    }

    public Func<IBench> Prepare(double point)
    {
        Plan plan = At(point);
        return () => new Bench(plan);
    }

    /// <summary>Says how the decoder differs from the one that <c>decode</c> makes of the same options, or is null.</summary>
    public string? DifferenceFromDecode(double point)
    {
        DecoderOptions given = receiver.Options, simulated = At(point).Options;
        (ulong theirs, ulong ours) = (OptionMapping.BudgetOf(given, code), OptionMapping.BudgetOf(simulated, code));
        return receiver.Comparison is not null ? null
            : evidence == Evidence.None && Guarantee.For(code, given) is not null && Guarantee.For(code, simulated) is null
                ? "This guesses beyond what the code guarantees, but decode would not; --guaranteed-only simulates that."
            : ours != theirs ? $"The budget is {ours} queries, but decode would use {theirs}; --max-queries {theirs} simulates that."
            : null;
    }

    /// <summary>The same design for a real receiver, whose noiseless bits have this soft value.</summary>
    public DecoderOptions OptionsFor(double point, double amplitude)
    {
        OperatingPoint at = OperatingPointAt(point);
        return receiver.Design(code, channel, at with { Level = at.Level is { } level ? level with { Amplitude = amplitude } : null });
    }

    // Copies are added before any mask is made, so each bit of a QPSK symbol keeps its own value.
    private OperatingPoint OperatingPointAt(double point) => radio.Behind(
        channel.At(point, (double)code.MessageLength / code.Length, receiver.SearchesMask && radio.IsPlain), code);

    private ArgumentException Unsuitable(string wanted) => new($"{receiver.Name} cannot decode {code.Spec}; it needs {wanted}");
}
