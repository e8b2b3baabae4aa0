using System.Text;
using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Cli.Frames.Printouts;

/// <summary>A packet on lines that start with offsets, as from xxd, hexdump -C, od, Wireshark, tcpdump, gdb and ESP-IDF.</summary>
internal sealed partial class OffsetDump(LineReader lines) : IPrintout
{
    private const ulong LeastAddress = 0x10000;

    private bool nextIsDerived;
    private string? closing;

    /// <summary>Whether the line is the bare offset with which hexdump and od end the dump before it.</summary>
    public bool IsClosedBy(ReadOnlySpan<byte> line)
    {
        (string? expected, closing) = (closing, null);
        return expected is not null && Ascii.EqualsIgnoreCase(line, expected);
    }

    public IEnumerable<Find>? Read(string line)
    {
        // Wireshark dumps what it has decrypted or reassembled too.
        if (Title().Match(line) is { Success: true } title)
        {
            nextIsDerived = title.Groups["derived"].Success;
            return [];
        }

        if (Row.Of(line) is not Row row)
        {
            return null;
        }

        // Any number could start a row of a table, but a dump has a colon after it, or its bytes again as text.
        bool hasBytes = row.Data is { Bytes: not [], Fault: null };
        bool isAddress = row.Offset >= LeastAddress && hasBytes && (row.Data.HasText || (row.Mark == ":" && row.Data.GroupDigits == 2));
        return (row.Offset == 0 && row.Data.Bytes is not [] && (hasBytes || row.Digits.Length >= 4)) || isAddress ? [Gather(row, null)]
            : hasBytes && row.Data.HasText && row.Digits.Length >= 4 ? [Gather(row, $"the dump starts at offset {row.Digits}, so the start of the packet is missing")]
            : null;
    }

    private Find Gather(Row first, string? fault)
    {
        long at = lines.LineNumber;
        List<byte> bytes = [.. first.Data.Bytes];
        byte[] last = first.Data.Bytes;
        fault ??= first.IsOfWords ? "hexdump and od print words in the machine's byte order; use hexdump -C, od -Ax -tx1 or xxd" : first.Data.Fault;

        // After a short line, only what has arrived already is looked at, so that a live packet is not held back.
        bool IsFull() => last.Length == first.Data.Bytes.Length && (bytes.Count > last.Length || (last.Length >= 8 && last.Length % 4 == 0));

        bool repeats = false;
        while ((IsFull() || lines.HasLineReady) && lines.TryReadText() is string line)
        {
            Row? row = Row.Of(line) ?? (line.Length == first.Digits.Length ? Row.Of(line + first.Mark) : null);
            if (line is "" or "*")
            {
                (repeats, last) = (repeats || line == "*", line == "" && !lines.HasLineReady ? [] : last);
                continue;
            }

            ulong offset = row is null ? 0 : row.Offset - first.Offset;
            while (repeats && last is not [] && (ulong)bytes.Count < Math.Min(offset, ReceivedFrame.MaxBytes + 1))
            {
                bytes.AddRange(last);
            }

            bool follows = offset == (ulong)bytes.Count;
            if (row is null || (!follows && (offset == 0 || first.Offset >= LeastAddress || (row.Data.Bytes is [] ? offset > ReceivedFrame.MaxBytes : offset % 8 != 0))))
            {
                lines.PutBack(line);
                break;
            }

            fault ??= row.Data.Fault is string why ? $"on line {lines.LineNumber}, {why}"
                : follows ? null
                : $"line {lines.LineNumber} has offset {row.Digits}, but {bytes.Count} bytes come before it; a line is missing or cut";
            bytes.AddRange(bytes.Count > ReceivedFrame.MaxBytes ? [] : row.Data.Bytes);
            (repeats, last) = (false, row.Data.Bytes);
            if (last is [])
            {
                break;
            }
        }

        closing = Convert.ToString(bytes.Count, first.Radix).PadLeft(first.Digits.Length, '0');
        (bool isDerived, nextIsDerived) = (nextIsDerived, false);
        return isDerived ? new(at) { Skipped = "derived dump" } : new(at)
        {
            Bytes = [.. bytes],
            Fault = bytes.Count > ReceivedFrame.MaxBytes ? $"the dump has more than the limit of {ReceivedFrame.MaxBytes} bytes"
                : fault ?? (repeats ? "the dump ends in '*', so its length is not known" : null),
        };
    }

    [GeneratedRegex(@"^(?:0x)?([0-9a-fA-F]{4,16}|[0-9a-fA-F]{2,3}(?=:|  ))(?: <[\w+.]+>)?(:(?:\s+|$)|\s+)(.*)$")]
    private static partial Regex Line();

    [GeneratedRegex(@"^(?:(?:Frame|Packet|(?<derived>(?:Decrypted|Reassembled|Decompressed|Uncompressed) .*)) \([0-9]+ bytes?\):$|[0-9]+ +[0-9]+\.[0-9]{6,} .*→)")]
    private static partial Regex Title();

    private sealed record Row(string Digits, string Mark, DumpBytes Data)
    {
        // Only od has seven digits before single bytes, and they are octal.
        public int Radix => Digits.Length == 7 && Mark == " " && !Digits.AsSpan().ContainsAnyExceptInRange('0', '7') ? 8 : 16;

        public ulong Offset => Convert.ToUInt64(Digits, Radix);

        public bool IsOfWords => Digits.Length is 6 or 7 && Mark == " " && Data.GroupDigits > 2;

        public static Row? Of(string line) => (Line().Match(line) is { Success: true } bare ? bare : Line().Match(LogLine.WithoutStamps(line))) is { Success: true } match
            ? new(match.Groups[1].Value, match.Groups[2].Value[0] == ':' ? ":" : " ", DumpBytes.Read(match.Groups[3].Value))
            : null;
    }
}
