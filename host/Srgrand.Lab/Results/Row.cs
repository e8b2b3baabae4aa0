using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Srgrand.Text;

namespace Srgrand.Lab.Results;

/// <summary>A row of a <see cref="Table"/>. A cell that is not what its reader wants is refused by file, line and column.</summary>
internal sealed partial class Row(Table table, object?[] cells, long line)
{
    public const long LargestCount = 1L << 53;

    public IReadOnlyList<object?> Cells => cells;

    public string Place => $"{table.Name}, line {line}";

    public bool Has(string column) => table.Has(column);

    public InputException Error(string cause) => new(table.Name, line, cause);

    /// <summary>The cell's text, which is empty if the cell is, or if the table lacks the column.</summary>
    public string Text(string column) => Convert.ToString(cells.ElementAtOrDefault(table.IndexOf(column)), CultureInfo.InvariantCulture) ?? "";

    public double Number(string column) => OptionalNumber(column) ?? throw Missing(column);

    public double? OptionalNumber(string column) => cells.ElementAtOrDefault(table.IndexOf(column)) switch
    {
        null or "" => null,
        double value => double.IsFinite(value) ? value : null,
        _ => Numbers.TryParse(Text(column), out double value) && double.IsFinite(value)
            ? value
            : throw Error($"{column} is {InputException.Quote(Text(column))}, which is not a finite number"),
    };

    public long Count(string column) => OptionalCount(column) ?? throw Missing(column);

    public long? OptionalCount(string column)
    {
        string text = Text(column);
        if (Grouped().IsMatch(text))
        {
            throw Error($"{column} is {InputException.Quote(text)}; write counts without thousands separators");
        }

        return text.Length == 0 ? null
            : Numbers.TryParseWhole(Encoding.UTF8.GetBytes(text), out long count) && count is >= 0 and <= LargestCount ? count
            : throw Error($"{column} is {InputException.Quote(text)}, which is not a count");
    }

    // 400.000 would otherwise be read as four hundred.
    [GeneratedRegex(@"^[1-9]\d{0,2}([.,' ]\d{3})+$")]
    private static partial Regex Grouped();

    private InputException Missing(string column) =>
        table.Has(column) ? Error($"{column} is empty; the line may have been cut off") : new InputException(table.Name, $"it has no column '{column}'");
}
