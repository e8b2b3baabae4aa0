namespace Srgrand.Core;

/// <summary>A caller's test of a candidate frame of <c>length</c> bits, of which <c>flips</c> were guessed.</summary>
internal interface ICandidateTest
{
    bool Accepts(Bytes frame, int length, int flips);
}

/// <summary>The calls that leave the core. The C library makes them through function pointers.</summary>
internal struct Hooks
{
    /// <summary>Whether a test may force a <see cref="Strategy"/>.</summary>
    public const bool CanForceStrategy = true;

    public ICandidateTest? Test;

    /// <summary>Indirect so that a C program that never asks for these features does not link them.</summary>
    public static void RepairExtended(ref FrameDecoder decoder) => ExtendedRepair.Run(ref decoder);

    public readonly bool Accepts(Bytes frame, int length, int flips) => Test!.Accepts(frame, length, flips);
}
