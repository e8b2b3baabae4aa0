namespace Srgrand.Cli.Frames;

/// <summary>What the reader of one form found: a packet, text that holds a frame, a fault, or something to skip.</summary>
/// <param name="At">The number of the line or record where it starts.</param>
internal sealed record Find(long At)
{
    public byte[]? Bytes { get; init; }

    /// <summary>The packet's length, where the form gives it in bits.</summary>
    public int? Bits { get; init; }

    public string? Text { get; init; }

    public string? Fault { get; init; }

    /// <summary>The noun under which it is counted.</summary>
    public string? Skipped { get; init; }

    /// <summary>Fills the frame with the packet, or returns why it cannot.</summary>
    public string? Fill(ReceivedFrame frame, FrameSyntax syntax)
    {
        string? fault = Fault ?? (
            syntax.Format is InputFormat.Soft or InputFormat.Bits ? "these are bytes, but the options ask for a value for each bit"
            : Bits is int bits && !syntax.Shape.HasBits(bits) ? syntax.Shape.WrongBits(bits, "bit")
            : frame.SetBytes(Bytes, syntax.Shape));
        BitOrder.MirrorEach(fault is null && syntax.MirrorBytes ? frame.Bytes : []);
        return fault;
    }
}
