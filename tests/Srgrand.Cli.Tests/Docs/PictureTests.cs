using System.Globalization;
using System.Xml.Linq;

namespace Srgrand.Cli.Tests;

/// <summary>The README's picture, from the benchmark's counts to the drawing.</summary>
public sealed class PictureTests : IDisposable
{
    private const string Header = "input,link,program,sent,right,false\n";

    private static readonly string Counts = Repository.PathTo("docs/figures/packets-heard.csv");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Its_counts_are_the_totals_of_the_benchmark()
    {
        var measured = Csv.Rows(Repository.PathTo("docs/figures/link-results.csv"));
        var shown = Csv.Rows(Counts);

        Assert.NotEmpty(shown);
        Assert.All(shown, row =>
        {
            bool isNoisy = row["input"] == "With noise added";
            var settings = measured
                .Where(run => run["link"] == row["link"] && (run["snr_db"] != "") == isNoisy)
                .Where(run => IsOurs(row) ? run["program"] == row["program"] : !IsOurs(run))
                .GroupBy(run => run["program"], (_, runs) => Totals(runs));
            Assert.Equal(settings.MaxBy(totals => totals.Right), Totals([row]));
        });
    }

    [Fact]
    public void It_was_drawn_from_those_counts()
    {
        string drawn = scratch.PathTo("drawn.svg");
        Run.Of("plot --output", File.ReadAllText(Counts), drawn).Succeeded();

        Assert.Contains("17,623 of 25,830, and 81 false", Texts(drawn));
        Assert.Equal(Texts(drawn), Texts(Path.ChangeExtension(Counts, "svg")));
    }

    [Theory]
    [InlineData("a,b,c,0,0,0", "line 2: sent must be at least 1")]
    [InlineData("a,b,c,5,6,0", "line 2: sent must be at least 1, and no less than right")]
    [InlineData("a,b,c,5,4,0\na,b,c,5,3,0", "line 3: an earlier row has the same")]
    [InlineData("a,1,1,1,1,0\na,2,2,1,1,0\na,3,3,1,1,0\na,4,4,1,1,0\na,5,4,1,1,0", "at most 18")]
    public void Counts_that_cannot_be_drawn_are_refused(string rows, string cause) =>
        Assert.Contains(cause, Run.Of("plot --output", Header + rows, scratch.PathTo("a.svg")).Error);

    private static bool IsOurs(IReadOnlyDictionary<string, string> row) =>
        row["program"].StartsWith("srgrand", StringComparison.Ordinal);

    private static (int Sent, int Right, int False) Totals(IEnumerable<IReadOnlyDictionary<string, string>> rows)
    {
        int Sum(string column) => rows.Sum(row => int.Parse(row[column], CultureInfo.InvariantCulture));
        return (Sum("sent"), Sum("right"), Sum("false"));
    }

    private static string[] Texts(string path) =>
        [.. XElement.Load(path).Descendants().Where(node => node.Name.LocalName == "text").Select(node => node.Value)];
}
