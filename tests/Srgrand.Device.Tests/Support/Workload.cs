namespace Srgrand.Device.Tests.Support;

/// <summary>Seeded noisy frames for a configuration, and what the desktop library makes of them.</summary>
internal sealed class Workload
{
    private static readonly DecoderOptions Usual = new() { MaxQueries = 3000, Workspace = WorkspaceTier.Compact };

    public Workload(DeviceConfiguration configuration, int count, int seed = 1, double noise = 0.42)
    {
        Configuration = configuration;
        Decoder decoder = new(configuration.Code, configuration.Options);
        decoder.Pin(configuration.PinMask, configuration.PinValues);
        decoder.RequireField(configuration.Field.Start, configuration.Field.Width, configuration.Field.Values);
        Random random = new(seed);
        for (int i = 0; i < count; i++)
        {
            ulong counter = ulong.MaxValue - (3 * (ulong)i);
            if (configuration.Key is not null)
            {
                decoder.Rekey(configuration.Key, counter);
            }

            Sample sample = Transmit(decoder, random, noise, counter);
            byte[] frame = [.. sample.Frame];
            DecodeResult result = sample.Soft is not null ? decoder.Decode(sample.Soft, frame) : sample.Mask is null ? decoder.Decode(frame) : decoder.Decode(frame, sample.Mask);
            Samples.Add(sample);
            Answers.Add(new Answer(result, result.IsDelivered ? Convert.ToHexStringLower(frame) : ""));
        }
    }

    /// <summary>Between them these use every order, option and kind of code.</summary>
    public static Dictionary<string, DeviceConfiguration> Configurations { get; } = new()
    {
        ["srgrand"] = Of("bch:127,106", Usual with { MaxQueries = 1 << 20, Workspace = WorkspaceTier.Fast }),
        ["pair index"] = Of("ebch:64,45", Usual with { MaxQueries = 50000, Workspace = WorkspaceTier.Fastest }),
        ["grand"] = Of("golay:23,12", Usual with { Order = PatternOrder.Grand, Workspace = WorkspaceTier.Smallest, MaxWeight = 2 }),
        ["orbgrand"] = Of("capolar:128,116", Usual with { Order = PatternOrder.Orbgrand, ComputeConfidence = true, LlrScale = 0.1 }),
        ["orbgrand1"] = Of("crc:koopman=0x8f3,n=128", Usual with { Order = PatternOrder.Orbgrand1, MinConfidence = 0.99 }),
        ["graded"] = Of("rm:64,42", Usual with { Order = PatternOrder.Graded, ClassCosts = [1, 2, 3, 4, 5, 6, 7], ClassThresholds = [5, 10, 20, 30, 45, 60], ComputeConfidence = true }),
        ["sgrand"] = Of("bch:63,45", Usual with { Order = PatternOrder.Sgrand, ComputeConfidence = true }),
        ["burst"] = Of("rlc:96,72,seed=3", Usual with { Order = PatternOrder.Burst, BurstCost = 2, FlipCost = 2, LowBitFirst = true }),
        ["symbols"] = Of("rs:15,11", Usual with { MaskSize = 5, PositiveIsOne = true }),
        ["64 checks"] = Of("crc:CRC-64/XZ,n=160", Usual with { MaxQueries = 1 << 20, MaskOnly = true, MaskThreshold = 25, ByteSoftBits = true }),
        ["limits"] = Of("bch:127,106", Usual with { MaxSteps = 150, MaxMaskSize = 21, QueryRate = 0.7 }),
        ["known bits"] = Of("modes:n=112", Usual) with { PinMask = [0xF8], PinValues = [0x88], Field = (8, 32, [0xFFFFFFFF, 0x80FF00FF, 0]) },
        ["guarantee by length"] = Of("crc:CRC-16/DNP", Usual with { GuaranteedOnly = true }).Shortened(48),
        ["guarantee by evidence"] = Of("pocsag", Usual with { MaxQueries = null }),
        ["fresh code"] = Of("rlc:72,50", Usual) with { Key = [.. Enumerable.Range(224, 32).Select(i => (byte)i)] },
    };

    public static TheoryData<string> Names => [.. Configurations.Keys];

    /// <summary>Those whose options are sent once. A guarantee's may change from frame to frame.</summary>
    public static TheoryData<string> NamesWithFixedOptions =>
        [.. Configurations.Where(used => Guarantee.For(used.Value.Code, used.Value.Options) is null).Select(used => used.Key)];

    public DeviceConfiguration Configuration { get; }

    public List<Sample> Samples { get; } = [];

    public List<Answer> Answers { get; } = [];

    public static DeviceConfiguration Of(string spec, DecoderOptions? options = null) => new(BlockCode.Parse(spec), options ?? Usual);

    public List<Answer> RunOn(DeviceClient device, out RemoteDecoder remote)
    {
        List<Answer> answers = [];
        remote = new RemoteDecoder(device, Configuration, reply => answers.Add(Answer.Of(reply)));
        foreach (Sample sample in Samples)
        {
            sample.SubmitTo(remote);
        }

        remote.Drain();
        return answers;
    }

    private Sample Transmit(Decoder encoder, Random random, double noise, ulong counter)
    {
        BlockCode code = encoder.Code;
        DecoderOptions options = encoder.Options;
        byte[] message = new byte[code.HasVaryingLength ? random.Next(6, Math.Min(code.MessageBytes, 40) + 1) : code.MessageBytes];
        random.NextBytes(message);
        if (Configuration.Field.Width != 0)
        {
            new byte[] { 0x8D, 0x80, 0xFF, 0x00, (byte)random.Next(0xFE, 0x100) }.CopyTo(message, 0);
        }

        byte[] sent = new byte[code.FrameBytes];
        byte[] frame = new byte[encoder.Encode(message, sent)], mask = new byte[frame.Length];
        short[] soft = new short[code.Length - (8 * (sent.Length - frame.Length))];
        double gain = options.ByteSoftBits || random.Next(3) > 0 ? 40 : 3000;
        for (int position = 0; position < soft.Length; position++)
        {
            int bit = 0x80 >> (position & 7);
            double gauss = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
            double level = ((sent[position >> 3] & bit) == 0 ? 1 : -1) + (noise * gauss);
            frame[position >> 3] |= (byte)(level < 0 ? bit : 0);
            mask[position >> 3] |= (byte)(Math.Abs(level) < 0.45 ? bit : 0);
            soft[options.LowBitFirst ? position ^ 7 : position] = (short)(options.ByteSoftBits ? 128 - (gain * level) : options.PositiveIsOne ? -gain * level : gain * level);
        }

        int kind = random.Next(4);
        return new Sample(frame, kind == 1 ? mask : null, kind > 1 ? soft : null, counter);
    }
}
