namespace Srgrand;

/// <summary>What does a <see cref="Decoder"/>'s work, once that has checked the arguments.</summary>
internal abstract class Engine
{
    public abstract ulong Queries { get; }

    public abstract ulong Steps { get; }

    public abstract int Flips { get; }

    public abstract int Flags { get; }

    public abstract uint ErrorChance { get; }

    public abstract ulong GetStepBound();

    public abstract void SetLength(int bits);

    public abstract DecodeStatus DecodeHard(byte[] frame);

    public abstract DecodeStatus DecodeMasked(byte[] frame, byte[] mask);

    public abstract DecodeStatus DecodeSoft(short[] soft, byte[] frame);

    public abstract void Encode(byte[] message, byte[] codeword);

    public abstract void ExtractMessage(byte[] codeword, byte[] message);

    public abstract void Pin(byte[] mask, byte[] values);

    public abstract void RequireField(int start, int width, uint[] values);

    public abstract void Rekey(byte[] key, ulong frameCounter);

    /// <summary>The engine that goes on from here with this filter, which may be another one.</summary>
    public abstract Engine WithFilter(ICodewordFilter? filter);
}
