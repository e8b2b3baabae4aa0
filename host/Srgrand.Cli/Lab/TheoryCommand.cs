using System.CommandLine;
using Srgrand.Cli.Output;
using Srgrand.Lab.Results;
using Srgrand.Lab.Theory;

namespace Srgrand.Cli.Lab;

internal sealed class TheoryCommand : Command
{
    private const string FromZeroToOne = "a number from 0 to 1";

    private readonly Option<double?> q = Cli.Options.Real("--q", "Q", "The probability that a bit is masked.", FromZeroToOne, IsShare);
    private readonly Option<double?> p = Cli.Options.Real("--p", "P", "The probability that a masked bit is flipped.", FromZeroToOne, IsShare);
    private readonly Option<double[]?> rates = Cli.Options.Reals("--rates", "A,B,...", "Code rates, a row each.", "rates from 0 to 1", IsShare);
    private readonly Option<int?> length = Cli.Options.Whole("--length", "N",
        "Add the approximate block error rate and complexity for frames of N bits.", 1, 1_000_000);
    private readonly Option<double?> delta = Cli.Options.Real("--delta", "D",
        "Add the exponents with abandonment after 2^(n(qH+D)) queries.", "a number above 0, at most 1", value => value is > 0 and <= 1);
    private readonly Option<double?> maskShare = Cli.Options.Real("--mask-share", "L",
        "Add the error exponent given that this share of the bits is masked.", FromZeroToOne, IsShare);
    private readonly Option<double?> renyiOrder = Cli.Options.Real("--renyi-order", "A",
        "Add a masked bit's Rényi entropy of this order.", "a number of at least 0", value => value >= 0);
    private readonly Option<double[]?> guesswork = Cli.Options.Reals("--guesswork", "X,Y,...",
        "Print the rate functions after 2^(nX) guesses, in place of the exponents.", "numbers from 0 to 1", IsShare);
    private readonly OutputOptions output = new();

    public TheoryCommand()
        : base("theory", "Capacities, entropies and error exponents of the symbol-reliability binary symmetric channel.")
    {
        q.Required = p.Required = rates.Required = true;
        Array.ForEach<Option>([q, p, rates, length, delta, maskShare, renyiOrder, guesswork], Add);
        output.AddTo(this);
        SetAction(Run);
    }

    private static bool IsShare(double value) => value is >= 0 and <= 1;

    private void Run(ParseResult parsed)
    {
        TheoryTable theory = new(parsed.GetValue(q)!.Value, parsed.GetValue(p)!.Value)
        {
            Length = parsed.GetValue(length),
            Delta = parsed.GetValue(delta),
            MaskShare = parsed.GetValue(maskShare),
            RenyiOrder = parsed.GetValue(renyiOrder),
        };
        double[]? guesses = parsed.GetValue(guesswork) is { Length: > 0 } given ? given : null;
        if (guesses is not null && Array.Find<Option>([length, delta, maskShare, renyiOrder], option => parsed.GetResult(option) is not null) is Option extra)
        {
            throw new UsageException($"{extra.Name} adds to the exponents, which --guesswork replaces; leave one of them out");
        }

        Table table = Table.Of(Name, parsed.GetValue(rates)!.SelectMany(rate =>
            guesses?.Select(x => theory.RateFunctions(rate, x)) ?? [theory.Exponents(rate)]));
        table.WriteTo(columns => output.Open(parsed, columns));
    }
}
