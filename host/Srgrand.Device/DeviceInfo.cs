using Srgrand.Core.Link;
using Srgrand.Device.Client;

namespace Srgrand.Device;

/// <summary>What a device said of itself on connecting. Its limits come from its board profile.</summary>
public sealed class DeviceInfo
{
    internal DeviceInfo(ReplyFields identity)
    {
        Name = identity.Text(IdentityField.Name);
        QueryLimit = identity[IdentityField.QueryLimit];
        Memory = identity.Size(IdentityField.Memory);
        IsNative = identity[IdentityField.Core] == (ulong)CoreKind.Native;
    }

    /// <summary>What it calls itself.</summary>
    public string Name { get; }

    /// <summary>The largest <see cref="DecoderOptions.MaxQueries"/> that it accepts.</summary>
    public ulong QueryLimit { get; }

    /// <summary>The bytes that it has for a code and its decoder.</summary>
    public int Memory { get; }

    /// <summary>Whether it says that it decodes in machine code, and not in nanoFramework's interpreter.</summary>
    public bool IsNative { get; }
}
