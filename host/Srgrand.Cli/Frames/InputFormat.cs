namespace Srgrand.Cli.Frames;

internal enum InputFormat
{
    /// <summary>Text, each line told by its looks and its length.</summary>
    Auto,
    Hex,
    Bits,
    Soft,

    /// <summary>Text, a number from 0 to 255 for each byte.</summary>
    Decimal,

    /// <summary>Raw, eight bits a byte. Each frame starts a new byte.</summary>
    Packed,

    /// <summary>Raw, one bit a byte.</summary>
    Unpacked,
    Int8,
    Int16,
    Float32,

    /// <summary>This and the rest are known by their first bytes.</summary>
    Npy,
    Pcap,
    Beast,
}
