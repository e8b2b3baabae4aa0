namespace Srgrand.Specs;

/// <summary>Finds the names that a mistyped one may have meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 40;

    public static string Nearest(string typed, IEnumerable<string> names)
    {
        string wanted = typed[..Math.Min(typed.Length, LongestCompared)].ToUpperInvariant();
        return string.Join(", ", names
            .OrderBy(name => !name.Contains(wanted, StringComparison.OrdinalIgnoreCase))
            .ThenBy(name => EditDistance(wanted, name.ToUpperInvariant()))
            .Take(3));
    }

    public static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
