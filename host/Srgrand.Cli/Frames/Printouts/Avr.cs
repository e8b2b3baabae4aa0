namespace Srgrand.Cli.Frames.Printouts;

/// <summary>dump1090's text: <c>*FRAME;</c>, or <c>@</c> and a time before the frame, or <c>&lt;</c>, a time and a level.</summary>
internal static class Avr
{
    private const int TimeDigits = 12;

    public static ReadOnlySpan<byte> Unwrap(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)'*', ..] => text[1..].TrimEnd(" \t,;"u8),
        [(byte)'"', (byte)'*', ..] => text[2..].TrimEnd(" \t,;\""u8),
        [(byte)'@', .., (byte)';'] when text.Length > TimeDigits + 2 => text[(TimeDigits + 1)..^1],
        [(byte)'<', .., (byte)';'] when text.Length > TimeDigits + 4 => text[(TimeDigits + 3)..^1],
        _ => text,
    };

    /// <summary>Such a reply has two bytes and no check.</summary>
    public static bool IsModeAC(ReadOnlySpan<byte> text) =>
        Unwrap(text) is { Length: 4 } reply && text.Length > 4 && Array.TrueForAll(reply.ToArray(), digit => char.IsAsciiHexDigit((char)digit));
}
