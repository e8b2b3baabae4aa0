namespace Srgrand.CliGrowth;

/// <summary>Lightly damaged frames, in memory for the library and as text for the tool: one bit in a thousand is wrong.</summary>
internal sealed class Workload
{
    public const string Spec = "bch:127,106";
    public const int Frames = 100_000;

    private const double FlipProbability = 0.001;

    private static readonly BlockCode Code = BlockCode.Parse(Spec);
    private static readonly int Size = Code.FrameBytes;

    private readonly byte[] frames = new byte[Frames * Size];
    private readonly byte[] masks = new byte[Frames * Size];
    private readonly short[] soft = new short[Frames * Code.Length];
    private readonly DecodeResult[] results = new DecodeResult[Frames];
    private readonly Decoder decoder = new(Code);

    public Workload()
    {
        Random random = new(1);
        byte[] message = new byte[Code.MessageBytes];
        for (int frame = 0; frame < Frames; frame++)
        {
            random.NextBytes(message);
            Code.Encode(message, frames.AsSpan(frame * Size));
            for (int position = 0; position < Code.Length; position++)
            {
                int at = (frame * Size) + (position >> 3);
                byte bit = (byte)(0x80 >> (position & 7));
                double draw = random.NextDouble();
                bool masked = draw < Math.Sqrt(FlipProbability);
                masks[at] |= masked ? bit : default;
                frames[at] ^= draw < FlipProbability ? bit : default;
                soft[(frame * Code.Length) + position] = (short)((masked ? random.Next(1, 16) : random.Next(16, 128)) * ((frames[at] & bit) != 0 ? -1 : 1));
            }
        }
    }

    public IEnumerable<string> Lines(string form) => Enumerable.Range(0, Frames).Select(frame => form switch
    {
        "hard" => Convert.ToHexStringLower(frames, frame * Size, Size),
        "masked" => $"{Convert.ToHexStringLower(frames, frame * Size, Size)},{Convert.ToHexStringLower(masks, frame * Size, Size)}",
        "soft" => string.Join(',', soft[(frame * Code.Length)..((frame + 1) * Code.Length)]),
        "real" => string.Join(',', soft[(frame * Code.Length)..((frame + 1) * Code.Length)].Select(value => $"{value / 20.0:F2}")),
        _ => throw new ArgumentException($"There is no form '{form}'; choose hard, masked, soft or real."),
    });

    /// <summary>
    /// The library's time for a frame, once warm, and how many frames it repairs. Like the tool's, this is CPU time over
    /// a second or more: the best of many short bursts would catch quiet moments that no whole run of the tool can.
    /// </summary>
    public (double Nanoseconds, int Corrected) TimeLibrary(string form)
    {
        DecodeForASecond(form);
        return (DecodeForASecond(form), results.Count(result => result.Status == DecodeStatus.Corrected));
    }

    private double DecodeForASecond(string form)
    {
        byte[] work = new byte[frames.Length];
        TimeSpan start = Environment.CpuUsage.TotalTime;
        TimeSpan spent = TimeSpan.Zero;
        long decoded = 0;
        for (; spent.TotalSeconds < 1; spent = Environment.CpuUsage.TotalTime - start)
        {
            if (form is "soft" or "real")
            {
                decoder.DecodeBatch(soft, work, results);
            }
            else
            {
                frames.CopyTo(work, 0);
                decoder.DecodeBatch(work, form == "masked" ? masks : [], results);
            }

            decoded += Frames;
        }

        return spent.TotalNanoseconds / decoded;
    }
}
