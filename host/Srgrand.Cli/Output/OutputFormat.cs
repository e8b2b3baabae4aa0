namespace Srgrand.Cli.Output;

internal enum OutputFormat
{
    Csv,
    Jsonl,
    Table,
}
