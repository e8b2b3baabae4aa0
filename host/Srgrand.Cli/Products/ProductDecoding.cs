using System.CommandLine;
using Srgrand.Cli.Decoding;
using Srgrand.Cli.Frames;
using Srgrand.Cli.Output;

namespace Srgrand.Cli.Products;

/// <summary><c>decode</c> for a product code.</summary>
internal sealed class ProductDecoding(ParseResult parsed, ProductCode code, ProductDecoderOptions options)
{
    /// <summary>The options of <c>decode</c> that it takes, beside the decoder's.</summary>
    public static readonly string[] Taken = [.. ProductOptions.OfInput, "--positive-is-one", "--unsigned", "--soft-range", "--probabilities", "--gain", "--steps", "--quiet"];

    private readonly ProductDecoder decoder = new(code, options);
    private readonly bool showsSteps = parsed.GetValue<bool>("--steps");
    private readonly bool positiveIsOne = parsed.GetValue<bool>("--positive-is-one");
    private readonly short[] plain = new short[code.Length];
    private readonly byte[] message = new byte[code.MessageBytes];
    private readonly SortedDictionary<DecodeStatus, long> counts = new() { [DecodeStatus.Clean] = 0, [DecodeStatus.Corrected] = 0 };
    private bool sawSoft;

    public int Run(InputOptions input, SoftOptions soft, OutputOptions output)
    {
        FrameSyntax syntax = soft.Read(parsed, input.ReadSyntax(parsed, code.Component, ProductOptions.ShapeOf(code, ofMessages: false)));
        using FrameFeed feed = input.Open(parsed, syntax, output.PathOf(parsed));
        using RowWriter rows = output.Open(parsed, ResultPrinter.Columns(new DecoderOptions(), showsSteps));
        feed.ShowResults = rows.Flush;
        try
        {
            for (ReceivedFrame frame = new(); feed.TryRead(frame);)
            {
                sawSoft |= frame.Kind == FrameKind.Soft;
                Print(rows, frame, frame.Kind switch
                {
                    FrameKind.Hard => decoder.Decode(frame.Bytes),
                    FrameKind.Masked => decoder.Decode(frame.Bytes, frame.Mask),
                    _ => decoder.Decode(Plain(frame.Soft, syntax), frame.Bytes),
                });
            }
        }
        finally
        {
            // Even if the input broke, what was decoded is kept.
            if (!rows.Destination.HasFailed)
            {
                rows.Flush();
                rows.Destination.Finish(feed.ReachedEnd);
            }
        }

        if (!parsed.GetValue<bool>("--quiet"))
        {
            Array.ForEach([.. feed.Notes, .. Summary()], Terminal.Of(parsed).Error.WriteLine);
        }

        return feed.ExitCode;
    }

    // The library takes only one convention.
    private short[] Plain(ReadOnlySpan<short> soft, FrameSyntax syntax)
    {
        syntax.MakePlain(soft, positiveIsOne, plain);
        return plain;
    }

    private void Print(RowWriter rows, ReceivedFrame frame, in DecodeResult result)
    {
        counts[result.Status] = counts.GetValueOrDefault(result.Status) + 1;
        rows.Write(frame.Number);
        rows.Write(Options.NameOf(result.Status));
        rows.WriteHex(result.IsDelivered ? frame.Bytes : []);
        rows.WriteHex(message.AsSpan(0, result.IsDelivered ? code.ExtractMessage(frame.Bytes, message) : 0));
        rows.Write(result.Flips);
        rows.Write(result.Queries);
        if (showsSteps)
        {
            rows.Write(result.Steps);
        }

        rows.EndRow();
    }

    private IEnumerable<string> Summary()
    {
        IEnumerable<string> tallies = counts.Select(count => $"{count.Value} {Options.NameOf(count.Key)}");
        yield return $"{Counted.Of(counts.Values.Sum(), "frame")}: {string.Join(", ", tallies)}.";
        foreach (DecodeStatus status in counts.Where(count => count.Value > 0 && count.Key != DecodeStatus.Clean).Select(count => count.Key))
        {
            yield return status switch
            {
                DecodeStatus.Abandoned => "Abandoned: the rows and columns did not agree within --max-iterations.",
                DecodeStatus.Doubtful => "Doubtful: the codeword fitted too loosely for --max-false-accept.",
                DecodeStatus.Capped => "Capped: the work reached --max-steps.",
                _ when options.MaxFalseAccept is double bound => $"Pure noise passes with probability up to {bound}.",
                _ => "Pure noise can pass as a repair; --max-false-accept bounds how often.",
            };
        }

        if (sawSoft && ConventionCheck.BlindToSign(code.Component) is string blind)
        {
            yield return blind;
        }
    }
}
