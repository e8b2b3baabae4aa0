namespace Srgrand.Cli.Frames.Tables;

/// <summary>What one row shows of a table's columns. With nothing set, the row is read as it stands.</summary>
internal sealed record Verdict(Columns? Columns)
{
    /// <summary>The cells of this row, and so of later ones, are all parts of one frame.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Why the row must not be read at all.</summary>
    public string? Fault { get; init; }

    /// <summary>An addition to the message, if the row proves to be no frame.</summary>
    public string? Advice { get; init; }

    public string? Warning { get; init; }
}
