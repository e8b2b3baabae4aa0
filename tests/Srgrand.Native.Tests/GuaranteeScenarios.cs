using static Srgrand.Native.Tests.Script;

namespace Srgrand.Native.Tests;

/// <summary>The guards against a wrong repair, which every target must keep as the desktop does.</summary>
internal static class GuaranteeScenarios
{
    private static readonly DecoderOptions Guaranteed = new() { GuaranteedOnly = true, Workspace = WorkspaceTier.Fast };

    public static void AddDistances(Script script, Random random)
    {
        (string Spec, int Distance)[] codes =
            [("crc:CRC-3/GSM,n=16", 2), ("hamming:7,4", 3), ("secded:39,32", 4), ("bch:31,21", 5), ("crc:CRC-16/DNP,n=24", 6), ("bch:15,1", 15)];
        foreach ((string spec, int distance) in codes)
        {
            BlockCode code = BlockCode.Parse(spec);
            script.Start(code, Guaranteed with { MaxQueries = 100_000 }, distance);
            script.FindDistance(0, distance);
            byte[] sent = script.Encode(Channel.RandomBytes(random, code.MessageBytes));
            for (int trial = 0; trial < 12; trial++)
            {
                Input input = (Input)(trial % 3);
                Reception received = Channel.Damage(sent, code.Length, input, code, Guaranteed, random);
                script.Decode(input, received);
                if (code.Crc is not null && input != Input.Soft16)
                {
                    script.RepairCrc(code.Crc, new() { GuaranteedOnly = true, MaxQueries = 100_000 }, 0, input, received, distance);
                }
            }
        }

        // These steps rule out two flips in 32 bits, but not four.
        script.Start(BlockCode.Parse("pocsag"), Guaranteed, 6);
        script.FindDistance(1000, 4);
    }

    /// <summary>Frames of zeros, alone and in a batch, among frames that are nearly so or have padding set.</summary>
    public static void AddSilence(Script script)
    {
        foreach (BlockCode code in new[] { "hamming:7,4", "golay:23,12", "crc:CRC-16/MODBUS,n=32" }.Select(BlockCode.Parse))
        {
            script.Start(code, new() { Workspace = WorkspaceTier.Fast, ComputeConfidence = true });
            Reception[] frames = [.. new byte[] { 0, 1, 2, 0, 0xFE }.Select(last => new Reception([.. new byte[code.FrameBytes - 1], last], [], []))];
            script.Decode(Input.Hard, frames);
            script.Decode(Input.Hard, frames[0]);
        }
    }
}
