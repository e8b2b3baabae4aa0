using Srgrand.Core.Link;

namespace Srgrand.Native;

/// <summary>The start of a link's memory. Its buffers, then its code and decoder, follow.</summary>
internal unsafe struct LinkHandle
{
    public nuint Seal;
    public LinkServer Server;
    public fixed byte Name[LinkConfig.NameBytes];
}
