using Srgrand.Core.Link;

namespace Srgrand.Device.Client;

/// <summary>The tagged fields of a reply. One that is absent is zero, and one that is unknown does no harm.</summary>
internal sealed class ReplyFields
{
    private readonly Dictionary<int, ulong> numbers = [];
    private readonly Dictionary<int, byte[]> strings = [];

    /// <exception cref="IOException">The reply is malformed.</exception>
    public ReplyFields(byte[] body)
    {
        BodyReader reader = default;
        reader.Start(body, 0, body.Length);
        while (reader.NextField())
        {
            numbers[reader.Tag] = reader.Value;
            if (reader.Tag >= Packet.FirstBytesTag)
            {
                strings[reader.Tag] = body[(reader.Position - (int)reader.Value)..reader.Position];
            }
        }

        if (reader.Failed)
        {
            throw Malformed();
        }
    }

    public ulong this[Enum tag] => numbers.GetValueOrDefault(Convert.ToInt32(tag, null));

    public static IOException Malformed() => new("the device sent a reply that breaks the link protocol; flash it with this version's firmware");

    public int Size(Enum tag) => (int)Math.Min(this[tag], int.MaxValue);

    /// <summary>Text, with anything but printable ASCII replaced.</summary>
    public string Text(Enum tag) => string.Concat(strings.GetValueOrDefault(Convert.ToInt32(tag, null), []).Select(next => next is >= 32 and < 127 ? (char)next : '?'));
}
