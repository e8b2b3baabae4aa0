using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Srgrand.Cli.Frames.Binary;

/// <summary>The header of an array that <c>numpy.save</c> wrote. A single row or column counts as one row.</summary>
internal sealed partial record NpyArray(char Kind, int Size, bool IsBigEndian, bool IsByColumn, long Rows, long Columns)
{
    /// <summary>Null unless a header of plain numbers in one or two dimensions comes next.</summary>
    public static NpyArray? Read(ByteSource source)
    {
        if (source.Take(8) is not [.., >= 1 and <= 3, _] start || Signatures.FormatOf(start) != InputFormat.Npy
            || source.Take(start[6] == 1 ? 2 : 4) is not byte[] size
            || ByteSource.Number(size, isBigEndian: false) is not (< 1 << 16 and uint length)
            || source.Take((int)length) is not byte[] text
            || Fields().Match(Encoding.UTF8.GetString(text)) is not { Success: true } header)
        {
            return null;
        }

        long[] shape = [.. header.Groups["side"].Captures.Select(side => long.Parse(side.Value, CultureInfo.InvariantCulture))];
        (long rows, long columns) = shape is [_, not 1] ? (shape[0], shape[1]) : (1, shape[0]);
        string type = header.Groups["type"].Value;
        return new(type[1], type[2] - '0', type[0] == '>', rows > 1 && header.Groups["order"].Value == "True", rows, columns);
    }

    public double ValueOf(ReadOnlySpan<byte> bytes)
    {
        ulong bits = ByteSource.LongNumber(bytes[..Size], IsBigEndian);
        return (Kind, Size) switch
        {
            ('f', 2) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            ('f', 4) => BitConverter.UInt32BitsToSingle((uint)bits),
            ('f', _) => BitConverter.UInt64BitsToDouble(bits),
            ('i', _) => (long)bits << (64 - (8 * Size)) >> (64 - (8 * Size)),
            _ => (double)bits,
        };
    }

    [GeneratedRegex(@"^\{\s*'descr':\s*'(?<type>[<>|=](?:f[248]|[iu][1248]|b1))',\s*'fortran_order':\s*(?<order>True|False),"
        + @"\s*'shape':\s*\((?:\s*(?<side>[0-9]{1,12})L?\s*(?:,|(?=\)))){1,2}\s*\)")]
    private static partial Regex Fields();
}
