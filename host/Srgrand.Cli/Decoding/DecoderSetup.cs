namespace Srgrand.Cli.Decoding;

/// <summary>Everything that decides the results, wherever the decoder runs.</summary>
internal sealed record DecoderSetup(BlockCode Code, DecoderOptions Options)
{
    public PinnedBits? Pins { get; init; }

    public RequiredField? Field { get; init; }

    public FreshKey? Key { get; init; }
}

/// <summary>The arguments of <see cref="Decoder.Pin"/>.</summary>
internal sealed record PinnedBits(byte[] Mask, byte[] Values);

/// <summary>The arguments of <see cref="Decoder.RequireField"/>.</summary>
internal sealed record RequiredField(int Start, int Width, uint[] Values);

/// <summary>The key of a code that is drawn afresh for each frame.</summary>
internal sealed record FreshKey(byte[] Bytes, ulong FirstCounter)
{
    public ulong CounterOf(long frameNumber) => FirstCounter + (ulong)frameNumber - 1;
}
