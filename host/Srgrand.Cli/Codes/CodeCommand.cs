using System.CommandLine;
using System.Text;
using Srgrand.Cli.Output;
using Srgrand.Cli.Products;
using Srgrand.Distances;
using Srgrand.Families;
using Srgrand.Specs;

namespace Srgrand.Cli.Codes;

/// <summary><c>code list</c>, <c>code info</c> and <c>code export</c>.</summary>
internal static class CodeCommand
{
    public static Command Create() => new("code", "List, describe and export codes.") { List(), Info(), Export() };

    private static Command List()
    {
        Command command = new("list", "List the families of codes and the presets.");
        Option<bool> crcs = Options.Flag("--crcs", "List the named CRCs and their parameters.");
        OutputOptions output = new();
        command.Add(crcs);
        output.AddTo(command);
        command.SetAction(parsed =>
        {
            (string[] columns, IEnumerable<string[]> rows) = parsed.GetValue(crcs) ? Crcs() : Families();
            using RowWriter writer = output.Open(parsed, columns);
            foreach (string[] row in rows)
            {
                Array.ForEach(row, writer.Write);
                writer.EndRow();
            }

            writer.Complete();
        });
        return command;
    }

    private static (string[] Columns, IEnumerable<string[]> Rows) Families() => (
        ["family", "example", "description"],
        CodeCatalogue.Families
            .Select(family => new[] { family.Name, family.Example, family.Description })
            .Append([ProductSpec.Family, ProductSpec.Example, "A square whose rows and columns are codewords"])
            .Append(["table", $"{CodeOptions.TablePrefix}PATH", "A file from 'code export --format table'"]));

    private static (string[] Columns, IEnumerable<string[]> Rows) Crcs() => (
        ["spec", "width", "poly", "init", "refin", "refout", "xorout"],
        CrcCatalogue.Models.Select(crc => new[]
        {
            $"crc:{crc.Name}", $"{crc.Width}", $"0x{crc.Poly:x}", $"0x{crc.Init:x}",
            crc.ReflectIn ? "true" : "false", crc.ReflectOut ? "true" : "false", $"0x{crc.XorOut:x}",
        }));

    private static Command Info()
    {
        Command command = new("info", "Show a code's size, distance, default budget and workspace.");
        Func<ParseResult, string> readSpec = AddCode(command);
        OutputOptions output = new();
        output.AddTo(command);
        command.SetAction(parsed =>
        {
            if (ProductOptions.Parse(readSpec(parsed)) is ProductCode product)
            {
                output.WriteRecord(parsed, ProductFacts.Of(product));
                return;
            }

            BlockCode code = CodeOptions.Read(parsed, readSpec(parsed));
            MinimumDistance distance = MinimumDistance.Of(code);
            (string Name, object? Value)[] facts =
            [
                ("code", code.Spec),
                ("n", code.Length),
                ("k", code.MessageLength),
                ("check_bits", code.CheckBits),
                ("rate", (double)code.MessageLength / code.Length),
                ("symbol_bits", code.SymbolBits),
                ("varying_length", code.HasVaryingLength),
                ("frame_bytes", code.FrameBytes),
                ("message_bytes", code.MessageBytes),
                ("min_distance", distance.IsExact ? distance.Value : null),
                ("min_distance_at_least", distance.Value),
                ("default_max_queries", code.DefaultMaxQueries),
                ("false_accept_bound", Math.Min(1, Math.ScaleB(code.DefaultMaxQueries, -code.CheckBits))),
                ("table_bytes", sizeof(ulong) * code.Table.Length),
                .. Enum.GetValues<WorkspaceTier>().Select(tier => ($"workspace_bytes_{Options.NameOf(tier)}", (object?)OptionMapping.WorkspaceBytes(code, tier))),
                ("guaranteed_flips", (distance.Value - 1) / 2),
            ];
            output.WriteRecord(parsed, facts);
        });
        return command;
    }

    private static Command Export()
    {
        Command command = new("export", "Write a code as a constant table, for firmware to keep in flash.");
        Func<ParseResult, string> readSpec = AddCode(command);
        Option<ExportFormat?> format = Options.Choice<ExportFormat>("--format", "A C header (the default), C# source, or a file for --code table:PATH.");
        Option<string?> name = Options.Create("--name", "NAME", "The name in the source. Default: made from the spec.",
            "letters, digits and underscores, starting with a letter", text => CodeExport.IsIdentifier(text) ? text : null);
        Option<TableTier?> tier = Options.Choice<TableTier>(
            "--tables", "Add this tier's syndrome tables and index to a C header, for srgrand_init_tables.");
        Option<bool> patterns = Options.Flag(
            "--patterns", "With --tables: add error patterns by syndrome, which speed up hard and masked frames.");
        Option<string?> path = Destination.CreateOption();
        command.Add(format);
        command.Add(name);
        command.Add(tier);
        command.Add(patterns);
        command.Add(path);
        command.SetAction(parsed =>
        {
            BlockCode code = ProductOptions.Parse(readSpec(parsed)) is ProductCode product
                ? throw new UsageException($"firmware needs only a product's component; export {product.Component}")
                : CodeOptions.Read(parsed, readSpec(parsed));
            ExportFormat chosen = parsed.GetValue(format) ?? ExportFormat.C;
            ulong[]? tables = (parsed.GetValue(tier), parsed.GetValue(patterns)) switch
            {
                (null, false) => null,
                (null, true) => throw new UsageException("--patterns needs --tables compact or --tables fast"),
                _ when chosen != ExportFormat.C => throw new UsageException("--tables needs --format c"),
                (TableTier wanted, bool withPatterns) => TablesWriter.Write(code, wanted, withPatterns),
            };
            string source = CodeExport.Write(code, chosen, parsed.GetValue(name), tables);
            using Destination destination = new(Terminal.Of(parsed), parsed.GetValue(path));
            destination.Write(Encoding.UTF8.GetBytes(source));
            destination.Complete();
        });
        return command;
    }

    // Here the code is the subject, so it may also stand without --code.
    private static Func<ParseResult, string> AddCode(Command command)
    {
        Argument<string?> bare = Options.Operand("SPEC", "The code, such as bch:127,106.");
        Option<string?> named = new("--code", "-c") { HelpName = "SPEC", Description = "The same, as other commands take it." };
        command.Add(bare);
        command.Add(named);
        return parsed => (parsed.GetValue(bare), parsed.GetValue(named)) switch
        {
            (string spec, null) => spec,
            (null, string spec) => spec,
            _ => throw new UsageException($"name one code, as in '{Tool.Name} code {command.Name} bch:127,106'"),
        };
    }
}
