using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Link;
using Srgrand.Interop;

namespace Srgrand;

/// <summary>
/// The core as the runtime's own machine code. That cannot call a filter, so this remembers all that it is told, and
/// tells it to an interpreter when a filter comes.
/// </summary>
internal sealed class NativeEngine : Engine
{
    private readonly BlockCode code;
    private readonly int tier;
    private readonly ulong[] outcome = new ulong[5];
    private readonly byte[] pinMask;
    private readonly byte[] pinValues;
    private readonly byte[] key = new byte[ChaCha20.KeyBytes];
    private Settings settings;
    private byte[]? block;
    private int length;
    private int fieldStart;
    private int fieldWidth;
    private uint[] fieldValues = [];
    private bool isRekeyed;
    private ulong frameCounter;

    private NativeEngine(BlockCode code, ref Settings settings, int tier)
    {
        this.code = code;
        this.settings = settings;
        this.tier = tier;
        length = code.Length;
        pinMask = new byte[code.FrameBytes];
        pinValues = new byte[code.FrameBytes];
        block = new byte[NativeCore.DecoderBytes(code.View.Table.Length, length, code.View.Checks, tier + 1)];
        NativeCore.StartDecoder(block, code.View.Table, TaggedOptions(ref settings, tier + 1));
    }

    public override ulong Queries => outcome[0];

    public override ulong Steps => outcome[1];

    public override int Flips => (int)outcome[2];

    public override int Flags => (int)outcome[3];

    public override uint ErrorChance => (uint)outcome[4];

    /// <summary>Null if the runtime lacks this release's core, or room for the whole workspace in one piece.</summary>
    public static Engine? TryStart(BlockCode code, ref Settings settings, int tier)
    {
        try
        {
            return NativeCore.Version() == NativeCore.Release ? new NativeEngine(code, ref settings, tier) : null;
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    public override ulong GetStepBound() => NativeCore.StepBound(block, fieldStart, fieldWidth, fieldValues);

    public override void SetLength(int bits) => length = bits;

    public override DecodeStatus DecodeHard(byte[] frame) =>
        (DecodeStatus)NativeCore.Decode(block, length, frame, null, null, fieldStart, fieldWidth, fieldValues, outcome);

    public override DecodeStatus DecodeMasked(byte[] frame, byte[] mask) =>
        (DecodeStatus)NativeCore.Decode(block, length, frame, mask, null, fieldStart, fieldWidth, fieldValues, outcome);

    public override DecodeStatus DecodeSoft(short[] soft, byte[] frame) =>
        (DecodeStatus)NativeCore.Decode(block, length, frame, null, soft, fieldStart, fieldWidth, fieldValues, outcome);

    public override void Encode(byte[] message, byte[] codeword) =>
        NativeCore.Encode(block, message, Bits.BytesFor(length - code.View.Checks), codeword);

    public override void ExtractMessage(byte[] codeword, byte[] message) =>
        NativeCore.ExtractMessage(block, codeword, Bits.BytesFor(length), message);

    public override void Pin(byte[] mask, byte[] values)
    {
        Array.Clear(pinMask, 0, pinMask.Length);
        Array.Copy(mask, 0, pinMask, 0, mask.Length);
        Array.Copy(values, 0, pinValues, 0, values.Length);
        NativeCore.Pin(block, mask, values);
    }

    public override void RequireField(int start, int width, uint[] values)
    {
        fieldStart = start;
        fieldWidth = width;
        fieldValues = values;
    }

    public override void Rekey(byte[] key, ulong frameCounter)
    {
        Array.Copy(key, 0, this.key, 0, key.Length);
        this.frameCounter = frameCounter;
        isRekeyed = true;
        NativeCore.Rekey(block, key, frameCounter);
    }

    public override Engine WithFilter(ICodewordFilter? filter)
    {
        if (filter is null)
        {
            return this;
        }

        // The heap need not hold both workspaces.
        block = null;
        InterpretedEngine heir = new(code, ref settings, tier);
        heir.TakeResultOf(this);
        heir.SetLength(length);
        heir.Pin(pinMask, pinValues);
        heir.RequireField(fieldStart, fieldWidth, fieldValues);
        if (isRekeyed)
        {
            heir.Rekey(key, frameCounter);
        }

        return heir.WithFilter(filter);
    }

    /// <summary>The workspace is an srgrand_tier.</summary>
    public static ulong[] TaggedOptions(ref Settings settings, int workspace)
    {
        ulong[] options = new ulong[(int)OptionField.Workspace + 1];
        options[(int)OptionField.Order] = (uint)settings.Order;
        options[(int)OptionField.Flags] = (uint)settings.Flags;
        options[(int)OptionField.MaxQueries] = settings.MaxQueries;
        options[(int)OptionField.MaxSteps] = settings.MaxSteps;
        options[(int)OptionField.MaxWeight] = (uint)settings.MaxWeight;
        options[(int)OptionField.QueryRate] = (uint)settings.QueryRate;
        options[(int)OptionField.MaxMaskSize] = (uint)settings.MaxMaskSize;
        options[(int)OptionField.MaskSize] = (uint)settings.MaskSize;
        options[(int)OptionField.MaskThreshold] = (uint)settings.MaskThreshold;
        options[(int)OptionField.BurstCost] = (uint)settings.BurstCost;
        options[(int)OptionField.FlipCost] = (uint)settings.FlipCost;
        options[(int)OptionField.LlrScale] = (uint)settings.LlrScale;
        options[(int)OptionField.MaxErrorChance] = settings.MaxErrorChance;
        options[(int)OptionField.ClassCosts] = settings.Classes.Costs;
        options[(int)OptionField.ClassThresholdsLow] = settings.Classes.ThresholdsLow;
        options[(int)OptionField.ClassThresholdsHigh] = settings.Classes.ThresholdsHigh;
        options[(int)OptionField.Workspace] = (uint)workspace;
        return options;
    }
}
