using Srgrand.Text;

namespace Srgrand.Lab.Results;

/// <summary>Adds up the rows that measured the same point of the same setup, and refuses to count a frame twice.</summary>
internal static class Merger
{
    /// <returns>The curves in the order they were met, and each curve's points likewise.</returns>
    public static Measurement[] Merge(IEnumerable<Table> tables) =>
    [
        .. tables.SelectMany(Rows).Select(row => (Row: row, Measurement: Measurement.Read(row)))
            .GroupBy(part => part.Measurement.Setup)
            .SelectMany(curve => curve.GroupBy(part => part.Measurement.Point))
            .Select(Sum),
    ];

    /// <summary>A warning for each seed whose shards are not all there.</summary>
    public static IEnumerable<string> MissingShards(IEnumerable<Measurement> merged) => merged
        .SelectMany(measurement => measurement.Origins.GroupBy(origin => origin.Seed))
        .Where(run => run.DistinctBy(origin => origin.Shards).Count() == 1 && run.Count() < run.First().Shards)
        .Select(run => (run.Key, run.First().Shards, Missing: Enumerable.Range(1, run.First().Shards).Except(run.Select(origin => origin.Shard)).ToArray()))
        .Select(run => $"seed {run.Key} lacks shard {string.Join(", ", run.Missing.Take(10))}{(run.Missing.Length > 10 ? ", …" : "")} of {run.Shards}")
        .Distinct();

    private static IReadOnlyList<Row> Rows(Table table) => Array.Find(Measurement.CountColumns, column => !table.Has(column)) is string missing
        ? throw new InputException(table.Name, $"it has no column '{missing}'; merge needs the whole CSV or JSON lines that simulate writes")
        : table.Rows;

    private static Measurement Sum(IEnumerable<(Row Row, Measurement Measurement)> parts)
    {
        Tally total = new();
        List<(Origin Origin, Row Row)> seen = [];
        foreach ((Row row, Measurement part) in parts)
        {
            foreach (Origin origin in part.Origins)
            {
                if (seen.Find(earlier => earlier.Origin.SharesFramesWith(origin)).Row is Row other)
                {
                    throw row.Error($"{origin} repeats frames of {other.Place}; give each run its own --shard or --seed");
                }

                seen.Add((origin, row));
            }

            total.Add(part.Tally);
            if (seen.Count > Origin.MostShards || Math.Max(total.Frames, Math.Max(total.BitErrors, total.BitErrorsSquared)) > Row.LargestCount)
            {
                throw row.Error($"a point can sum at most {Origin.MostShards} runs and 2^53 frames");
            }
        }

        return parts.First().Measurement with { Tally = total, Origins = [.. seen.Select(part => part.Origin)] };
    }
}
