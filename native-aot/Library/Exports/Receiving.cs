using System.Runtime;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Receiving;

namespace Srgrand.Native;

/// <summary>From a stream of symbols to frames.</summary>
internal static unsafe class Receiving
{
    [RuntimeExport("srgrand_protocol_preset")]
    public static int FillPreset(Protocol* protocol, int preset)
    {
        int error = Arguments.Check(protocol);
        if (error != 0 || preset is < (int)Preset.Ax25 or > (int)Preset.Ieee802154)
        {
            return error != 0 ? error : Error.Options;
        }

        *protocol = default;
        Presets.Fill(ref *protocol, (Preset)preset);
        return 0;
    }

    [RuntimeExport("srgrand_protocol_ble")]
    public static int FillBle(Protocol* protocol, nuint channel, uint accessAddress, uint crcInit)
    {
        int error = Arguments.Check(protocol);
        if (error != 0 || channel >= Presets.BleChannels || crcInit >> 24 != 0)
        {
            return error != 0 ? error : Error.Options;
        }

        *protocol = default;
        Presets.SetBle(ref *protocol, (int)channel, accessAddress, crcInit);
        return 0;
    }

    [RuntimeExport("srgrand_receiver_size")]
    public static int Size(Protocol* protocol, ulong* code, nuint words)
    {
        ReceiverHandle trial;
        int error = Describe(&trial, protocol, code, words);
        return error != 0 ? error : Start(&trial, measuring: true);
    }

    [RuntimeExport("srgrand_receiver_init")]
    public static int Init(
        ReceiverHandle* receiver, nuint size, Protocol* protocol, ulong* code, nuint words, ReceiverSettings* options)
    {
        int error = Arguments.IsMisaligned(options) ? Error.Alignment : Arguments.Check(receiver);
        int needed = error != 0 ? error
            : options != null && !options->IsValid ? Error.Options
            : Size(protocol, code, words);
        if (needed < 0 || Arguments.Clamp(size) < needed)
        {
            return needed < 0 ? needed : Error.Space;
        }

        Describe(receiver, protocol, code, words);
        if (options != null)
        {
            SymbolReceiver.SettingsOf(ref receiver->Core) = *options;
        }

        Start(receiver, measuring: false);
        receiver->Seal = Seals.Of(receiver, HandleKind.Receiver);
        return 0;
    }

    [RuntimeExport("srgrand_receiver_push_soft8")]
    public static int PushSoft(ReceiverHandle* receiver, sbyte* soft, nuint count) =>
        Seals.Check(receiver, HandleKind.Receiver, soft == null) is < 0 and var error
            ? error
            : receiver->Core.PushSoft((byte*)soft, 0, Arguments.Clamp(count));

    [RuntimeExport("srgrand_receiver_push_bits")]
    public static int PushBits(ReceiverHandle* receiver, byte* bits, nuint start, nuint count)
    {
        int first = (int)(start & 7);
        return Seals.Check(receiver, HandleKind.Receiver, bits == null) is < 0 and var error
            ? error
            : receiver->Core.PushBits(bits + (start >> 3), first, first + Arguments.Clamp(count)) - first;
    }

    [RuntimeExport("srgrand_receiver_flush")]
    public static int Flush(ReceiverHandle* receiver)
    {
        int error = Seals.Check(receiver, HandleKind.Receiver, lacksBuffer: false);
        if (error == 0)
        {
            receiver->Core.Flush();
        }

        return error;
    }

    [RuntimeExport("srgrand_receiver_take")]
    public static int Take(ReceiverHandle* receiver, byte* frame, nuint capacity, Delivery* delivery)
    {
        int error = Arguments.IsMisaligned(delivery)
            ? Error.Alignment
            : Seals.Check(receiver, HandleKind.Receiver, frame == null);
        if (error != 0 || !receiver->Core.Peek())
        {
            return error;
        }

        int bits = SymbolReceiver.DeliveryOf(ref receiver->Core).Bits;
        if (Arguments.Clamp(capacity) < Bits.BytesFor(bits))
        {
            return Error.Space;
        }

        receiver->Core.Take();
        Bits.Copy(receiver->Core.Frame, frame, bits);
        if (delivery != null)
        {
            *delivery = SymbolReceiver.DeliveryOf(ref receiver->Core);
        }

        return Bits.BytesFor(bits);
    }

    // Clears a handle and gives it its protocol and code. Returns zero, or what is wrong with them.
    private static int Describe(ReceiverHandle* receiver, Protocol* protocol, ulong* code, nuint words)
    {
        int error = Arguments.IsMisaligned(code) ? Error.Alignment : Arguments.Check(protocol);
        if (error != 0)
        {
            return error;
        }

        *receiver = default;
        SymbolReceiver.ProtocolOf(ref receiver->Core) = *protocol;
        return code != null && !receiver->Core.UseCode(code, Arguments.Clamp(words)) ? Error.Code
            : receiver->Core.Judge() != ProtocolFault.None ? Error.Options
            : 0;
    }

    // Returns the bytes that the receiver takes.
    private static int Start(ReceiverHandle* receiver, bool measuring)
    {
        Arena arena = default;
        arena.Start = (byte*)receiver;
        arena.BytesUsed = (sizeof(ReceiverHandle) + 7) & ~7;
        arena.Measuring = measuring;
        receiver->Core.Start(ref arena);
        return arena.BytesUsed;
    }
}
