using System.Globalization;
using Srgrand.Lab.Plots;
using Srgrand.Lab.Results;
using Srgrand.Text;

namespace Srgrand.Lab.Figures;

/// <summary>The packets that several programs heard on several links, as bars, with a panel for each input.</summary>
internal static class PacketCountChart
{
    public static readonly string[] Columns = ["input", "link", "program", "sent", "right", "false"];

    // More would leave a bar too thin for its counts.
    private const int MostBars = 18;

    // The share of a link's row that its bars fill.
    private const double GroupHeight = 0.84;

    public static Chart Draw(Table table)
    {
        List<string> links = [.. table.Rows.Select(row => row.Text("link")).Distinct().Reverse()];
        List<string> programs = [.. table.Rows.Select(row => row.Text("program")).Distinct()];
        if ((long)links.Count * programs.Count > MostBars)
        {
            throw new InputException(table.Name, $"links times programs may be at most {MostBars}; split the file");
        }

        HashSet<(string, string, string)> seen = [];
        double thickness = GroupHeight / programs.Count;
        Bar BarOf(Row row)
        {
            (long sent, long right, long wrong) = (row.Count("sent"), row.Count("right"), row.Count("false"));
            if (sent == 0 || right > sent)
            {
                throw row.Error("sent must be at least 1, and no less than right");
            }

            if (!seen.Add((row.Text("input"), row.Text("link"), row.Text("program"))))
            {
                throw row.Error("an earlier row has the same input, link and program; add the two up");
            }

            int program = programs.IndexOf(row.Text("program"));
            double middle = links.IndexOf(row.Text("link")) + (GroupHeight / 2) - ((program + 0.5) * thickness);
            string counts = string.Create(CultureInfo.InvariantCulture, $"{right:N0} of {sent:N0}")
                + (wrong > 0 ? string.Create(CultureInfo.InvariantCulture, $", and {wrong:N0} false") : "");
            return new Bar(middle, thickness, 100.0 * right / sent, program, counts);
        }

        Axis names = new("", Min: -0.5, Max: links.Count - 0.5)
        {
            Names = [.. links.Select(link => EmbeddedFont.Fit(link, size: 14, width: 80))],
        };
        Curve[] legend = [.. programs.Select((program, index) => new Curve(program, index, CurveStyle.Swatch, []))];
        return new Chart("Packets heard",
        [
            .. table.Rows.GroupBy(row => row.Text("input")).Select(rows =>
                new Panel(rows.Key, new Axis("right packets, %", Min: 0, Max: 100), names, legend)
                {
                    Bars = [.. rows.Select(BarOf)],
                }),
        ]);
    }
}
