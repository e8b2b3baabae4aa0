using Srgrand.Cli.Frames;

namespace Srgrand.Cli.Receiving.Inputs;

/// <summary>The forms of <see cref="InputFormat"/> that hold symbols, under their own numbers, and then what radios give.</summary>
internal enum SignalFormat
{
    Auto = InputFormat.Auto,
    Hex = InputFormat.Hex,
    Bits = InputFormat.Bits,
    Soft = InputFormat.Soft,
    Decimal = InputFormat.Decimal,
    Packed = InputFormat.Packed,
    Unpacked = InputFormat.Unpacked,
    Int8 = InputFormat.Int8,
    Int16 = InputFormat.Int16,
    Float32 = InputFormat.Float32,
    Wav = 100,

    /// <summary>One channel of samples with no header, as rtl_fm writes them.</summary>
    Audio,

    /// <summary>Pairs of samples with no header, as rtl_sdr writes them.</summary>
    Iq,
}
