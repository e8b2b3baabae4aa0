namespace Srgrand.Lab.Results;

/// <summary>What happened to some frames. Tallies add, which is what lets threads and machines share a point.</summary>
internal sealed record Tally
{
    public long Frames { get; set; }

    /// <summary>Frames that were not delivered, or were delivered wrong. On pure noise, frames that were delivered at all.</summary>
    public long Errors { get; set; }

    /// <summary>Frames that were delivered wrong.</summary>
    public long Undetected { get; set; }

    /// <summary>Frames that an abandonment rule gave up on.</summary>
    public long Abandoned { get; set; }

    /// <summary>Frames with a wrong bit outside the mask that SRGRAND searched.</summary>
    public long MaskErrors { get; set; }

    /// <summary>Frames that arrived with a wrong bit: those that a receiver without repair loses.</summary>
    public long Damaged { get; set; }

    /// <summary>Wrong message bits. The message of a frame that was not delivered is read from its hard decisions.</summary>
    public long BitErrors { get; set; }

    /// <summary>The sum over frames of the square of that number, which tells how far bit errors come in clumps.</summary>
    public long BitErrorsSquared { get; set; }

    /// <summary>A double, because one frame alone can count 2^64.</summary>
    public double Queries { get; set; }

    /// <summary>The decoder's own measure of its work. Not kept in result files.</summary>
    public double Steps { get; set; }

    /// <summary>Present if the decoder gave confidences. Not kept in result files.</summary>
    public Calibration? Calibration { get; set; }

    public Interval BlockErrorRate => Interval.Of(Errors, Frames);

    public void Add(Tally other)
    {
        Frames += other.Frames;
        Errors += other.Errors;
        Undetected += other.Undetected;
        Abandoned += other.Abandoned;
        MaskErrors += other.MaskErrors;
        Damaged += other.Damaged;
        BitErrors += other.BitErrors;
        BitErrorsSquared += other.BitErrorsSquared;
        Queries += other.Queries;
        Steps += other.Steps;
        if (other.Calibration is not null)
        {
            (Calibration ??= new Calibration()).Add(other.Calibration);
        }
    }

    /// <summary>Wrong bits come a frame at a time, so the interval is that of the number of clumps.</summary>
    public Interval BitErrorRate(long messageLength)
    {
        double clump = BitErrors == 0 ? messageLength : Math.Max(1, (double)BitErrorsSquared / BitErrors);
        return Interval.Of(BitErrors / clump, (double)Frames * messageLength / clump);
    }
}
