using System.Globalization;
using System.Text.RegularExpressions;
using Srgrand.Core.Codes;
using Srgrand.Text;

namespace Srgrand.Specs;

/// <summary>
/// A spec taken apart: <c>family:value,value,key=value</c>. Families and keys are in any letter case.
/// Spaces may stand for the comma before a key, and its value may be in double quotes, as in a line of the RevEng catalogue.
/// </summary>
internal sealed partial class CodeSpec
{
    private const int LongestSpec = 4096;

    // Enough for a path, or for all the parameters of a CRC.
    private const int LongestShown = 300;

    private readonly List<string> _values = [];
    private readonly List<string> _warnings = [];
    private readonly Dictionary<string, string> _keys = new(StringComparer.OrdinalIgnoreCase);

    public CodeSpec(string text)
    {
        Text = text.Trim();
        if (Text.Length > LongestSpec)
        {
            throw Error($"a spec has at most {LongestSpec} characters");
        }

        int colon = Text.IndexOf(':', StringComparison.Ordinal);
        Family = (colon < 0 ? Text : Text[..colon]).Trim().ToLowerInvariant();
        Rest = colon < 0 ? "" : Text[(colon + 1)..];
    }

    public string Text { get; }

    public string Family { get; }

    /// <summary>All that follows the colon.</summary>
    public string Rest { get; }

    public IReadOnlyList<string> Values => _values;

    /// <summary>What was read in one way, but may have been meant in another.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>Splits <see cref="Rest"/>, and refuses keys other than these and more values than this.</summary>
    public void Read(int mostValues, params string[] keys)
    {
        foreach (string part in Separator().Split(Rest).Select(part => part.Trim()).Where(part => part.Length > 0))
        {
            string[] pair = part.Split('=', 2, StringSplitOptions.TrimEntries);
            if (pair.Length == 1 && _values.Count < mostValues)
            {
                _values.Add(part);
            }
            else if (pair.Length == 1 || !keys.Contains(pair[0], StringComparer.OrdinalIgnoreCase))
            {
                string takes = keys.Length == 0 ? "no options" : string.Join(", ", keys.Select(key => key + "="));
                throw Error($"{InputException.Quote(part)} is not expected; {Family} takes {takes}");
            }
            else if (!_keys.TryAdd(pair[0], pair[1]))
            {
                throw Error($"{pair[0]}= is given twice");
            }
        }
    }

    /// <summary>Reads <c>n,k</c> and these keys.</summary>
    public (int N, int K) ReadSize(string example, params string[] keys)
    {
        Read(2, keys);
        return _values.Count == 2
            && int.TryParse(_values[0], NumberStyles.None, CultureInfo.InvariantCulture, out int n)
            && int.TryParse(_values[1], NumberStyles.None, CultureInfo.InvariantCulture, out int k)
            ? (n, k)
            : throw Error($"expected the length and the message length, as in {example}");
    }

    public bool Has(string key) => _keys.ContainsKey(key);

    public string? TextOf(string key) => _keys.GetValueOrDefault(key)?.Trim('"');

    /// <summary>A number in decimal, or in hex after 0x.</summary>
    public ulong? Number(string key, ulong least, ulong most)
    {
        if (!_keys.TryGetValue(key, out string? text))
        {
            return null;
        }

        bool hex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        if (!ulong.TryParse(hex ? text[2..] : text, hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None, CultureInfo.InvariantCulture, out ulong value))
        {
            throw Error($"{key}= needs a whole number of up to 64 bits, in decimal or in hex after 0x");
        }

        return value >= least && value <= most
            ? value
            : throw Error(hex ? $"{key}= must be from 0x{least:X} to 0x{most:X}" : $"{key}= must be from {least} to {most}");
    }

    /// <summary>A <see cref="Number"/> that datasheets give in hex, often without saying so. Decimal digits that could be hex get a warning.</summary>
    public ulong? Pattern(string key, ulong least, ulong most)
    {
        ulong? value = Number(key, least, most);
        if (ulong.TryParse(TextOf(key), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong asHex) && asHex != value && asHex <= most)
        {
            _warnings.Add($"{key}={TextOf(key)} is read as decimal, which is 0x{value:x}; for hex, write {key}=0x{TextOf(key)}");
        }

        return value;
    }

    public int? Count(string key, int least, int most) => (int?)Number(key, (ulong)least, (ulong)most);

    /// <summary>True for the first of two words, and false for the second.</summary>
    public bool? Either(string key, string first, string second) =>
        !_keys.TryGetValue(key, out string? text) ? null
        : text.Equals(first, StringComparison.OrdinalIgnoreCase) ? true
        : text.Equals(second, StringComparison.OrdinalIgnoreCase) ? false
        : throw Error($"{key}= must be {first} or {second}");

    /// <summary>This spec with one key set.</summary>
    public string With(string key, string value) =>
        $"{Family}:{string.Join(',', _values.Concat(_keys.Where(pair => !pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Select(pair => $"{pair.Key}={pair.Value}")).Append($"{key}={value}"))}";

    public FormatException Error(string cause) => new($"code {InputException.Quote(Text, LongestShown)}: {cause}");

    /// <summary>Refuses a size that the family lacks, and names the nearest ones that it has.</summary>
    public FormatException NoSuchSize(int n, int k, IEnumerable<(int N, int K)> sizes, int symbolBits = 1)
    {
        long checks = ((long)n - k) * symbolBits;
        string cause = k < 1 || k >= n ? "the message must be shorter than the frame, and not empty"
            : (long)n * symbolBits > CodeTable.MaxLength ? $"a frame has at most {CodeTable.MaxLength} bits"
            : checks > CodeTable.MaxChecks ? $"{checks} check bits are more than the limit of {CodeTable.MaxChecks}"
            : "there is no such code";
        IEnumerable<string> nearest = sizes
            .OrderBy(size => Math.Abs((long)size.N - n))
            .ThenBy(size => Math.Abs((long)size.K - k))
            .Take(3)
            .Select(size => $"{Family}:{size.N},{size.K}");
        return Error($"{cause}; the nearest are {string.Join(", ", nearest)}");
    }

    // A comma, or the space before a key, with an even number of quotes after it.
    [GeneratedRegex("""(?:,|\s(?=[A-Za-z]+\s*=))(?=(?:[^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex Separator();
}
