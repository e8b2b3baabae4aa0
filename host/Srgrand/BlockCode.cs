using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Distances;
using Srgrand.Specs;

namespace Srgrand;

/// <summary>
/// A block code of up to 4096 bits with up to 64 checks. It is immutable, and any number of threads may share it.
/// Position i of a frame or message is bit 7 − i mod 8 of byte i / 8. Padding is ignored on input and zero on output.
/// </summary>
public sealed partial class BlockCode
{
    private readonly Code _code;
    private readonly Lazy<GuaranteedFlips> _guaranteedFlips;

    internal BlockCode(string spec, ulong[] table)
    {
        if (!_code.Open(table, table.Length))
        {
            throw new FormatException(table.Length > 0 && table[0] >> 32 == CodeTable.Signature >> 32 && table[0] != CodeTable.Signature
                ? $"the code table is of version {(uint)table[0]}, and this release reads version {CodeTable.Signature & 0xFF}"
                : "the code table is damaged or cut short; export it again");
        }

        Spec = spec;
        _guaranteedFlips = new(() => GuaranteedFlips.Of(this));
    }

    /// <summary>The text that the code was made from, such as <c>bch:127,106</c>.</summary>
    public string Spec { get; }

    /// <summary>n, in bits. Where the length varies, this is the longest.</summary>
    public int Length => _code.FullLength;

    /// <summary>k, in bits. Where the length varies, this is the longest.</summary>
    public int MessageLength => Length - CheckBits;

    /// <summary>n − k.</summary>
    public int CheckBits => _code.Checks;

    /// <summary>The bits in a symbol: 1, except for codes such as Reed-Solomon.</summary>
    public int SymbolBits => _code.SymbolBits;

    /// <summary>The bytes that hold <see cref="Length"/> bits.</summary>
    public int FrameBytes => Bits.BytesFor(Length);

    /// <summary>The bytes that hold <see cref="MessageLength"/> bits.</summary>
    public int MessageBytes => Bits.BytesFor(MessageLength);

    /// <summary>Whether the code is a CRC, whose default budget is lowered to bound false repairs.</summary>
    public bool IsCrc => (_code.Flags & CodeTable.IsCrc) != 0;

    /// <summary>
    /// The CRC that the spec named, for a <see cref="CrcRepairer"/>. It is null for any other code, for one that was
    /// read from a table, and for an even polynomial.
    /// </summary>
    public Crc? Crc { get; internal init; }

    /// <summary>Whether messages may be any whole number of bytes, from one to <see cref="MessageBytes"/>.</summary>
    public bool HasVaryingLength => (_code.Flags & CodeTable.Varying) != 0;

    /// <summary>2²⁴, or for a CRC the most queries that accept at most one frame of pure noise in a thousand. A CRC of under 10 bits accepts more with no repair at all, and gets 1.</summary>
    public ulong DefaultMaxQueries
    {
        get
        {
            Code code = _code;
            return QueryBudget.Default(ref code);
        }
    }

    /// <summary>The code as the versioned table that <see cref="FromTable"/>, the C library and the firmware take.</summary>
    public ReadOnlySpan<ulong> Table => _code.Table.AsSpan(0, CodeTable.Size(Length, CheckBits, _code.Flags));

    /// <summary>H, one word for each position.</summary>
    internal ReadOnlySpan<ulong> Columns => _code.Table.AsSpan(CodeTable.ColumnsAt, Length);

    internal Code View => _code;

    /// <summary>The minimum distance in symbols, where the family fixes it.</summary>
    internal int? KnownDistance { get; init; }

    /// <summary>A lower bound on the distance that the family gives, or zero.</summary>
    internal int DesignedDistance { get; init; }

    internal GuaranteedFlips GuaranteedFlips => _guaranteedFlips.Value;

    internal GuaranteeDefault GuaranteeDefault { get; init; }

    /// <summary>What in the spec may not mean what its author meant.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>True for an <c>rlc</c>, and for a stored table, which does not say where it came from.</summary>
    internal bool MayBeRandom { get; init; }

    /// <summary>Where a protocol has just two lengths, the bits in the shorter message. A line of any other length was cut off.</summary>
    internal int? OnlyShortMessageLength { get; init; }

    /// <summary>Whether only the table limits the length, so that a repairer can take longer frames.</summary>
    internal bool HasLongerFrames => Crc is not null && HasVaryingLength && Length > CodeTable.MaxLength - 8;

    /// <summary>For a CRC of more than one byte, the spec with its bytes in the other order.</summary>
    internal string? OtherByteOrderSpec { get; init; }

    /// <summary>Makes a code from a spec such as <c>bch:127,106</c>, <c>crc:CRC-16/KERMIT</c> or <c>modes</c>.</summary>
    /// <param name="spec">The spec. One that starts with <c>file:</c> reads that file.</param>
    /// <exception cref="FormatException">There is no such code. The message gives the nearest valid choices.</exception>
    public static BlockCode Parse(string spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return CodeCatalogue.Create(spec);
    }

    /// <summary>
    /// Works out the flips, or wrong symbols, that the code always corrects, which is the limit that
    /// <see cref="DecoderOptions.GuaranteedOnly"/> sets. The first call may take about a second. Where a proof would take
    /// longer, the result is the most that could be proved.
    /// </summary>
    /// <param name="length">The bits in a frame. A CRC corrects more in a shorter one.</param>
    public int GetGuaranteedFlips(int length)
    {
        Code code = _code;
        return code.SetLength(length) ? GuaranteedFlips.At(length) : throw WrongSize(length, "bits", CheckBits + 8, Length, nameof(length), ", in steps of 8");
    }

    /// <summary>Encodes a message, and returns the number of bytes written.</summary>
    /// <param name="message">Exactly <see cref="MessageBytes"/> bytes, or up to that many where the length varies.</param>
    /// <param name="codeword">Room for the codeword.</param>
    public int Encode(ReadOnlySpan<byte> message, Span<byte> codeword)
    {
        Code code = _code;
        SelectMessage(ref code, message.Length, nameof(message));
        byte[] frame = Scratch.Output;
        Encoder.Encode(ref code, Scratch.CopyOf(message), frame);
        return CopyOut(frame, code.FrameBytes, codeword, nameof(codeword));
    }

    /// <summary>Recovers the message of a codeword, and returns the number of bytes written.</summary>
    /// <param name="codeword">Exactly <see cref="FrameBytes"/> bytes, or up to that many where the length varies.</param>
    /// <param name="message">Room for the message.</param>
    public int ExtractMessage(ReadOnlySpan<byte> codeword, Span<byte> message)
    {
        Code code = _code;
        SelectFrame(ref code, codeword.Length, nameof(codeword));
        byte[] output = Scratch.Output;
        Encoder.ExtractMessage(ref code, Scratch.CopyOf(codeword), output);
        return CopyOut(output, Bits.BytesFor(code.Length - code.Checks), message, nameof(message));
    }

    /// <summary>Whether a frame meets every check.</summary>
    /// <param name="frame">Exactly <see cref="FrameBytes"/> bytes, or up to that many where the length varies.</param>
    public bool IsCodeword(ReadOnlySpan<byte> frame)
    {
        Code code = _code;
        SelectFrame(ref code, frame.Length, nameof(frame));
        return code.Syndrome(Scratch.CopyOf(frame)) == 0;
    }

    /// <summary>Returns <see cref="Spec"/>.</summary>
    public override string ToString() => Spec;

    internal static int CopyOut(byte[] source, int count, Span<byte> target, string name)
    {
        if (target.Length < count)
        {
            throw new ArgumentException($"room for {target.Length} bytes, but {count} are needed", name);
        }

        source.AsSpan(0, count).CopyTo(target);
        return count;
    }

    internal ArgumentException WrongFrameSize(int byteCount, string name) =>
        WrongSize(byteCount, "bytes", Bits.BytesFor(CheckBits) + 1, FrameBytes, name);

    internal ArgumentException WrongMessageSize(int byteCount, string name) =>
        WrongSize(byteCount, "bytes", 1, MessageBytes, name);

    internal ArgumentException WrongSoftCount(int count, string name) =>
        WrongSize(count, "soft values", CheckBits + 8, Length, name, ", in steps of 8");

    private void SelectFrame(ref Code view, int byteCount, string name)
    {
        if (!view.SetLength(view.LengthOf(byteCount)))
        {
            throw WrongFrameSize(byteCount, name);
        }
    }

    private void SelectMessage(ref Code view, int byteCount, string name)
    {
        if (byteCount > MessageBytes || !view.SetLength(view.LengthOf(byteCount + FrameBytes - MessageBytes)))
        {
            throw WrongMessageSize(byteCount, name);
        }
    }

    private ArgumentException WrongSize(int given, string unit, int least, int most, string name, string steps = "") =>
        new($"{given} {unit}, but {Spec} needs {(HasVaryingLength ? $"{least} to {most}{steps}" : most)}", name);

    // The core works on arrays, and a code is shared between threads.
    private static class Scratch
    {
        [ThreadStatic]
        private static byte[]? s_input;

        [ThreadStatic]
        private static byte[]? s_output;

        public static byte[] Output => s_output ??= new byte[CodeTable.MaxLength / 8];

        public static byte[] CopyOf(ReadOnlySpan<byte> bytes)
        {
            s_input ??= new byte[CodeTable.MaxLength / 8];
            bytes.CopyTo(s_input);
            return s_input;
        }
    }
}
