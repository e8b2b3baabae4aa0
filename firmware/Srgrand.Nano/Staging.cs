namespace Srgrand;

/// <summary>
/// Room for a frame, its mask and its soft values. The core reads each from the start of an array, so one that lies at
/// an offset is copied here. The runtime makes the copy in machine code.
/// </summary>
internal sealed class Staging(int bytes, int values)
{
    public readonly byte[] Frame = new byte[bytes];
    public readonly byte[] Mask = new byte[bytes];
    public readonly short[] Soft = new short[values];

    public void TakeFrame(byte[] frame, int frameOffset, int size)
    {
        if (frame is null || frameOffset < 0 || frameOffset > frame.Length - size)
        {
            throw BadArgument.Outside(nameof(frame), frame, nameof(frameOffset), frameOffset, size);
        }

        Array.Copy(frame, frameOffset, Frame, 0, size);
    }

    public void TakeMask(byte[] mask, int maskOffset, int size)
    {
        if (mask is null || maskOffset < 0 || maskOffset > mask.Length - size)
        {
            throw BadArgument.Outside(nameof(mask), mask, nameof(maskOffset), maskOffset, size);
        }

        Array.Copy(mask, maskOffset, Mask, 0, size);
    }

    public void TakeSoft(short[] soft, int softOffset, int count)
    {
        if (soft is null || softOffset < 0 || softOffset > soft.Length - count)
        {
            throw BadArgument.Outside(nameof(soft), soft, nameof(softOffset), softOffset, count);
        }

        Array.Copy(soft, softOffset, Soft, 0, count);
    }
}
