namespace Srgrand.Lab.Results;

/// <summary>The contents of a result file, just computed or read back.</summary>
/// <param name="name">What messages call it.</param>
/// <param name="columns">Lower-case names.</param>
internal sealed class Table(string name, params string[] columns)
{
    private readonly List<Row> rows = [];

    public string Name { get; } = name;

    public IReadOnlyList<string> Columns => columns;

    public IReadOnlyList<Row> Rows => rows;

    /// <summary>A table of rows that all name the same columns.</summary>
    public static Table Of(string name, IEnumerable<(string Column, object? Value)[]> rows)
    {
        Table? table = null;
        foreach ((string Column, object? Value)[] row in rows)
        {
            table ??= new Table(name, Array.ConvertAll(row, cell => cell.Column));
            table.Add(Array.ConvertAll(row, cell => cell.Value));
        }

        return table ?? new Table(name);
    }

    /// <summary>The rows of all the tables. Each row is still read by the columns, and reported by the name, of its own.</summary>
    public static Table Join(IReadOnlyList<Table> tables)
    {
        Table joined = new(tables[0].Name, [.. tables[0].Columns]);
        joined.rows.AddRange(tables.SelectMany(table => table.rows));
        return joined;
    }

    public bool Has(string column) => IndexOf(column) >= 0;

    public int IndexOf(string column) => Array.IndexOf(columns, column);

    /// <param name="cells">Each a string, a bool, a long, a double, or null for an empty cell.</param>
    /// <param name="line">The line of the file, if it came from one.</param>
    public void Add(object?[] cells, long? line = null) => rows.Add(new Row(this, cells, line ?? rows.Count + 2));
}
