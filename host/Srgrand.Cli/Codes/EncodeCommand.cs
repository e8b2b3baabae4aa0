using System.CommandLine;
using Srgrand.Cli.Decoding;
using Srgrand.Cli.Frames;
using Srgrand.Cli.Output;

namespace Srgrand.Cli.Codes;

internal sealed class EncodeCommand : Command
{
    private readonly CodeOptions codeOptions = new();
    private readonly KeyOptions keyOptions = new();
    private readonly InputOptions input = new(readsMessages: true);
    private readonly Option<string?> path = Destination.CreateOption();

    public EncodeCommand()
        : base("encode", "Encode messages. Writes one hex codeword a line, ready for 'decode'.")
    {
        codeOptions.AddTo(this);
        keyOptions.AddTo(this);
        input.AddTo(this);
        Add(path);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        Terminal terminal = Terminal.Of(parsed);
        BlockCode code = codeOptions.Read(parsed);
        FreshKey? key = keyOptions.Read(parsed, code);
        Decoder encoder = new(code, new DecoderOptions { Workspace = WorkspaceTier.Fast });
        using FrameFeed feed = input.Open(parsed, input.ReadSyntax(parsed, code), parsed.GetValue(path));
        using Destination destination = new(terminal, parsed.GetValue(path));
        feed.ShowResults = destination.Flush;

        byte[] codeword = new byte[code.FrameBytes];
        ReceivedFrame message = new();

        // The counter follows the lines written, which are what 'decode' will count.
        for (long number = 1; feed.TryRead(message); number++)
        {
            if (key is not null)
            {
                encoder.Rekey(key.Bytes, key.CounterOf(number));
            }

            int length = encoder.Encode(message.Bytes, codeword);
            Convert.TryToHexStringLower(codeword.AsSpan(0, length), destination.Reserve(2 * length), out int digits);
            destination.Advance(digits);
            destination.Write((byte)'\n');
        }

        destination.Finish(feed.ReachedEnd);
        foreach (string note in feed.Notes)
        {
            terminal.Error.WriteLine(note);
        }

        return feed.ExitCode;
    }
}
