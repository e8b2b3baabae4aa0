using System.Buffers.Binary;
using System.Text;

namespace Srgrand.Packer;

/// <summary>Writes a System V archive of one object, with the symbol index that ranlib would add.</summary>
internal static class ArchiveWriter
{
    private const int HeaderSize = 60;

    private static ReadOnlySpan<byte> Magic => "!<arch>\n"u8;

    public static byte[] Write(string name, byte[] content, string[] symbols)
    {
        byte[] names = Encoding.ASCII.GetBytes(string.Concat(symbols.Select(symbol => symbol + '\0')));
        byte[] index = [.. new byte[4 + (4 * symbols.Length)], .. names, .. new byte[names.Length & 1]];
        BinaryPrimitives.WriteInt32BigEndian(index, symbols.Length);
        for (int symbol = 1; symbol <= symbols.Length; symbol++)
        {
            BinaryPrimitives.WriteInt32BigEndian(index.AsSpan(4 * symbol), Magic.Length + HeaderSize + index.Length);
        }

        return [.. Magic, .. Member("/", index), .. Member(name + "/", content)];
    }

    // No date or owner, so that the same source gives the same archive.
    private static byte[] Member(string name, byte[] content) =>
        [.. Encoding.ASCII.GetBytes($"{name,-16}{0,-12}{0,-6}{0,-6}{644,-8}{content.Length,-10}`\n"), .. content, .. "\n"u8[..(content.Length & 1)]];
}
