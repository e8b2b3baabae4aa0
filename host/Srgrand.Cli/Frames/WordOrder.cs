namespace Srgrand.Cli.Frames;

/// <summary>The STM32's CRC unit takes each 32-bit word from its top bit, but memory holds the word low byte first.</summary>
internal static class WordOrder
{
    public const string Option = "--stm32-words";

    /// <summary>Reverses the bytes of each word, or returns why it cannot.</summary>
    public static string? Reverse(ReceivedFrame frame)
    {
        if (frame.BitCount % 32 != 0)
        {
            return $"{Counted.Of(frame.BitCount, "bit")}, but {Option} needs whole words of 32";
        }

        Reverse(frame.Bytes);
        Reverse(frame.Mask);
        ReverseValues(frame.Soft);
        return null;
    }

    private static void Reverse(Span<byte> bytes)
    {
        for (int i = 0; i + 4 <= bytes.Length; i += 4)
        {
            bytes.Slice(i, 4).Reverse();
        }
    }

    /// <summary>The same for a value for each bit.</summary>
    private static void ReverseValues(Span<short> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if ((i & 16) == 0)
            {
                (values[i], values[i ^ 24]) = (values[i ^ 24], values[i]);
            }
        }
    }
}
