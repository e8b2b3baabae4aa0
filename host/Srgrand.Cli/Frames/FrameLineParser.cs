using System.Text.Unicode;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>
/// Reads one line as hex, bits or soft values. The code's length nearly always leaves one reading. Where it leaves two,
/// the lines before decide, and failing that the user must.
/// </summary>
internal sealed class FrameLineParser(FrameSyntax syntax)
{
    public const string RowOfOnes = "a row of ones could be bits or soft values; say which with --input-format bits or --input-format soft";

    private const int LongestDoubtfulHex = 1024;

    private readonly FrameShape shape = syntax.Shape;
    private readonly List<Range> cells = [];
    private readonly DigitField whole = new();
    private readonly DigitField first = new();
    private readonly DigitField second = new();
    private readonly SoftCells numbers = new();
    private readonly PlainNumbers plain = new();
    private readonly double[] reals = new double[ReceivedFrame.MaxBits];
    private readonly SoftScaler scaler = new(syntax);
    private readonly byte[] spelledBits = new byte[ReceivedFrame.MaxBits];

    /// <summary>The form of the last line that could be read only one way.</summary>
    private InputFormat habit = syntax.Format;

    /// <summary>The form in which the last line was read.</summary>
    public InputFormat Form { get; private set; }

    /// <summary>The last line was hex digits alone, with or without a mask.</summary>
    public bool WasPlainHex { get; private set; }

    public void Forget() => habit = syntax.Format;

    /// <summary>Fills the frame, or returns why the line is none.</summary>
    public string? Parse(ReadOnlySpan<byte> line, ReceivedFrame frame)
    {
        WasPlainHex = Allows(InputFormat.Hex) && PlainHex.TryRead(line, syntax, frame) && !CouldBeBits(line, frame);
        if (WasPlainHex)
        {
            return Accept(InputFormat.Hex);
        }

        return Allows(InputFormat.Soft) && TryPlainSoft(line, frame) ? Accept(InputFormat.Soft) : ParseAnyForm(line, frame);
    }

    /// <summary>True for a row that only numbers the columns.</summary>
    public bool IsColumnNumbers(ReadOnlySpan<byte> line)
    {
        line = Split(line);
        numbers.Read(line, cells);
        return numbers.AreColumnNumbers && shape.HasBits(numbers.Count) && line[cells[0]].Length != 2;
    }

    private string? ParseAnyForm(ReadOnlySpan<byte> line, ReceivedFrame frame)
    {
        line = Split(line);
        numbers.Read(line, cells);
        bool isSoft = numbers.AreAllNumbers && shape.HasBits(numbers.Count);
        DigitField digits = ReadDigits(line);
        bool isHex = Allows(InputFormat.Hex) && FitsAsHex(digits) && (digits == whole || FitsAsHex(second));
        bool isBits = Allows(InputFormat.Bits) && FitsAsBits(digits) && (digits == whole || FitsAsBits(second));

        // Hundreds of bytes that read as bits or numbers too are no accident.
        isHex &= digits.Count <= LongestDoubtfulHex || habit == InputFormat.Hex || !(isBits || isSoft);
        if (isSoft && !isHex && syntax.Format is not (InputFormat.Hex or InputFormat.Soft) && numbers.TryCopyAsBits(spelledBits))
        {
            return ParseZerosAndOnes(line, frame);
        }

        // Two-digit numbers with no sign are bytes, unless soft values are known to have no sign.
        if (isSoft && Allows(InputFormat.Soft) && (!isHex || (syntax.Unsigned && habit != InputFormat.Hex) || habit == InputFormat.Soft))
        {
            return ParseSoft(line, frame);
        }

        if (isHex && isBits && habit is not (InputFormat.Hex or InputFormat.Bits))
        {
            return $"{InputException.Quote(line)} could be hex or bits; say which with --input-format hex or --input-format bits";
        }

        // Hex dumps group up to four bytes.
        if (isHex && digits == first && first.Count <= 8 && FitsAsHex(whole) && Cells.DetectSeparator(line) == Cells.Blanks)
        {
            return $"{InputException.Quote(line)} could be one frame, or a frame and its mask; join the two parts, or put a comma between them";
        }

        return isHex || isBits
            ? ParseDigits(digits, isHex && (!isBits || habit == InputFormat.Hex), frame)
            : Diagnose(line, digits);
    }

    private bool Allows(InputFormat form) => (syntax.Format == InputFormat.Auto || syntax.Format == form) && !(syntax.HardOnly && form == InputFormat.Soft);

    private bool FitsAsHex(DigitField field) => field.IsHex && shape.BitsIn(field.Count / 2) > 0;

    private bool FitsAsBits(DigitField field) => field.IsBits && shape.HasBits(field.Count);

    private bool CouldBeBits(ReadOnlySpan<byte> line, ReceivedFrame frame) =>
        habit != InputFormat.Hex && shape.HasBits(2 * frame.Bytes.Length) && !line.ContainsAnyExcept("01,"u8);

    private string? Accept(InputFormat form)
    {
        Form = habit = form;
        return null;
    }

    private bool TryPlainSoft(ReadOnlySpan<byte> line, ReceivedFrame frame)
    {
        // Without a minus sign, the line could be bits or bytes.
        int count = (syntax.Unsigned || syntax.Range is not null ? habit == InputFormat.Soft : line.Contains((byte)'-')) ? plain.Split(line) : 0;
        if (!shape.HasBits(count))
        {
            return false;
        }

        frame.Describe(FrameKind.Soft, count);
        if (scaler.PassesWholeNumbers && plain.TryReadWhole(frame.SoftBuffer))
        {
            return !syntax.Unsigned || !frame.Soft.ContainsAnyExceptInRange((short)0, (short)255);
        }

        Span<double> values = reals.AsSpan(0, count);
        return (syntax.Unsigned || line.Contains((byte)'.') || habit == InputFormat.Soft) && plain.TryReadReal(values) && scaler.Scale(values, frame) is null;
    }

    /// <summary>Fills <see cref="cells"/>, and returns the part of the line that they are ranges of.</summary>
    private ReadOnlySpan<byte> Split(ReadOnlySpan<byte> line)
    {
        line = line.TrimEnd(" \t,;"u8);
        if (line is [(byte)'[', .., (byte)']'] or [(byte)'{', .., (byte)'}']
            || (line is [(byte)'(', .. var tuple, (byte)')'] && !tuple.Contains((byte)'('))
            || (line is [(byte)'"', .. var inner, (byte)'"'] && !inner.Contains((byte)'"')))
        {
            line = line[1..^1].Trim(" \t"u8);
        }

        byte separator = Cells.DetectSeparator(line);
        Cells.Split(line, separator, cells);
        if (separator != Cells.Blanks && (cells.Count > 2 || line.ContainsAny("-."u8)) && HasCellWithBlank(line))
        {
            // The commas are decimal, as in "0,5 -1,25", or tabs and spaces are mixed.
            Cells.Split(line, Cells.Blanks, cells);
        }

        return line;
    }

    private bool HasCellWithBlank(ReadOnlySpan<byte> line)
    {
        int count = 0;
        foreach (Range cell in cells)
        {
            count += line[cell].Contains((byte)' ') ? 1 : 0;
        }

        return 4 * count >= cells.Count;
    }

    /// <summary>Reads the line as one field, and returns that, or as a frame and a mask, and returns the first.</summary>
    private DigitField ReadDigits(ReadOnlySpan<byte> line)
    {
        whole.Read(cells.Count == 1 ? line[cells[0]] : line);
        if (cells.Count != 2 || syntax.HardOnly)
        {
            return whole;
        }

        first.Read(line[cells[0]]);
        second.Read(line[cells[1]]);
        bool isPair = first.Count == second.Count && (FitsAsHex(first) || FitsAsBits(first));

        // Only bytes or a blank can part one frame: elsewhere, a short mask must not pass for the frame's end.
        bool mayBeOne = first.Count <= 2 || Cells.DetectSeparator(line) == Cells.Blanks;
        return !isPair && mayBeOne && (FitsAsHex(whole) || FitsAsBits(whole)) ? whole : first;
    }

    private string? ParseDigits(DigitField digits, bool asHex, ReceivedFrame frame)
    {
        bool masked = digits == first;
        if (masked && first.Count != second.Count)
        {
            return MaskMismatch();
        }

        frame.Describe(masked ? FrameKind.Masked : FrameKind.Hard, asHex ? shape.BitsIn(digits.Count / 2) : digits.Count);
        Copy(digits, asHex, frame.ByteBuffer);
        if (masked)
        {
            Copy(second, asHex, frame.MaskBuffer);
        }

        return Accept(asHex ? InputFormat.Hex : InputFormat.Bits);
    }

    private void Copy(DigitField field, bool asHex, byte[] bytes)
    {
        if (asHex)
        {
            field.CopyHexTo(bytes);
        }
        else
        {
            field.CopyBitsTo(bytes, syntax.LowBitFirst);
        }
    }

    // Soft values that are all 0 or 1 would all mean bit 0, which nobody intends. All ones is a fair frame either way.
    private string? ParseZerosAndOnes(ReadOnlySpan<byte> line, ReceivedFrame frame)
    {
        ReadOnlySpan<byte> bits = spelledBits.AsSpan(0, numbers.Count);
        if (habit == InputFormat.Soft)
        {
            return ParseSoft(line, frame);
        }

        if (habit != InputFormat.Bits && !syntax.HardOnly && !bits.Contains((byte)0))
        {
            return RowOfOnes;
        }

        frame.Describe(FrameKind.Hard, bits.Length);
        BitOrder.Pack(bits, frame.ByteBuffer, syntax.LowBitFirst);
        Form = InputFormat.Bits;
        return bits.Contains((byte)1) ? Accept(InputFormat.Bits) : null;
    }

    private string? ParseSoft(ReadOnlySpan<byte> line, ReceivedFrame frame)
    {
        frame.Describe(FrameKind.Soft, numbers.Count);
        return numbers.WhyAmbiguous(line, cells) ?? scaler.Scale(numbers.Values, frame) ?? Accept(InputFormat.Soft);
    }

    private string Diagnose(ReadOnlySpan<byte> line, DigitField digits)
    {
        if (line.ContainsAnyInRange((byte)0, (byte)8) || !Utf8.IsValid(line))
        {
            return "this is not text; for raw binary, name its form with --input-format";
        }

        if (cells.Count == 1 && numbers.AreAllNumbers && line.ContainsAny("-."u8) && Allows(InputFormat.Soft))
        {
            return shape.WrongBits(1, "soft value") + "; put each frame's values on one line";
        }

        bool isBytes = digits.IsHex && Allows(InputFormat.Hex);
        bool isBits = digits.IsBits && Allows(InputFormat.Bits) && (!isBytes || digits.Count > (shape.MaxBits / 2) || habit == InputFormat.Bits);
        if (syntax.Format == InputFormat.Soft || (cells.Count > 2 && (numbers.AreMostlyNumbers || cells.Count >= shape.MinBits) && !isBytes && !isBits && !AreBytesWithSlip(line)))
        {
            return !Allows(InputFormat.Soft) ? $"{InputException.Quote(line)} is not {Expected()}"
                : numbers.AreAllNumbers ? shape.WrongBits(numbers.Count, "soft value") + CountHint(numbers.Count)
                : numbers.WhyNotNumbers(line, cells);
        }

        if (digits == first && (FitsAsHex(first) || FitsAsBits(first)))
        {
            return second.WhyNotHex(line[cells[1]]) is string why && !second.IsBits ? $"in the mask, {why}" : MaskMismatch();
        }

        ReadOnlySpan<byte> text = digits == first || cells.Count == 1 ? line[cells[0]] : line;
        return isBits ? shape.WrongBits(digits.Count, "bit")
            : !Allows(InputFormat.Hex) || Headings.IsHeading(line) ? $"{InputException.Quote(line)} is not {Expected()}"
            : digits.WhyNotHex(text) ?? shape.WrongBytes(digits.Count / 2);
    }

    private bool AreBytesWithSlip(ReadOnlySpan<byte> line) =>
        !numbers.AreAllNumbers && !line.ContainsAny("-."u8) && cells.TrueForAll(cell => cell.End.Value - cell.Start.Value == 2);

    private string MaskMismatch() => $"the mask has {Counted.Of(second.Count, "digit")}, but the frame has {first.Count}; both need the same length and form";

    private string CountHint(int count) =>
        shape.BitsIn(count) > 0 && numbers.Values.ToArray().All(value => value is >= 0 and <= 255 && double.IsInteger(value)) ? "; if these are bytes, give --input-format decimal"
        : shape.Varies ? ""
        : count == shape.MaxBits + 1 ? "; is one column a row number? --column 2- leaves out the first"
        : count > 1.5 * shape.MaxBits && count <= 2 * shape.MaxBits ? "; decimal commas need semicolons, tabs or spaces between the values"
        : "";

    private string Expected() => syntax.Format switch
    {
        InputFormat.Hex => "hex",
        InputFormat.Bits => "a string of 0 and 1",
        _ => syntax.HardOnly ? "hex or bits; to encode the bytes themselves, give --input-format packed" : "a frame: expected HEX, HEX,MASK, bits or soft values",
    };
}
