namespace Srgrand.Cli.Frames;

/// <summary>The lengths that a code's frames or messages may have: the shortest, then every <paramref name="StepBits"/> more.</summary>
/// <param name="Code">The code's name in messages.</param>
/// <param name="MinBits">The shortest length.</param>
/// <param name="MaxBits">The longest length.</param>
/// <param name="StepBits">The distance between lengths, a multiple of 8.</param>
internal sealed record FrameShape(string Code, int MinBits, int MaxBits, int StepBits = 8)
{
    public bool Varies => MinBits != MaxBits;

    public bool HasBits(int bits) => bits == MaxBits || (bits >= MinBits && bits < MaxBits && (bits - MinBits) % StepBits == 0);

    /// <summary>The length of the frame that fills so many bytes, or 0 if there is none.</summary>
    public int BitsIn(int bytes)
    {
        int bits = (8 * bytes) - (-MaxBits & 7);
        return HasBits(bits) ? bits : 0;
    }

    public string WrongBytes(int bytes) => $"{Counted.Of(bytes, "byte")}, but {Code} needs {Lengths(bits => (bits + 7) / 8, "")}";

    public string WrongBits(int count, string noun) => $"{Counted.Of(count, noun)}, but {Code} needs {Lengths(bits => bits, $", in steps of {StepBits}")}";

    private string Lengths(Func<int, int> unit, string steps) =>
        !Varies ? $"{unit(MaxBits)}"
        : MinBits + StepBits == MaxBits ? $"{unit(MinBits)} or {unit(MaxBits)}"
        : $"{unit(MinBits)} to {unit(MaxBits)}{steps}";
}
