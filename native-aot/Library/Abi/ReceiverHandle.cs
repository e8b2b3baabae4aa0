using Srgrand.Core.Receiving;

namespace Srgrand.Native;

/// <summary>The start of a receiver's memory. Its buffers follow.</summary>
internal unsafe struct ReceiverHandle
{
    public nuint Seal;
    public SymbolReceiver Core;
}
