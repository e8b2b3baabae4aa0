using System.Runtime.CompilerServices;

namespace Srgrand.Core.Arithmetic;

/// <summary>Carves buffers from the caller's workspace. It touches none of them.</summary>
internal unsafe struct Arena
{
    public const bool UsesHeap = false;

    public byte* Start;
    public int BytesUsed;

    /// <summary>Only add up: the buffers are null.</summary>
    public bool Measuring;

    /// <summary>Ignored here, where a workspace has its size whatever the settings are.</summary>
    public bool OmitsConfidence;

    public Words TakeWords(int count) => (Words)TakeBytes(count * sizeof(ulong));

    public Halves TakeHalves(int count) => (Halves)TakeBytes(count * sizeof(uint));

    public Ints TakeInts(int count) => (Ints)TakeBytes(count * sizeof(int));

    public Indices TakeIndices(int count) => (Indices)TakeBytes(count * sizeof(ushort));

    public Shorts TakeShorts(int count) => (Shorts)TakeBytes(count * sizeof(short));

    /// <summary>Takes a buffer for words that lie further up, and moves them there. The two may overlap.</summary>
    public Words MoveDown(Words words, int count)
    {
        Words moved = TakeWords(count);
        for (int i = 0; i < count; i++)
        {
            moved[i] = words[i];
        }

        return moved;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Bytes TakeBytes(int count)
    {
        byte* buffer = Measuring ? null : Start + BytesUsed;
        BytesUsed += (count + 7) & ~7;
        return buffer;
    }
}
