namespace Srgrand.Cli.Frames;

/// <summary>What the user should know about how an input was read.</summary>
internal sealed class Remarks
{
    private readonly List<string> notes = [];
    private readonly Dictionary<string, long> skipped = [];

    /// <summary>Doubts about the reading, which are shown at once and even under <c>--quiet</c>.</summary>
    public Queue<string> Warnings { get; } = new();

    /// <summary>Why there were no frames, where that is not just what was skipped.</summary>
    public string? WhyEmpty { get; set; }

    public IEnumerable<string> Notes => notes.Concat(Skips.Select(skip => $"skipped {skip}"));

    public IEnumerable<string> Skips => skipped.Select(kind => Counted.Of(kind.Value, kind.Key));

    public void Note(string note) => notes.Add(note);

    public void Skip(string noun) => skipped[noun] = skipped.GetValueOrDefault(noun) + 1;
}
