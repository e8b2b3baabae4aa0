using System.Buffers.Binary;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>Reads frames of one length back to back, as GNU Radio's file sink writes them: little-endian, with no header.</summary>
internal sealed class RawFrameReader(Stream stream, string name, FrameSyntax syntax, Remarks remarks) : IFrameReader
{
    private readonly int bits = syntax.Shape.MaxBits;
    private readonly byte[] buffer = new byte[1 << 16];
    private readonly double[] values = new double[syntax.Shape.MaxBits];
    private readonly SoftScaler scaler = new(syntax);
    private readonly int recordBytes = syntax.Format switch
    {
        InputFormat.Packed => (syntax.Shape.MaxBits + 7) / 8,
        InputFormat.Int16 => 2 * syntax.Shape.MaxBits,
        InputFormat.Float32 => 4 * syntax.Shape.MaxBits,
        _ => syntax.Shape.MaxBits,
    };

    private int start;
    private int end;
    private long count;

    public Action? BeforeWaiting { private get; set; }

    public Remarks Remarks => remarks;

    public bool TryRead(ReceivedFrame frame)
    {
        if (end - start < recordBytes && !Refill())
        {
            return false;
        }

        frame.Number = ++count;
        ReadOnlySpan<byte> record = buffer.AsSpan(start, Math.Min(recordBytes, end - start));
        start += record.Length;
        if (record.Length < recordBytes)
        {
            throw Error($"the input ends after {record.Length} of this frame's {recordBytes} bytes");
        }

        frame.Describe(syntax.Format is InputFormat.Packed or InputFormat.Unpacked ? FrameKind.Hard : FrameKind.Soft, bits);
        frame.CameAsBytes = syntax.Format == InputFormat.Packed;
        string? fault = frame.Kind == FrameKind.Hard ? ReadHard(record, frame.Bytes) : ReadSoft(record, frame);
        return fault is null ? true : throw Error(fault);
    }

    public void Dispose() => stream.Dispose();

    public InputException Error(string cause) =>
        new($"{name}, frame {count} at byte {(count - 1) * recordBytes}", cause);

    private string? ReadHard(ReadOnlySpan<byte> record, Span<byte> bytes)
    {
        if (syntax.Format == InputFormat.Packed)
        {
            record.CopyTo(bytes);
            BitOrder.MirrorEach(syntax.MirrorBytes ? bytes : []);
            return null;
        }

        BitOrder.Pack(record, bytes, syntax.LowBitFirst);
        int wrong = record.IndexOfAnyExceptInRange((byte)0, (byte)1);
        return wrong < 0 ? null : $"bit {wrong + 1} is the byte {record[wrong]}, but --input-format unpacked takes only the bytes 0 and 1";
    }

    private string? ReadSoft(ReadOnlySpan<byte> record, ReceivedFrame frame)
    {
        if (syntax.Format == InputFormat.Int8 && scaler.PassesWholeNumbers)
        {
            int mask = syntax.Unsigned ? 0xFF : -1;
            for (int i = 0; i < record.Length; i++)
            {
                frame.SoftBuffer[i] = (short)((sbyte)record[i] & mask);
            }

            return null;
        }

        for (int i = 0; i < bits; i++)
        {
            values[i] = syntax.Format switch
            {
                InputFormat.Int8 => syntax.Range?.Holds(sbyte.MaxValue + 1) == true ? record[i] : (sbyte)record[i],
                InputFormat.Int16 => BinaryPrimitives.ReadInt16LittleEndian(record[(2 * i)..]),
                _ => BinaryPrimitives.ReadSingleLittleEndian(record[(4 * i)..]),
            };
        }

        return scaler.Scale(values, frame);
    }

    /// <summary>Reads until a frame is whole or the input ends. False if nothing at all is left.</summary>
    private bool Refill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        BeforeWaiting?.Invoke();
        end += stream.ReadAtLeast(buffer.AsSpan(end), recordBytes - end, throwOnEndOfStream: false);
        ReadOnlySpan<byte> first = buffer.AsSpan(0, count == 0 ? end : 0);
        if (first.Contains((byte)'\n') && first.Length > 8 && first.Trim("0123456789abcdefABCDEFx+-.,;* \t\r\n"u8).IsEmpty)
        {
            remarks.Warnings.Enqueue($"{name} looks like text, but was read as raw binary; for text, leave out --input-format");
        }

        return end > 0;
    }
}
