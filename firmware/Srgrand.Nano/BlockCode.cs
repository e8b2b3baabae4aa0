using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Interop;

namespace Srgrand;

/// <summary>A block code of up to 4096 bits with up to 64 checks. Position i of a frame is bit 7 − i mod 8 of byte i / 8.</summary>
public sealed class BlockCode
{
    internal Code View;

    /// <summary>A table does not say where it came from, so only the other two builders clear this.</summary>
    internal bool MayBeRandom = true;

    private BlockCode(ulong[] table)
    {
        if (!View.Open(table, table.Length))
        {
            throw BadArgument.Because(nameof(table), "is damaged, or from a later release; export it again");
        }
    }

    /// <summary>n, in bits. Where the length varies, this is the longest.</summary>
    public int Length => View.FullLength;

    /// <summary>k, in bits. Where the length varies, this is the longest.</summary>
    public int MessageLength => View.FullLength - View.Checks;

    /// <summary>The bytes that hold <see cref="Length"/> bits.</summary>
    public int FrameBytes => Bits.BytesFor(Length);

    /// <summary>The bytes that hold <see cref="MessageLength"/> bits.</summary>
    public int MessageBytes => Bits.BytesFor(MessageLength);

    /// <summary>Any code, from the table that <c>srgrand code export</c> writes. The table is not copied, and must not change.</summary>
    /// <exception cref="ArgumentException">The table is damaged, or from a later release.</exception>
    public static BlockCode FromTable(ulong[] table) => new(table ?? throw BadArgument.Null(nameof(table)));

    /// <summary>A CRC that ends the frame, from its parameters in the RevEng catalogue. The length is in bits and includes the CRC.</summary>
    /// <exception cref="ArgumentException">There is no such code.</exception>
    public static BlockCode FromCrc(int length, int width, ulong poly, ulong init, ulong xorOut, CrcOptions options)
    {
        Crc.CheckParameters(width, poly, init, xorOut, options);
        if (poly == 0)
        {
            throw BadArgument.Because(nameof(poly), "must not be 0");
        }

        ulong[] table = TableFor(length, width, (options & CrcOptions.VaryingLength) != 0 ? CodeTable.Varying : 0);
        CrcCode.Build(table, table.Length, length, width, poly, init, xorOut, (int)options);
        return new BlockCode(table) { MayBeRandom = false };
    }

    /// <summary>
    /// A BCH, Hamming or Golay code, whose generator is x^degree plus the low terms. An extended code ends in an overall
    /// parity bit, which the length includes.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such code.</exception>
    public static BlockCode FromPolynomial(int length, int degree, ulong lowTerms, bool extended)
    {
        int parity = extended ? 1 : 0;
        if (degree < 1 || degree > CodeTable.MaxChecks - parity)
        {
            throw BadArgument.OutOfRange(nameof(degree), degree, 1, CodeTable.MaxChecks - parity);
        }

        if (lowTerms >> (degree - 1) > 1)
        {
            throw BadArgument.Because(nameof(lowTerms), "must be below 2^degree; leave out the leading term");
        }

        ulong[] table = TableFor(length, degree + parity, 0);
        PolynomialCode.Build(table, table.Length, length, degree, lowTerms, extended);
        return new BlockCode(table) { MayBeRandom = false };
    }

    /// <summary>The random linear code that the tool calls <c>rlc:n,k,seed=S</c>.</summary>
    /// <exception cref="ArgumentException">There is no such code.</exception>
    public static BlockCode FromSeed(int length, int messageLength, ulong seed)
    {
        if (length is < 2 or > CodeTable.MaxLength)
        {
            throw BadArgument.OutOfRange(nameof(length), length, 2, CodeTable.MaxLength);
        }

        int shortest = length > CodeTable.MaxChecks ? length - CodeTable.MaxChecks : 1;
        if (messageLength < shortest || messageLength >= length)
        {
            throw BadArgument.OutOfRange(nameof(messageLength), messageLength, shortest, length - 1);
        }

        int checks = length - messageLength;
        ulong[] table = TableFor(length, checks, 0);
        RandomCode.Build(table, table.Length, length, checks, seed, new uint[ChaCha20.StateSize]);
        return new BlockCode(table);
    }

    /// <summary>
    /// The fewest flips that turn one codeword into another in the longest frame, for <see cref="DecoderOptions.Distance"/>.
    /// A distance of d takes about n^(d − 1) / (d − 1)! steps to prove, and the interpreter is slow, so for a known code
    /// take the number from <c>srgrand code info</c> instead.
    /// </summary>
    /// <param name="maxSteps">If these run out, the result is a lower bound, which is safe but corrects less. 0 means 2²⁴.</param>
    /// <exception cref="InvalidOperationException">The code is one of symbols.</exception>
    public int FindDistance(ulong maxSteps)
    {
        if (View.SymbolBits != 1)
        {
            throw new InvalidOperationException(
                "The code is one of symbols. A Reed-Solomon code's distance is its check symbols plus one.");
        }

        return NativeCore.Version() == NativeCore.Release
            ? NativeCore.CodeDistance(NewTableBlock(View.Table), View.Table, maxSteps)
            : MinimumWeight.Find(ref View, maxSteps, new ushort[MinimumWeight.ScratchSize]);
    }

    /// <summary>Room for the native core to hold a copy of a table, with its length and at its alignment.</summary>
    internal static byte[] NewTableBlock(ulong[] table) => new byte[sizeof(ulong) * (table.Length + 2)];

    private static ulong[] TableFor(int length, int checks, int flags)
    {
        if (length <= checks || length > CodeTable.MaxLength)
        {
            throw BadArgument.OutOfRange(nameof(length), length, checks + 1, CodeTable.MaxLength);
        }

        return CodeTable.IsValidShape(length, checks, 1, flags)
            ? new ulong[CodeTable.Size(length, checks, flags)]
            : throw BadArgument.Because(nameof(length), "must leave whole bytes for the message, since it varies");
    }
}
