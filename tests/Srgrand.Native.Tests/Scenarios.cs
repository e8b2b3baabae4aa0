using System.Globalization;
using static Srgrand.Native.Tests.Script;

namespace Srgrand.Native.Tests;

/// <summary>The calls that every target must answer as the desktop does.</summary>
internal static class Scenarios
{
    private static readonly string[] Codes =
    [
        "hamming:7,4", "golay:23,12", "ebch:32,21", "bch:127,106", "rm:128,99", "capolar:128,116", "rlc:100,36,seed=7", "rlc:200,160,seed=1",
        "bch:1023,1013", "rs:15,11", "modes", "crc:CRC-16/KERMIT,n=72", "crc:CRC-32/ISO-HDLC", "crc:CRC-64/XZ,n=4096",
    ];

    private static readonly DecoderOptions[] Variations =
    [
        new(),
        new() { MaxQueries = ulong.MaxValue },
        new() { Order = PatternOrder.Grand, MaxWeight = 3 },
        new() { MaxQueries = 50, MaskOnly = true, MaskThreshold = 20 },
        new() { QueryRate = 0.6, MaxMaskSize = 30, MaskSize = 12, PositiveIsOne = true, LowBitFirst = true },
        new() { MaxQueries = 100_000, ByteSoftBits = true, ComputeConfidence = true },
        new() { Order = PatternOrder.Orbgrand, MaxQueries = 20_000 },
        new() { Order = PatternOrder.Orbgrand1, MaxQueries = 5000, MinConfidence = 0.9 },
        new() { Order = PatternOrder.Graded, MaxQueries = 20_000, ClassCosts = [1, 2, 4, 7], ClassThresholds = [10, 25, 50], LlrScale = 0.1 },
        new() { Order = PatternOrder.Graded, MaxQueries = 2000, ComputeConfidence = true },
        new() { Order = PatternOrder.Burst, MaxQueries = 20_000, BurstCost = 4, FlipCost = 2 },
        new() { Order = PatternOrder.Sgrand, MaxQueries = ulong.MaxValue - 1 },
        new() { Order = PatternOrder.Sgrand, MaxQueries = 2000, MaxWeight = 5, ComputeConfidence = true },
    ];

    /// <summary>Every code under every variation. The tiers, and masks from empty to full, bring out each search strategy.</summary>
    public static Script EveryOrderAndStrategy(bool isWide)
    {
        Script script = new();
        Random random = new(1);
        foreach (BlockCode code in Codes.Select(BlockCode.Parse))
        {
            foreach (DecoderOptions variation in Variations)
            {
                foreach (WorkspaceTier tier in variation.MaxQueries == ulong.MaxValue ? Enum.GetValues<WorkspaceTier>() : [(WorkspaceTier)random.Next(1, 4)])
                {
                    // Only 64-bit targets have the solver that ORBGRAND gets in the fastest tier, and its steps differ.
                    bool lacksSolver = !isWide && tier == WorkspaceTier.Fastest && variation.Order is PatternOrder.Orbgrand or PatternOrder.Orbgrand1;
                    script.Start(code, variation with { Workspace = lacksSolver ? WorkspaceTier.Fast : tier, MaxSteps = 60_000 });
                    SendFrames(script, random, code.Length > 1000 ? 4 : 16);
                }
            }
        }

        AddKnowledge(script, random);
        AddRarities(script, random);
        AddBuilders(script, random);
        GuaranteeScenarios.AddDistances(script, random);
        GuaranteeScenarios.AddSilence(script);
        return script;
    }

    public static Script ReferenceVectors()
    {
        Script script = new();
        foreach (var rows in HardVectors.Rows.GroupBy(row => (Code: row["code"], Budget: ulong.Parse(row["max_queries"], CultureInfo.InvariantCulture))))
        {
            script.Start(BlockCode.Parse(rows.Key.Code), new() { MaxQueries = rows.Key.Budget, Workspace = WorkspaceTier.Fast });
            foreach (IReadOnlyDictionary<string, string> row in rows)
            {
                script.Decode(row["mask"].Length == 0 ? Input.Hard : Input.Masked, new Reception(Convert.FromHexString(row["frame"]), Convert.FromHexString(row["mask"]), []));
                Assert.StartsWith($"{row["status"]} {row["queries"]} ", script.Expected[^1].Line);
            }
        }

        return script;
    }

    public static Script CapturedFrames()
    {
        Script script = new();
        script.Start(BlockCode.Parse("modes"), new() { MaskSize = 24, MaxQueries = 1 << 20, Workspace = WorkspaceTier.Smallest });
        foreach (string line in File.ReadLines(ReferenceData.Require("data/adsb-soft.csv")).Where(line => line.Count(',') == 111))
        {
            script.Decode(Input.Soft8, new Reception(new byte[14], [], [.. line.Split(',').Select(short.Parse)]));
        }

        return script;
    }

    private static void AddKnowledge(Script script, Random random)
    {
        foreach (DecoderOptions variation in Variations)
        {
            DecoderOptions options = variation with { Workspace = WorkspaceTier.Compact, MaxSteps = 20_000 };
            script.Start(BlockCode.Parse("bch:31,21"), options);
            script.Filter(0x02);
            SendFrames(script, random, 8);
            script.Pin([0x81, 0x10], [0x80, 0x00]);
            script.RequireField(3, 3, [0, 2, 5, 7]);
            SendFrames(script, random, 8);

            script.Start(BlockCode.Unchecked(20), options);
            script.Filter(0x70);
            SendFrames(script, random, 4);

            script.Start(BlockCode.Parse("rlc:64,44"), options with { Workspace = WorkspaceTier.Fast });
            script.Rekey(Channel.RandomBytes(random, 32), random.NextInt64());
            SendFrames(script, random, 8);
        }
    }

    // A code with its own generator matrix, symbols with pins or dependent columns, and query numbers near and past 64 bits.
    private static void AddRarities(Script script, Random random)
    {
        using Workshop scratch = new();
        scratch.Write("g.txt", "1 1 0 1 0 0 0 1 1\n0 1 1 0 1 0 0 1 0\n0 0 1 1 0 1 0 0 1\n0 0 0 1 1 0 1 1 1\n");
        script.Start(BlockCode.Parse($"file:{scratch["g.txt"]},matrix=G"), new());
        SendFrames(script, random, 8);

        script.Start(BlockCode.Parse("rs:15,11"), new() { MaxQueries = 100_000, Workspace = WorkspaceTier.Compact });
        script.Pin([0x21, 0xF0], [0x20, 0x50]);
        SendFrames(script, random, 16);

        script.Start(BlockCode.FromParityChecks([.. Enumerable.Range(0, 32).Select(_ => (ulong)random.Next(64))], symbolBits: 4), new() { ComputeConfidence = true });
        SendFrames(script, random, 16);

        script.Start(BlockCode.Parse("rlc:100,36,seed=7"), new() { MaxQueries = ulong.MaxValue, Workspace = WorkspaceTier.Smallest });
        for (int trial = 0; trial < 8; trial++)
        {
            byte[] mask = [.. Enumerable.Repeat((byte)0xFF, 8), (byte)(0xFF00 >> trial), 0, 0, 0, 0];
            script.Decode(Input.Masked, new Reception(Channel.RandomBytes(random, mask.Length), mask, []));
        }
    }

    private static void AddBuilders(Script script, Random random)
    {
        script.Build(Command.FromCrc, BlockCode.Parse("crc:CRC-32/ISO-HDLC"), 11, 0x04C11DB7, 0xFFFFFFFF, 0xFFFFFFFF);
        script.Build(Command.FromCrc, BlockCode.Parse("crc:CRC-64/XZ,n=200"), 3, 0x42F0E1EBA9EA3693, -1, -1);
        script.Build(Command.FromCrc, BlockCode.Parse("crc:CRC-16/XMODEM,n=64,byteorder=little"), 4, 0x1021, 0, 0);
        script.Build(Command.FromGenerator, BlockCode.Parse("bch:127,106"), 0, Convert.ToInt64("11554743", 8));
        script.Build(Command.FromGenerator, BlockCode.Parse("ebch:32,21"), 1, Convert.ToInt64("1551", 8));
        script.Build(Command.FromSeed, BlockCode.Parse("rlc:128,99,seed=7"), 7);
        script.Build(Command.FromSeed, BlockCode.Parse("rlc:4096,4032,seed=81985529216486895"), 81985529216486895);

        long[] columns = [.. Enumerable.Range(0, 120).Select(_ => random.NextInt64(1L << 40))];
        script.Build(Command.FromColumns, BlockCode.FromParityChecks([.. columns.Select(column => (ulong)column)], symbolBits: 4), [columns.Length, .. columns, 4]);
    }

    private static void SendFrames(Script script, Random random, int count)
    {
        BlockCode code = script.Decoder.Code;
        for (int sent = 0; sent < count; sent++)
        {
            Input input = (Input)(sent % 4);
            byte[] frame = script.Encode(Channel.RandomBytes(random, code.HasVaryingLength ? random.Next(1, Math.Min(code.MessageBytes, 40) + 1) : code.MessageBytes));
            int length = code.Length - (8 * (code.FrameBytes - frame.Length));
            int batch = input != Input.Soft8 && random.Next(6) == 0 ? (code.Length < 24 ? 70 : 5) : 1;
            script.Decode(input, [.. Enumerable.Range(0, batch).Select(_ => Channel.Damage(frame, length, input, code, script.Decoder.Options, random))]);
        }
    }
}
