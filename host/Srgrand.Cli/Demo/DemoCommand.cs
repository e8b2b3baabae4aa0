using System.CommandLine;
using System.Text;
using Spectre.Console;

namespace Srgrand.Cli.Demo;

internal sealed class DemoCommand : Command
{
    private const string Message = "Don't ask which codeword was sent. Guess the noise, and guess it only where the receiver was not sure. ";
    private const int CountedFrames = 2000;

    private readonly Option<double?> noise = Cli.Options.Real("--noise", "P", "The share of bits that the channel flips. Default: 0.03.", "a share from 0 to 0.1", p => p is >= 0 and <= 0.1);
    private readonly Option<int?> seed = Cli.Options.Whole("--seed", "S", "Draw other noise. Default: 1.");

    public DemoCommand()
        : base("demo", "Send a text through a noisy channel, and show what arrives with and without repair.")
    {
        Add(noise);
        Add(seed);
        SetAction(Run);
    }

    private static string Show(byte[] received, byte[] sent) => string.Concat(received.Zip(sent, (got, wanted) =>
    {
        string glyph = Markup.Escape(got is >= 32 and < 127 ? $"{(char)got}" : "?");
        return got == wanted ? glyph : $"[white on red]{glyph}[/]";
    }));

    private static byte[][] Versions(Reception reception) => [reception.Unrepaired, reception.Hard, reception.Masked];

    private void Run(ParseResult parsed)
    {
        double flipProbability = parsed.GetValue(noise) ?? 0.03;
        DemoLink link = new(flipProbability, parsed.GetValue(seed) ?? 1);
        byte[][] pieces = [.. Encoding.ASCII.GetBytes(Message).Chunk(DemoLink.MessageBytes).Select(piece => Encoding.ASCII.GetBytes(Encoding.ASCII.GetString(piece).PadRight(DemoLink.MessageBytes)))];
        Table table = new Table().Border(TableBorder.Square).AddColumn("bit errors", column => column.RightAligned()).AddColumns("no repair", "hard decoding", "SRGRAND");
        int[] wrong = new int[3];
        for (int frame = 0; frame < CountedFrames; frame++)
        {
            byte[] sent = pieces[frame % pieces.Length];
            Reception reception = link.Send(sent);
            foreach ((int receiver, byte[] text) in Versions(reception).Index())
            {
                wrong[receiver] += text.SequenceEqual(sent) ? 0 : 1;
            }

            if (frame < pieces.Length)
            {
                table.AddRow([$"{reception.Flips}", .. Versions(reception).Select(text => Show(text, sent))]);
            }
        }

        IAnsiConsole console = Terminal.Of(parsed).CreateOutputConsole();
        console.WriteLine($"A text in frames of {DemoLink.Code}. The channel flips {100 * flipProbability:0.##}% of the bits,");
        console.WriteLine($"all among the {100 * flipProbability / DemoLink.MarkedFlipProbability:0.##}% that the receiver marks as unreliable.");
        console.Write(table);
        console.WriteLine($"Wrong frames in {CountedFrames}: {wrong[0]} with no repair, {wrong[1]} with hard decoding, {wrong[2]} with SRGRAND.");
    }
}
