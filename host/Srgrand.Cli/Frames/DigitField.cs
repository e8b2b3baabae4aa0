using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>The digits of a frame or a mask, gathered from among prefixes and separators.</summary>
internal sealed class DigitField
{
    private readonly byte[] digits = new byte[ReceivedFrame.MaxBits];
    private bool hasHexMarks;
    private int groups;

    /// <summary>May exceed what any frame has; only so many digits are kept.</summary>
    public int Count { get; private set; }

    /// <summary>Where in the text there was something that is no digit, or -1.</summary>
    public int StrayAt { get; private set; }

    /// <summary>The first of several groups that is not whole bytes, or an empty range.</summary>
    public Range OddGroup { get; private set; }

    public bool IsHex => StrayAt < 0 && Count % 2 == 0 && OddGroup.Equals(default);

    public bool IsBits => StrayAt < 0 && !hasHexMarks;

    private ReadOnlySpan<byte> Digits => digits.AsSpan(0, Math.Min(Count, digits.Length));

    public void Read(ReadOnlySpan<byte> text)
    {
        (Count, StrayAt, OddGroup, hasHexMarks, groups) = (0, -1, default, false, 0);
        for (int i = 0; i < text.Length && StrayAt < 0; i++)
        {
            if (text[i..].StartsWith("\\x"u8))
            {
                hasHexMarks = true;
                i++;
            }
            else if (char.IsAsciiHexDigit((char)text[i]))
            {
                i = ReadGroup(text, i) - 1;
            }
            else if (!IsSeparator(text, i))
            {
                StrayAt = i;
            }
        }

        OddGroup = groups > 1 ? OddGroup : default;
    }

    public void CopyHexTo(Span<byte> bytes) => Convert.FromHexString(Digits, bytes, out _, out _);

    public void CopyBitsTo(Span<byte> bytes, bool lowBitFirst) => BitOrder.Pack(Digits, bytes, lowBitFirst);

    /// <summary>Why the text that was read is not hex, or null if it is.</summary>
    public string? WhyNotHex(ReadOnlySpan<byte> text)
    {
        if (StrayAt >= 0)
        {
            System.Text.Rune.DecodeFromUtf8(text[StrayAt..], out _, out int size);
            return $"{InputException.Quote(text.Slice(StrayAt, size))} in {InputException.Quote(text)} is not a hex digit";
        }

        return !OddGroup.Equals(default) ? $"{InputException.Quote(text[OddGroup])} is not whole bytes; each needs two hex digits"
            : Count % 2 != 0 ? $"{Counted.Of(Count, "hex digit")}, but each byte needs two"
            : null;
    }

    // A dash between digits parts bytes, as in 8D-4D-20. Anywhere else it is a sign.
    private static bool IsSeparator(ReadOnlySpan<byte> text, int at) => text[at] switch
    {
        (byte)' ' or (byte)'\t' or (byte)',' or (byte)';' or (byte)':' or (byte)'_' or (byte)'"' or (byte)'\'' => true,
        (byte)'-' => at > 1 && char.IsAsciiHexDigit((char)text[at - 1]) && char.IsAsciiHexDigit((char)text[at - 2]) && !text[..at].ContainsAny(", ;\t"u8),
        _ => false,
    };

    /// <summary>Returns where the group ends.</summary>
    private int ReadGroup(ReadOnlySpan<byte> text, int start)
    {
        bool prefixed = text[start..] is [(byte)'0', (byte)'x' or (byte)'X', byte first, ..] && char.IsAsciiHexDigit((char)first);
        int from = prefixed ? start + 2 : start;
        int end = from;
        while (end < text.Length && char.IsAsciiHexDigit((char)text[end]))
        {
            end++;
        }

        if (prefixed && end - from == 1)
        {
            // C programs print the byte 0x0A as 0xA.
            Append((byte)'0');
        }
        else if ((end - from) % 2 != 0 && OddGroup.Equals(default))
        {
            OddGroup = start..end;
        }

        foreach (byte digit in text[from..end])
        {
            Append(digit);
            hasHexMarks |= digit > '1';
        }

        hasHexMarks |= prefixed;
        groups++;
        return end;
    }

    private void Append(byte digit)
    {
        if (Count < digits.Length)
        {
            digits[Count] = digit;
        }

        Count++;
    }
}
