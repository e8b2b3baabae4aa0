using Srgrand.Core.Link;

namespace Srgrand.Device;

/// <summary>A device's limits and what it does at power-up. The firmware build makes these from a board profile.</summary>
sealed partial class DeviceSettings
{
    /// <summary>What the device calls itself: up to 32 ASCII characters.</summary>
    public string Name { get; set; } = "srgrand";

    /// <summary>The bytes that the port can hold while a frame is being decoded. A host never has more under way.</summary>
    public int ReceiveBuffer { get; set; } = 256;

    /// <summary>The longest body of a request, from 64 to 8204 bytes.</summary>
    public int MaxRequest { get; set; } = 272;

    /// <summary>The most heap, in bytes, that a code and its decoder may take, if there is so much.</summary>
    public int Memory { get; set; } = 16384;

    /// <summary>The largest query budget that a host may set, which bounds the time for a frame.</summary>
    public ulong QueryLimit { get; set; } = 1 << 20;

    /// <summary>Link requests, as they go on the wire, that set the code, the options and the mode. With none, the device waits for a host.</summary>
    public byte[] PowerUp { get; set; } = [];

    /// <summary>The name is that of the argument that these are.</summary>
    internal void Check(string name)
    {
        BadArgument.CheckProperty(name, nameof(ReceiveBuffer), ReceiveBuffer, 1, int.MaxValue);
        BadArgument.CheckProperty(name, nameof(MaxRequest), MaxRequest, LinkServer.SmallestRequest, LinkServer.LargestRequest);
        BadArgument.CheckProperty(name, nameof(Memory), Memory, 1, 1 << 30);
        if (QueryLimit == 0)
        {
            throw BadArgument.Property(name, nameof(QueryLimit), "must be at least 1");
        }

        if (Name is null || PowerUp is null)
        {
            throw BadArgument.Property(name, Name is null ? nameof(Name) : nameof(PowerUp), "is null");
        }
    }

    internal byte[] NameBytes()
    {
        byte[] bytes = new byte[Name.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)Name[i];
        }

        return bytes;
    }
}
