namespace Srgrand.Lab.Channels;

/// <summary>A channel at one noise level. Immutable, so that threads can share it.</summary>
internal interface IChannel
{
    /// <summary>Draws the noise for the frame's sent bits, with the mask or the soft values if the channel gives them.</summary>
    void Transmit(Transmission frame, ref Xoshiro random);
}
