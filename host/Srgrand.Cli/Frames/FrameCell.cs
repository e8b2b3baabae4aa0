using System.Buffers;
using System.Text;
using Srgrand.Cli.Frames.Printouts;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>Reads text that is one frame and nothing else, however its bytes, bits or values are spelled.</summary>
internal sealed class FrameCell(FrameSyntax syntax)
{
    private static readonly SearchValues<byte> Letters = SearchValues.Create("abcdefABCDEF"u8);

    private readonly FrameLineParser parser = new(syntax);
    private bool isLoose;
    private bool looseIsHex;

    /// <summary>The form of the last frame: hex for bytes in any spelling, bits or soft.</summary>
    public InputFormat Form => isLoose ? InputFormat.Hex : parser.Form;

    /// <summary>Stops earlier frames from settling how a later one is read.</summary>
    public void Forget()
    {
        parser.Forget();
        looseIsHex = false;
    }

    public bool IsColumnNumbers(ReadOnlySpan<byte> text) => parser.IsColumnNumbers(text.TrimStart(",;"u8));

    /// <summary>Fills the frame, or returns why the text is none.</summary>
    public string? Read(ReadOnlySpan<byte> text, ReceivedFrame frame)
    {
        text = Avr.Unwrap(text);
        isLoose = syntax.Format == InputFormat.Decimal;
        string? fault = text.IsEmpty ? "the frame is empty"
            : isLoose ? ReadDecimal(text, frame)
            : parser.Parse(text, frame) is string why ? ReadLoose(text, frame, why)
            : null;
        frame.CameAsBytes = Form == InputFormat.Hex;
        if (fault is null && syntax.MirrorBytes && frame.CameAsBytes)
        {
            BitOrder.MirrorEach(frame.Bytes);
            BitOrder.MirrorEach(frame.Mask);
        }

        return fault;
    }

    /// <summary>Whether the text just read is spelled so evenly that no offset, time or counter can be hiding in it.</summary>
    public bool IsEven(ReadOnlySpan<byte> text, ReceivedFrame frame) =>
        parser.WasPlainHex || Form == InputFormat.Soft || syntax.Format == InputFormat.Decimal || !text.ContainsAny(" \t,;"u8)
        || (isLoose ? !StartsWithOnlyLoneDigit(text) || looseIsHex
            : Form == InputFormat.Bits || frame.Kind == FrameKind.Masked ? text.IndexOf(": "u8) < 0
            : HasEvenGroups(text.Trim(" \t,;\"'*[]{}()"u8)));

    private static bool StartsWithOnlyLoneDigit(ReadOnlySpan<byte> text) =>
        Cells.ToStrings(text, Cells.DetectSeparator(text)) is [[>= '0' and <= '9'], .. string[] rest] && rest.All(cell => cell.Length == 2);

    // Groups are at most words. The last may be short, and C programs leave a zero out of 0x0A.
    private static bool HasEvenGroups(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> separators = " \t,;:-"u8;
        ReadOnlySpan<byte> firstGap = [];
        for (int width = 0; !text.IsEmpty;)
        {
            int end = text.IndexOfAny(separators) is >= 0 and int at ? at : text.Length;
            int size = text is [(byte)'0', (byte)'x' or (byte)'X', ..] ? Math.Max(end, 4) : end;
            int gap = Math.Max(0, text[end..].IndexOfAnyExcept(separators));
            width = width == 0 ? size : width;
            firstGap = firstGap.IsEmpty ? text.Slice(end, gap) : firstGap;
            if (gap == 0)
            {
                return size <= width && (firstGap.IsEmpty || (width <= (firstGap[0] == ' ' ? 8 : 4) && firstGap is not [(byte)':', (byte)' ', ..]));
            }

            if (size != width || !text.Slice(end, gap).SequenceEqual(firstGap))
            {
                return false;
            }

            text = text[(end + gap)..];
        }

        return true;
    }

    private string? ReadDecimal(ReadOnlySpan<byte> text, ReceivedFrame frame) => LooseBytes.FromDecimal(Encoding.UTF8.GetString(text)) is byte[] bytes
        ? frame.SetBytes(bytes, syntax.Shape)
        : $"{InputException.Quote(text)} is not bytes in decimal, from 0 to 255";

    private string? ReadLoose(ReadOnlySpan<byte> text, ReceivedFrame frame, string fault)
    {
        if (syntax.Format is not (InputFormat.Auto or InputFormat.Hex) || text.Length > 8 * ReceivedFrame.MaxBytes
            || LooseBytes.FromHex(Encoding.UTF8.GetString(text)) is not byte[] bytes || frame.SetBytes(bytes, syntax.Shape) is not null)
        {
            return fault;
        }

        // With no letters, these could be decimal, or too few bits or soft values.
        isLoose = looseIsHex || syntax.Format == InputFormat.Hex || text.ContainsAny(Letters) || text.Count((byte)'[') + text.Count((byte)'<') > 1
            || (bytes.Any(value => value > 1) && syntax.IsCodeword?.Invoke(bytes) == true);
        looseIsHex |= isLoose && !StartsWithOnlyLoneDigit(text);
        return isLoose ? null
            : fault.Contains("--input-format", StringComparison.Ordinal) ? fault
            : $"{fault}; if these are bytes, give --input-format hex or --input-format decimal";
    }
}
