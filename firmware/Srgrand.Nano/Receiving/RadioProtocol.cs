using Srgrand.Core.Receiving;

namespace Srgrand;

/// <summary>
/// A link, as data: how a frame is found among symbols, how its bits were coded, where it ends and how it is checked.
/// Change a preset, or fill in a new one. A <see cref="FrameReceiver"/> checks it, and takes a copy.
/// </summary>
public sealed class RadioProtocol
{
    internal Protocol View;

    /// <summary>How a frame's end is known.</summary>
    public RadioFraming Framing { get => (RadioFraming)View.Framing; set => View.Framing = (Framing)value; }

    /// <summary>How bits become symbols.</summary>
    public RadioOptions Options { get => (RadioOptions)View.Flags; set => View.Flags = (int)value; }

    /// <summary>The symbols just before a frame, the last one sent lowest. They are found in either polarity.</summary>
    public ulong Sync { get => View.Sync; set => View.Sync = value; }

    /// <summary>8 to 64. With 0, a frame begins with the stream and after each flush. HDLC has 0.</summary>
    public int SyncBits { get => View.SyncBits; set => View.SyncBits = value; }

    /// <summary>Symbols that usually come before the sync pattern or flag. They help, but are never required.</summary>
    public ulong Preamble { get => View.Preamble; set => View.Preamble = value; }

    /// <summary>Up to 64.</summary>
    public int PreambleBits { get => View.PreambleBits; set => View.PreambleBits = value; }

    /// <summary>A data bit is the XOR of the symbol t places back for each bit t set here: 0b11 for NRZI.</summary>
    public uint LineTaps { get => View.LineTaps; set => View.LineTaps = value; }

    /// <summary>The polynomial with its top term, such as 0x221 for PN9, or 0 for no whitening.</summary>
    public uint WhiteningPoly { get => View.WhiteningPoly; set => View.WhiteningPoly = value; }

    /// <summary>The first bits of the whitening sequence, the first lowest: 0x1FF for PN9.</summary>
    public uint WhiteningSeed { get => View.WhiteningSeed; set => View.WhiteningSeed = value; }

    /// <summary>For fixed framing: the bits in a frame, with its check.</summary>
    public int FrameBits { get => View.FrameBits; set => View.FrameBits = value; }

    /// <summary>For fixed framing: how many frames follow each sync pattern, from the default of 1 to 64.</summary>
    public int FramesPerSync { get => View.FramesPerSync; set => View.FramesPerSync = value; }

    /// <summary>For a length field and HDLC: the bytes of the shortest frame, with its header and check.</summary>
    public int MinBytes { get => View.MinBytes; set => View.MinBytes = value; }

    /// <summary>The bytes of the longest, up to 2,048. A receiver's memory grows with it.</summary>
    public int MaxBytes { get => View.MaxBytes; set => View.MaxBytes = value; }

    /// <summary>The bytes before the length field.</summary>
    public int LengthOffset { get => View.LengthOffset; set => View.LengthOffset = value; }

    /// <summary>The length field's bits, which are one run. A mask above 0xFF covers two bytes.</summary>
    public int LengthMask { get => View.LengthMask; set => View.LengthMask = value; }

    /// <summary>The frame's bytes, header and CRC included, less the length field's value.</summary>
    public int LengthAdd { get => View.LengthAdd; set => View.LengthAdd = value; }

    /// <summary>4 to 32 bits, or 0 where <see cref="Code"/> checks the frames.</summary>
    public int CrcWidth { get => View.CrcWidth; set => View.CrcWidth = value; }

    /// <summary>The generator without its top term, as in the RevEng catalogue.</summary>
    public uint CrcPoly { get => View.CrcPoly; set => View.CrcPoly = value; }

    /// <summary>The catalogue's <c>init</c>.</summary>
    public uint CrcInit { get => View.CrcInit; set => View.CrcInit = value; }

    /// <summary>The catalogue's <c>xorout</c>.</summary>
    public uint CrcXorOut { get => View.CrcXorOut; set => View.CrcXorOut = value; }

    /// <summary>The bytes at the start of a frame that the CRC does not cover.</summary>
    public int UncheckedBytes { get => View.UncheckedBytes; set => View.UncheckedBytes = value; }

    /// <summary>The bits of the first eight bytes, first byte highest, that valid frames all share.</summary>
    public ulong HeaderMask { get => View.HeaderMask; set => View.HeaderMask = value; }

    /// <summary>Their values. A frame that has them earns more guesses, and another is not refused.</summary>
    public ulong HeaderValue { get => View.HeaderValue; set => View.HeaderValue = value; }

    /// <summary>How the CRC treats its bits and bytes. <see cref="CrcOptions.VaryingLength"/> is refused.</summary>
    public CrcOptions CrcOptions { get => (CrcOptions)View.CrcFlags; set => View.CrcFlags = (int)value; }

    /// <summary>For fixed framing: any block code of the frame's length, in place of a CRC.</summary>
    public BlockCode? Code { get; set; }

    /// <summary>A new copy of a protocol that has a name.</summary>
    /// <exception cref="ArgumentException">There is no such preset.</exception>
    public static RadioProtocol FromPreset(RadioPreset preset)
    {
        RadioProtocol protocol = new();
        return Presets.Fill(ref protocol.View, (Preset)preset)
            ? protocol
            : throw BadArgument.Because(nameof(preset), "is not one of RadioPreset");
    }

    /// <summary>Bluetooth LE on a channel from 0 to 39. The other two default to advertising's.</summary>
    /// <exception cref="ArgumentException">There is no such channel.</exception>
    public static RadioProtocol ForBle(
        int channel, uint accessAddress = Presets.BleAdvertisingAddress, uint crcInit = Presets.BleAdvertisingInit)
    {
        if (channel is < 0 or >= Presets.BleChannels)
        {
            throw BadArgument.OutOfRange(nameof(channel), channel, 0, Presets.BleChannels - 1);
        }

        RadioProtocol protocol = new();
        Presets.SetBle(ref protocol.View, channel, accessAddress, crcInit);
        return protocol;
    }
}
