using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using Srgrand.Cli.Frames;
using Srgrand.Text;

namespace Srgrand.Cli.Decoding;

/// <summary>A fresh random linear code for each frame: <c>--key</c> and <c>--first-counter</c>.</summary>
internal sealed class KeyOptions
{
    private const int KeyBytes = 32;

    private readonly Option<string?> key = Options.Text("--key", "HEX|@FILE", $"Draw a fresh rlc code for each frame from these {KeyBytes} bytes. This is not encryption.");
    private readonly Option<ulong?> firstCounter = Options.Count("--first-counter", "N", "With --key: the counter of the first frame. Default: 0.");

    public void AddTo(Command command)
    {
        command.Add(key);
        command.Add(firstCounter);
    }

    public FreshKey? Read(ParseResult parsed, BlockCode code)
    {
        if (parsed.GetValue(key) is not string text)
        {
            return parsed.GetValue(firstCounter) is null ? null : throw new UsageException("--first-counter needs --key");
        }

        if (parsed.GetResult(DecodingOptions.GuaranteedOnly) is OptionResult guarantee && guarantee.GetValueOrDefault<bool?>() == true)
        {
            throw new UsageException($"{DecodingOptions.GuaranteedOnly} cannot be used with --key, under which each frame has its own code and distance");
        }

        DigitField digits = new();
        digits.Read(text.StartsWith('@') ? FirstLine(text[1..]) : Encoding.UTF8.GetBytes(text));
        if (!digits.IsHex || digits.Count != 2 * KeyBytes)
        {
            throw new UsageException($"--key needs {2 * KeyBytes} hex digits");
        }

        byte[] bytes = new byte[KeyBytes];
        digits.CopyHexTo(bytes);
        try
        {
            new Decoder(code, new DecoderOptions { Workspace = WorkspaceTier.Smallest }).Rekey(bytes, 0);
        }
        catch (InvalidOperationException e)
        {
            throw new UsageException($"--key: {e.Message}");
        }

        return new FreshKey(bytes, parsed.GetValue(firstCounter) ?? 0);
    }

    private static byte[] FirstLine(string path)
    {
        using LineReader lines = LineReader.Open(path);
        return lines.TryReadContent(out ReadOnlySpan<byte> line) ? line.ToArray() : [];
    }
}
