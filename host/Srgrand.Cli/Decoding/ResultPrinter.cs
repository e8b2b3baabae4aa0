using System.Text;
using Srgrand.Cli.Output;

namespace Srgrand.Cli.Decoding;

/// <summary>Writes a row for each result, and counts it.</summary>
internal sealed class ResultPrinter(RowWriter rows, DecoderSetup setup, bool showsSteps, DecodeSummary summary)
{
    // After a search this long, a flush costs nothing, and the user is waiting.
    private const ulong SlowSteps = 100_000;

    private static readonly byte[][] StatusWords = Array.ConvertAll(Enum.GetValues<DecodeStatus>(), status => Encoding.UTF8.GetBytes(Options.NameOf(status)));

    private readonly Queue<long> numbers = new();
    private readonly byte[] message = new byte[setup.Code.MessageBytes];
    private readonly bool showsConfidence = setup.Options.ComputeConfidence;

    public static string[] Columns(DecoderOptions options, bool showsSteps) =>
    [
        "frame", "status", "codeword", "message", "flips", "queries",
        .. options.ComputeConfidence ? ["confidence", "tied", "all_zero"] : Array.Empty<string>(),
        .. showsSteps ? ["steps"] : Array.Empty<string>(),
    ];

    /// <summary>Notes the number of a frame whose result is yet to come.</summary>
    public void Expect(long number) => numbers.Enqueue(number);

    public void Print(in DecodeResult result, ReadOnlySpan<byte> frame)
    {
        summary.Count(result);
        rows.Write(numbers.Dequeue());
        rows.WriteWord(StatusWords[(int)result.Status]);
        if (result.IsDelivered)
        {
            rows.WriteHex(frame);
            rows.WriteHex(message.AsSpan(0, setup.Code.ExtractMessage(frame, message)));
        }
        else
        {
            rows.WriteEmpty();
            rows.WriteEmpty();
        }

        rows.Write(result.Flips);
        rows.Write(result.Queries);
        if (showsConfidence)
        {
            rows.Write(result.Confidence ?? double.NaN, "0.#########");
            rows.Write(result.IsTied);
            rows.Write(result.IsAllZero);
        }

        if (showsSteps)
        {
            rows.Write(result.Steps);
        }

        rows.EndRow();
        if (result.Steps > SlowSteps)
        {
            rows.Flush();
        }
    }
}
