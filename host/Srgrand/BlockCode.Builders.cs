using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Families;

namespace Srgrand;

// The ways to make a code from its parameters, with no spec.
public sealed partial class BlockCode
{
    /// <summary>Makes the code of a CRC whose messages are any whole number of bytes, in frames of up to 4096 bits.</summary>
    /// <param name="crc">The CRC, such as <see cref="Crc.Modbus"/>.</param>
    public static BlockCode FromCrc(Crc crc)
    {
        ArgumentNullException.ThrowIfNull(crc);
        return Parse(CrcCodes.SpecOf(crc));
    }

    /// <summary>Makes the code of a CRC on frames of one length.</summary>
    /// <param name="crc">The CRC.</param>
    /// <param name="length">The bits in a frame, with the CRC.</param>
    public static BlockCode FromCrc(Crc crc, int length)
    {
        ArgumentNullException.ThrowIfNull(crc);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(length, crc.Width);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, CodeTable.MaxLength);
        return Parse($"{CrcCodes.SpecOf(crc)},n={length}");
    }

    /// <summary>Makes a BCH, Hamming, Golay or other polynomial code: message first, highest power first.</summary>
    /// <param name="length">The bits in a frame, with the parity bit of an extended code.</param>
    /// <param name="degree">The degree of the generator.</param>
    /// <param name="generator">Its coefficients, with x⁰ in the lowest bit. The leading term may be left out.</param>
    /// <param name="extended">Whether the frame ends in a bit that makes its parity even.</param>
    public static BlockCode FromPolynomial(int length, int degree, ulong generator, bool extended = false)
    {
        int parityBits = extended ? 1 : 0;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(degree);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(degree, CodeTable.MaxChecks - parityBits);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(length, degree + parityBits);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, CodeTable.MaxLength);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(generator, Bits.LowOnes(degree + 1));
        return new("polynomial", CyclicCodes.Table(length, degree, generator & Bits.LowOnes(degree), extended));
    }

    /// <summary>Makes the code whose codewords are the frames with columns that sum to an offset.</summary>
    /// <param name="columns">H, one word for each position and one bit for each check. Dependent checks are fine.</param>
    /// <param name="offset">The sum of the columns of a codeword's set bits.</param>
    /// <param name="symbolBits">The bits in a symbol, from 1 to 8.</param>
    public static BlockCode FromParityChecks(ReadOnlySpan<ulong> columns, ulong offset = 0, int symbolBits = 1) =>
        new("custom", ParityChecks.ToTable(columns, offset, symbolBits));

    /// <summary>Makes a code with no checks, for a codebook that only a <see cref="Decoder.Filter"/> defines.</summary>
    /// <param name="length">The bits in a frame.</param>
    /// <param name="symbolBits">The bits in a symbol, from 1 to 8.</param>
    public static BlockCode Unchecked(int length, int symbolBits = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, CodeTable.MaxLength);
        return FromParityChecks(new ulong[length], 0, symbolBits);
    }

    /// <summary>Makes a code from a copy of an exported <see cref="Table"/>.</summary>
    /// <param name="table">The table.</param>
    /// <exception cref="FormatException">The table is damaged, or from a later release.</exception>
    public static BlockCode FromTable(ReadOnlySpan<ulong> table) => new("table", table.ToArray()) { MayBeRandom = true };
}
