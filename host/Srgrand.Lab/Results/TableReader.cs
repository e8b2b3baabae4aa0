using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Srgrand.Text;

namespace Srgrand.Lab.Results;

/// <summary>Reads a result file: delimited text under a header row, as we or a spreadsheet wrote it, or JSON lines.</summary>
internal static class TableReader
{
    public const int MaxRows = 100_000;
    public const int MaxColumns = 100;
    public const int MaxBytes = 64 << 20;

    /// <param name="reader">The file.</param>
    /// <param name="kinds">The header is the first line that has every column of one of these. Lines above it are titles.</param>
    public static Table Read(LineReader reader, IReadOnlyList<string[]> kinds)
    {
        Table? table = null;
        byte separator = 0;
        int titles = 0;
        long bytes = 0;
        while (reader.TryReadContent(out ReadOnlySpan<byte> line))
        {
            bytes += line.Length;
            if (bytes > MaxBytes || table?.Rows.Count == MaxRows)
            {
                throw reader.Error($"a result file may have at most {MaxRows} rows and {MaxBytes >> 20} MiB");
            }

            if (line.StartsWith("```"u8))
            {
                continue;
            }

            if ((table is not null || line[0] == '{') && !Utf8.IsValid(line))
            {
                throw reader.Error("text in an unknown code page; save the file as UTF-8");
            }

            if (line[0] == '{')
            {
                Dictionary<string, string> members = ReadObject(reader, line);
                table ??= Start(reader, [.. members.Keys], kinds) ?? throw NoHeader(reader, kinds);
                table.Add([.. table.Columns.Select(members.GetValueOrDefault)], reader.LineNumber);
            }
            else if (table is not null)
            {
                AddRow(reader, table, line, separator != 0 ? separator : throw reader.Error("text among JSON lines"));
            }
            else
            {
                byte candidate = Cells.DetectSeparator(line);
                table = Start(reader, Array.ConvertAll(Cells.ToStrings(line, candidate), ColumnName), kinds);
                separator = table is not null ? candidate : ++titles <= Headings.MaxLines ? separator : throw NoHeader(reader, kinds);
            }
        }

        return table is null ? throw NoHeader(reader, kinds)
            : table.Rows.Count == 0 ? throw new InputException(reader.Name, "it has a header but no rows")
            : table;
    }

    private static string ColumnName(string heading) => heading.ToLowerInvariant().Replace(' ', '_');

    private static Table? Start(LineReader reader, string[] columns, IReadOnlyList<string[]> kinds)
    {
        if (!kinds.Any(kind => kind.All(columns.Contains)))
        {
            return null;
        }

        if (columns.Length > MaxColumns)
        {
            throw reader.Error($"{columns.Length} columns, where the limit is {MaxColumns}");
        }

        return columns.Where(name => name.Length > 0).CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is string twice
            ? throw reader.Error($"two columns are named {InputException.Quote(twice)}")
            : new Table(reader.Name, columns);
    }

    private static void AddRow(LineReader reader, Table table, ReadOnlySpan<byte> line, byte separator)
    {
        if (line.Count((byte)'"') % 2 == 1)
        {
            throw reader.Error("a quote is not closed; the line may have been cut off, or a cell may hold a line break");
        }

        string[] cells = Cells.ToStrings(line, separator);
        if (cells.Length > table.Columns.Count)
        {
            throw reader.Error($"{cells.Length} cells under {table.Columns.Count} headings; decimal commas need semicolons or tabs between cells");
        }

        // Files joined with cat repeat their header, and people put units beneath it.
        bool isUnits = table.Rows.Count == 0 && !line.ContainsAnyInRange((byte)'0', (byte)'9');
        if (!isUnits && !cells.Select(ColumnName).SequenceEqual(table.Columns))
        {
            table.Add([.. cells], reader.LineNumber);
        }
    }

    private static Dictionary<string, string> ReadObject(LineReader reader, ReadOnlySpan<byte> line)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(Encoding.UTF8.GetString(line), new JsonDocumentOptions { AllowDuplicateProperties = false });
            return document.RootElement.EnumerateObject().ToDictionary(member => member.Name, member => member.Value.ToString());
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw reader.Error("not a whole JSON object; the line may have been cut off");
        }
    }

    private static InputException NoHeader(LineReader reader, IReadOnlyList<string[]> kinds) => new(
        reader.Name, $"not a result file: it has no header row with the columns {string.Join(", ", kinds[0])}, or those of 'theory' or 'reproduce'");
}
