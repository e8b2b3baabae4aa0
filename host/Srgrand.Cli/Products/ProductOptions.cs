using System.CommandLine;
using System.CommandLine.Parsing;
using Srgrand.Cli.Codes;
using Srgrand.Cli.Frames;
using Srgrand.Specs;

namespace Srgrand.Cli.Products;

/// <summary>What <c>--code product:SPEC</c> adds to a command, and which of the command's other options it takes.</summary>
internal sealed class ProductOptions
{
    public static readonly string[] OfInput =
    [
        "--input-format", "--length", "--column", "--mask-column", "--split-bytes", "--split-gap", "--low-bit-first", "--mirror-bytes",
        "--keep-going",
    ];

    private const string MaxSteps = "--max-steps";
    private const string MaxFalseAccept = "--max-false-accept";

    private readonly Option<int?> maxIterations = Options.Whole("--max-iterations", "N",
        "For a product code: decode the rows and the columns at most so many times. Default: 16.",
        1, Core.Products.ProductOptions.MostIterations);

    private readonly Option<int?> lineQueries = Options.Whole("--line-queries", "N",
        "For a product code: the patterns to look at in each row or column. Default: 16, or 128 above 8 checks.",
        1, Core.Products.ProductOptions.MostLineQueries);

    /// <summary>Null if the spec is not that of a product.</summary>
    public static ProductCode? Parse(string spec) => ProductSpec.Matches(spec) ? ProductSpec.Create(spec, CodeOptions.Parse) : null;

    /// <summary>The command's product code, if it has one. Then any option but these is refused.</summary>
    public static ProductCode? ReadCode(ParseResult parsed, params string[] taken)
    {
        ProductCode? code = Parse(parsed.GetRequiredValue<string>("--code"));
        string? idle = Given(parsed).Except(["--code", "--output", "--format", .. taken]).FirstOrDefault();
        return code is null || idle is null ? code : throw new UsageException($"{idle} does not apply to a product code");
    }

    public static FrameShape ShapeOf(ProductCode code, bool ofMessages) => ofMessages
        ? new FrameShape($"a message of {code.Spec}", code.MessageLength, code.MessageLength)
        : new FrameShape(code.Spec, code.Length, code.Length);

    public void AddTo(Command command)
    {
        command.Add(maxIterations);
        command.Add(lineQueries);
    }

    /// <summary>As <see cref="ReadCode"/>, for a command that decodes.</summary>
    public (ProductCode Code, ProductDecoderOptions Options)? Read(ParseResult parsed, params string[] taken)
    {
        string[] own = [maxIterations.Name, lineQueries.Name];
        if (ReadCode(parsed, [.. own, MaxSteps, MaxFalseAccept, .. taken]) is not ProductCode code)
        {
            return Given(parsed).Intersect(own).FirstOrDefault() is string idle
                ? throw new UsageException($"{idle} needs a product code, such as {ProductSpec.Example}")
                : null;
        }

        return (code, new ProductDecoderOptions
        {
            MaxIterations = parsed.GetValue(maxIterations),
            LineQueries = parsed.GetValue(lineQueries),
            MaxSteps = parsed.GetValue<ulong?>(MaxSteps),
            MaxFalseAccept = parsed.GetValue<double?>(MaxFalseAccept),
        });
    }

    private static IEnumerable<string> Given(ParseResult parsed) =>
        parsed.CommandResult.Children.OfType<OptionResult>().Where(result => !result.Implicit).Select(result => result.Option.Name);
}
