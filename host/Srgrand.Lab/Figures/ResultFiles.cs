using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Text;

namespace Srgrand.Lab.Figures;

/// <summary>Every kind of result file, known by its columns, and how it is drawn.</summary>
internal static class ResultFiles
{
    public const int MostPanels = 12;

    private static readonly (string[] Columns, Func<Table, Chart>? Draw)[] Kinds =
    [
        (Measurement.RequiredColumns, null),
        (["guesswork", "noise_rate"], TheoryCharts.Race),
        (["rate", "error_exponent"], TheoryCharts.Exponents),
        (["in_phase", "quadrature"], QpskMaskFigure.Draw),
        (["query", "position"], QueryOrderFigure.Draw),
        (["predicted", "observed"], ConfidenceFigure.Draw),
        (["subject", "predicted_wrong"], SoftOutputFigure.Draw),
        (["accepted", "bound"], FalseAcceptFigure.Draw),
        (PacketCountChart.Columns, PacketCountChart.Draw),
    ];

    /// <exception cref="FormatException">The file is not a result file, or is malformed.</exception>
    public static Table Read(Stream stream, string name)
    {
        using LineReader reader = new(stream, name);
        return TableReader.Read(reader, Array.ConvertAll(Kinds, kind => kind.Columns));
    }

    /// <exception cref="FormatException">A cell is malformed, or the files cannot share a picture.</exception>
    public static Chart Draw(IReadOnlyList<Table> tables)
    {
        int KindOf(Table table) => Array.FindIndex(Kinds, kind => kind.Columns.All(table.Has));
        if (tables.FirstOrDefault(table => KindOf(table) != KindOf(tables[0])) is Table other)
        {
            throw new InputException(other.Name, $"it holds another kind of result than {tables[0].Name}; plot them one at a time");
        }

        Chart chart = Kinds[KindOf(tables[0])].Draw is { } draw
            ? draw(Table.Join(tables))
            : ResultCharts.Draw(tables.SelectMany(table => table.Rows.Select(row => (Path.GetFileName(table.Name), Measurement.Read(row)))));
        return chart.Panels.Count > MostPanels || chart.Panels.Any(panel => panel.Curves.Count > ResultCharts.MostCurves)
            ? throw new InputException(tables[0].Name,
                $"too much for one picture, which holds {MostPanels} panels of {ResultCharts.MostCurves} curves; split the file")
            : chart;
    }
}
