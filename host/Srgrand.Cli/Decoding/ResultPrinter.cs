using System.Buffers.Text;
using System.Text;
using Srgrand.Cli.Output;

namespace Srgrand.Cli.Decoding;

/// <summary>Writes a row for each result, and counts it.</summary>
internal sealed class ResultPrinter(
    RowWriter rows, DecoderSetup setup, bool showsSteps, DecodeSummary summary, RepairWarnings warnings, SoftColumns? soft = null)
{
    // After a search this long, a flush costs nothing, and the user is waiting.
    private const ulong SlowSteps = 100_000;
    private const int RoomBesideHex = 96;

    private static readonly byte[][] StatusWords = Array.ConvertAll(Enum.GetValues<DecodeStatus>(), status => Encoding.UTF8.GetBytes(Options.NameOf(status)));

    private readonly Queue<long> numbers = new();
    private readonly MessageExtractor messages = new(setup.Code);
    private readonly bool showsConfidence = setup.Options.ComputeConfidence;
    private readonly bool isPlainCsv =
        rows.Format == OutputFormat.Csv && !setup.Options.ComputeConfidence && !showsSteps && soft is null;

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
        long number = numbers.Dequeue();
        summary.Count(result, frame);
        frame = result.IsDelivered ? frame : [];
        ReadOnlySpan<byte> message = result.IsDelivered ? messages.Extract(frame) : [];
        if (isPlainCsv)
        {
            WriteAtOnce(number, result, frame, message);
        }
        else
        {
            WriteByCell(number, result, frame, message);
        }

        warnings.Check(number, result, frame);
        if (result.Steps > SlowSteps)
        {
            rows.Flush();
        }
    }

    private static int AppendNumber(Span<byte> row, int at, ulong value)
    {
        int length = 1;
        row[at] = (byte)('0' + value);
        if (value > 9)
        {
            Utf8Formatter.TryFormat(value, row[at..], out length);
        }

        row[at + length] = (byte)',';
        return at + length + 1;
    }

    private static int AppendHex(Span<byte> row, int at, ReadOnlySpan<byte> bytes)
    {
        Convert.TryToHexStringLower(bytes, row[at..], out int length);
        row[at + length] = (byte)',';
        return at + length + 1;
    }

    // Going cell by cell takes several times as long as decoding a clean frame.
    private void WriteAtOnce(long number, in DecodeResult result, ReadOnlySpan<byte> frame, ReadOnlySpan<byte> message)
    {
        Span<byte> row = rows.Destination.Reserve(RoomBesideHex + (4 * frame.Length));
        int at = AppendNumber(row, 0, (ulong)number);
        foreach (byte letter in StatusWords[(int)result.Status])
        {
            row[at++] = letter;
        }

        row[at++] = (byte)',';
        at = AppendHex(row, at, frame);
        at = AppendHex(row, at, message);
        at = AppendNumber(row, at, (ulong)result.Flips);
        at = AppendNumber(row, at, result.Queries);
        row[at - 1] = (byte)'\n';
        rows.Destination.Advance(at);
    }

    private void WriteByCell(long number, in DecodeResult result, ReadOnlySpan<byte> frame, ReadOnlySpan<byte> message)
    {
        rows.Write(number);
        rows.WriteWord(StatusWords[(int)result.Status]);
        rows.WriteHex(frame);
        rows.WriteHex(message);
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

        soft?.Write(rows);
        rows.EndRow();
    }
}
