using System.Buffers.Binary;
using Srgrand.Core.Link;

namespace Srgrand.Device.Client;

/// <summary>Puts a request's body together.</summary>
internal sealed class BodyWriter
{
    private readonly List<byte> bytes = [];

    public BodyWriter Number(ulong value)
    {
        byte[] digits = new byte[10];
        return Raw(digits.AsSpan(0, Packet.WriteNumber(digits, 0, value)));
    }

    public BodyWriter Number(int value) => Number((ulong)value);

    public BodyWriter UInt32(uint value)
    {
        Span<byte> word = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32LittleEndian(word, value);
        return Raw(word);
    }

    public BodyWriter UInt64(ulong value) => UInt32((uint)value).UInt32((uint)(value >> 32));

    public BodyWriter Raw(ReadOnlySpan<byte> more)
    {
        bytes.AddRange(more);
        return this;
    }

    /// <summary>A field, unless it is zero: an older device then need not know its tag.</summary>
    public BodyWriter Field(Enum tag, ulong value) => value == 0 ? this : Tag(tag).Number(value);

    public BodyWriter Field(Enum tag, int value) => Field(tag, (ulong)value);

    public BodyWriter Field(Enum tag, ReadOnlySpan<byte> value) => value.IsEmpty ? this : Tag(tag).Number(value.Length).Raw(value);

    public byte[] ToArray() => [.. bytes];

    private BodyWriter Tag(Enum tag) => Number(Convert.ToInt32(tag, null));
}
