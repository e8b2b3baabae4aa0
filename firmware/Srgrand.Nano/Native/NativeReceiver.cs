using Srgrand.Core.Link;
using Srgrand.Interop;

namespace Srgrand;

/// <summary>The receiver as the runtime's own machine code.</summary>
internal sealed class NativeReceiver : ReceiverEngine
{
    private readonly byte[] block;

    private NativeReceiver(RadioProtocol protocol, FrameReceiverOptions options)
    {
        ulong[] fields = new ulong[(int)ReceiverFields.Last + 1];
        for (ReceiverField field = ReceiverFields.First; field <= ReceiverFields.Last; field++)
        {
            fields[(int)field] = ReceiverFields.Get(ref protocol.View, ref options.View, field);
        }

        // The size depends on the table, which the C library can read only from a block.
        ulong[] table = protocol.Code is null ? [] : protocol.Code.View.Table;
        block = new byte[NativeCore.StartReceiver(BlockCode.NewTableBlock(table), table, fields)];
        NativeCore.StartReceiver(block, table, fields);
    }

    /// <summary>Null if the runtime lacks this release's core, or room for the whole receiver in one piece.</summary>
    public static ReceiverEngine? TryStart(RadioProtocol protocol, FrameReceiverOptions options)
    {
        try
        {
            return NativeCore.Version() == NativeCore.Release ? new NativeReceiver(protocol, options) : null;
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    public override int Push(byte[] symbols, int start, int end, bool areBits) =>
        NativeCore.Push(block, symbols, start, end, areBits);

    public override void Flush() => NativeCore.Flush(block);

    public override int Take(byte[] frame, ulong[] figures) => NativeCore.Take(block, frame, figures);
}
