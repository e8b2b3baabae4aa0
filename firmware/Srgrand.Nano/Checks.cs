using Srgrand.Core.Frames;

namespace Srgrand;

/// <summary>The checks of arguments that several methods share, under the names that all of them use.</summary>
internal static class Checks
{
    public static void Frame(byte[]? frame, int size)
    {
        if (frame is null || frame.Length < size)
        {
            throw BadArgument.Short(nameof(frame), frame, size);
        }
    }

    public static void Mask(byte[]? mask, int size)
    {
        if (mask is null || mask.Length < size)
        {
            throw BadArgument.Short(nameof(mask), mask, size);
        }
    }

    public static void Soft(short[]? soft, int count)
    {
        if (soft is null || soft.Length < count)
        {
            throw BadArgument.Short(nameof(soft), soft, count);
        }
    }

    public static void CopyCount(int copyCount)
    {
        if (copyCount is < HardCopies.Fewest or > HardCopies.Most)
        {
            throw BadArgument.OutOfRange(nameof(copyCount), copyCount, HardCopies.Fewest, HardCopies.Most);
        }
    }

    /// <summary>Each copy, the frame and the mask have so many bytes.</summary>
    public static void Copies(byte[] copies, int copyCount, byte[] frame, byte[] mask, int size)
    {
        CopyCount(copyCount);
        if (copies is null || copies.Length < copyCount * size)
        {
            throw BadArgument.Short(nameof(copies), copies, copyCount * size);
        }

        Frame(frame, size);
        Mask(mask, size);
        if (frame == copies)
        {
            throw BadArgument.Shared(nameof(frame), nameof(copies));
        }

        if (mask == copies || mask == frame)
        {
            throw BadArgument.Shared(nameof(mask), "copies or frame");
        }
    }
}
