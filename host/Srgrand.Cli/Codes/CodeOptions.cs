using System.CommandLine;
using Srgrand.Text;

namespace Srgrand.Cli.Codes;

/// <summary><c>--code</c>, for every command that needs one.</summary>
internal sealed class CodeOptions
{
    public const string TablePrefix = "table:";

    private readonly Option<string> spec = new("--code", "-c")
    {
        HelpName = "SPEC",
        Description = "The code, such as bch:127,106, crc:CRC-16/KERMIT or modes. 'srgrand code list' shows them all.",
        Required = true,
    };

    public static BlockCode Parse(string spec)
    {
        if (!spec.StartsWith(TablePrefix, StringComparison.OrdinalIgnoreCase))
        {
            return BlockCode.Parse(spec);
        }

        using LineReader lines = LineReader.Open(spec[TablePrefix.Length..]);
        return CodeTableFile.Read(lines);
    }

    /// <summary>Parses a spec and shows its warnings, which no option silences.</summary>
    public static BlockCode Read(ParseResult parsed, string spec)
    {
        BlockCode code = Parse(spec);
        foreach (string warning in code.Warnings)
        {
            Terminal.Of(parsed).Warn(warning);
        }

        return code;
    }

    public void AddTo(Command command) => command.Add(spec);

    public BlockCode Read(ParseResult parsed) => Read(parsed, parsed.GetRequiredValue(spec));
}
