using Srgrand.Core.Link;
using Srgrand.Device;
using static Srgrand.Nano.ScriptedPort;

namespace Srgrand.Nano;

/// <summary>Times on nanoCLR, in iterations of an empty loop. That unit carries over to a board far better than seconds do.</summary>
internal static class Program
{
    // The symbol-reliability channel at ε = 0.02, where q = p = √ε, and every pattern of up to four flips on 127 bits.
    private const int PerMille = 141;
    private const long PapersBudget = 10_676_129;
    private const int Frames = 500;

    private delegate void Work(int frame);

    private delegate byte[] Pick(Channel channel);

    public static void Main()
    {
        Console.WriteLine("workload,mean,worst");
        AgainstLiteralSearch();
        foreach (WorkspaceTier tier in new[] { WorkspaceTier.Fast, WorkspaceTier.Compact })
        {
            byte[] clean = new Channel(Channel.ExtendedBch128(), 0, 0).Next().Frame;
            Decoder decoder = new(Channel.ExtendedBch128(), new DecoderOptions { Workspace = tier });
            Report(tier == WorkspaceTier.Fast ? "clean 128 bits" : "clean 128 bits in the compact workspace", 1, 2000, _ => decoder.Decode(clean, clean));
        }

        Requests("clean request", 0, RequestType.DecodeHard);
        Requests("clean masked request", 0, RequestType.DecodeMasked);
        Requests("clean soft request", 0, RequestType.DecodeSoft8);
        Requests("masked request at 0.02", PerMille, RequestType.DecodeMasked);
        Requests("soft request at 0.02", PerMille, RequestType.DecodeSoft8);

        Decoder bounded = new(Channel.Bch127(), new DecoderOptions { Workspace = WorkspaceTier.Fast, MaxQueries = 1 << 20 });
        byte[][] noise = Draw(new Channel(Channel.Bch127(), 1000, 500), 20, channel => channel.Frame);
        Report("hard noise with a budget of 2^20", noise.Length, 2, i => bounded.Decode(Channel.Copy(noise[i])));
    }

    private static void AgainstLiteralSearch()
    {
        BlockCode code = Channel.Bch127();
        byte[][] received = Draw(new Channel(code, PerMille, PerMille), Frames, channel => channel.Frame);
        byte[][] masks = Draw(new Channel(code, PerMille, PerMille), Frames, channel => channel.Mask);
        byte[][] ours = Draw(new Channel(code, 0, 0), Frames, channel => channel.Frame), theirs = Draw(new Channel(code, 0, 0), Frames, channel => channel.Frame);
        Decoder decoder = new(code, new DecoderOptions { Workspace = WorkspaceTier.Fast, MaxQueries = PapersBudget });
        LiteralSearch literal = new(code);

        double fast = Report("masked BCH frame at 0.02", Frames, 5, i =>
        {
            Array.Copy(received[i], 0, ours[i], 0, 16);
            decoder.Decode(ours[i], masks[i]);
        });
        double slow = Report("the same by literal search", Frames, 2, i =>
        {
            Array.Copy(received[i], 0, theirs[i], 0, 16);
            literal.Decode(theirs[i], masks[i], PapersBudget);
        });

        int differences = 0;
        for (int i = 0; i < Frames; i++)
        {
            differences += BitConverter.ToString(ours[i]) == BitConverter.ToString(theirs[i]) ? 0 : 1;
        }

        Console.WriteLine(differences == 0 ? "literal over ours," + (slow / fast).ToString("F1") + "," : "WRONG: " + differences + " frames differ");
    }

    // From the first byte read to the last byte written.
    private static void Requests(string name, int perMille, RequestType type)
    {
        DeviceLoop loop = new(new DeviceSettings { Memory = 49152, PowerUp = Request(RequestType.SetCode, ExtendedBch128) });
        ScriptedPort port = new();
        byte[] reply = port.Ask(loop, Request(RequestType.SetOptions, [0, 0, 0, 0, (byte)OptionField.Workspace, 3]));
        uint configuration = 0;
        for (int i = 4, shift = 0; shift == 0 || reply[i - 1] >= 0x80; i++, shift += 7)
        {
            configuration |= (uint)(reply[i] & 0x7F) << shift;
        }

        byte[][] requests = Draw(new Channel(Channel.ExtendedBch128(), perMille, perMille), 200, channel => Decode(type, configuration, PayloadOf(channel, type)));
        Report(port.Ask(loop, requests[0])[0] == (byte)(type | RequestType.Reply) ? name : "WRONG: refused", requests.Length, 5, i =>
        {
            port.Input = requests[i];
            loop.Step(port);
        });
    }

    private static byte[] PayloadOf(Channel channel, RequestType type)
    {
        byte[] soft = new byte[channel.Soft.Length];
        for (int i = 0; i < soft.Length; i++)
        {
            soft[i] = (byte)channel.Soft[i];
        }

        return type == RequestType.DecodeHard ? channel.Frame : type == RequestType.DecodeMasked ? Join(channel.Frame, channel.Mask) : soft;
    }

    private static byte[][] Draw(Channel channel, int count, Pick pick)
    {
        byte[][] drawn = new byte[count][];
        for (int i = 0; i < count; i++)
        {
            drawn[i] = pick(channel.Next());
        }

        return drawn;
    }

    // Each frame's best time counts, which leaves out the moments when the processor was elsewhere.
    private static double Report(string name, int frames, int repeats, Work work)
    {
        double ticksPerIteration = Best(_ => { for (int i = 0; i < 2000; i++) { } }, 0, 200) / 2000.0;
        long overhead = Best(_ => { }, 0, 200), total = 0, worst = 0;
        for (int frame = 0; frame < frames; frame++)
        {
            long ticks = Best(work, frame, repeats) - overhead;
            total += ticks;
            worst = ticks > worst ? ticks : worst;
        }

        double mean = total / ticksPerIteration / frames;
        Console.WriteLine(name + "," + mean.ToString("F0") + "," + (worst / ticksPerIteration).ToString("F0"));
        return mean;
    }

    private static long Best(Work work, int frame, int repeats)
    {
        long best = long.MaxValue;
        while (repeats-- > 0)
        {
            long start = DateTime.UtcNow.Ticks;
            work(frame);
            long ticks = DateTime.UtcNow.Ticks - start;
            best = ticks < best ? ticks : best;
        }

        return best;
    }
}
