using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Srgrand.Lab.Results;

/// <summary>Which frames a run drew: of the blocks of frames that the seed gives, every <c>Shards</c>th, starting at number <c>Shard</c>.</summary>
internal readonly partial record struct Origin(ulong Seed, int Shard = 1, int Shards = 1)
{
    public const int MostShards = 10_000;

    /// <summary>Reads what <see cref="Join"/> wrote, or gives null.</summary>
    public static Origin[]? Split(string text)
    {
        Origin?[] origins = Array.ConvertAll(text.Split('+', MostShards), Parse);
        return origins.Contains(null) ? null : Array.ConvertAll(origins, origin => origin!.Value);
    }

    /// <summary>Names several origins. A seed's whole set of shards is named as the run that it equals.</summary>
    public static string Join(IEnumerable<Origin> origins) => string.Join('+', origins
        .GroupBy(origin => (origin.Seed, origin.Shards))
        .SelectMany(group => group.Count() == group.Key.Shards ? [new Origin(group.Key.Seed)] : group.AsEnumerable())
        .OrderBy(origin => (origin.Seed, origin.Shards, origin.Shard)));

    public bool SharesFramesWith(Origin other) =>
        Seed == other.Seed && (Shard - other.Shard) % (Shards == other.Shards ? Shards : (int)BigInteger.GreatestCommonDivisor(Shards, other.Shards)) == 0;

    // Words, because a spreadsheet would round a long seed and take 2/8 for a date.
    public override string ToString() => Shards == 1 ? $"seed{Seed}" : $"seed{Seed}-shard{Shard}of{Shards}";

    private static Origin? Parse(string text)
    {
        Match match = Pattern().Match(text);
        int Part(int group) => match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 1;
        return match.Success && ulong.TryParse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture, out ulong seed) && Part(2) <= Part(3)
            ? new Origin(seed, Part(2), Part(3))
            : null;
    }

    [GeneratedRegex("^seed([0-9]+)(?:-shard([1-9][0-9]{0,4})of([1-9][0-9]{0,4}))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();
}
