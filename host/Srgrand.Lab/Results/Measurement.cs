namespace Srgrand.Lab.Results;

/// <summary>What was simulated. The measurements of one setup make a curve. A part that a file does not give is empty or zero.</summary>
internal sealed record Setup(string Code, long Length, long MessageLength, string Decoder, string Channel, string Settings);

/// <summary>One row of a result file. Every rate in it follows from its counts.</summary>
internal sealed record Measurement(Setup Setup, double Point, Tally Tally, IReadOnlyList<Origin> Origins)
{
    /// <summary>Raised when a column changes its meaning, or a seed its frames. New columns do not raise it.</summary>
    public const long Version = 1;

    public static readonly string[] RequiredColumns = ["point", "frames", "errors"];

    /// <summary>The columns that a merge cannot do without.</summary>
    public static readonly string[] CountColumns =
        ["mask_errors", "abandoned", "undetected", "damaged", "bit_errors", "bit_errors_squared",
            "queries", "code", "n", "k", "decoder", "channel", "settings", "origin"];

    public static string[] Columns { get; } =
        [.. new Measurement(new Setup("", 1, 1, "", "", ""), 0, new Tally { Frames = 1 }, []).ToRow().Select(cell => cell.Column)];

    /// <summary>Null for a decoder that does not guess.</summary>
    public double? MeanQueries => Tally.Queries > 0 ? Tally.Queries / Tally.Frames : null;

    public static Measurement Read(Row row)
    {
        if (row.Has("version") && row.Count("version") is long version and not Version)
        {
            throw row.Error($"version {version} of the result format, but this srgrand reads version {Version}{(version > Version ? "; update it" : "")}");
        }

        long frames = row.Count("frames") is > 0 and long count ? count : throw row.Error("frames is 0, so there is no rate");
        long Part(string column, string whole = "frames") => (row.Has(column) ? row.Count(column) : 0) is long part && part <= row.Count(whole)
            ? part
            : throw row.Error($"{column} is more than {whole}");
        Tally tally = new()
        {
            Frames = frames,
            Errors = row.Has("errors") ? Part("errors") : row.Count("errors"),
            Undetected = Part("undetected", "errors"),
            Abandoned = Part("abandoned"),
            MaskErrors = Part("mask_errors"),
            Damaged = Part("damaged"),
            BitErrors = row.OptionalCount("bit_errors") ?? 0,
            BitErrorsSquared = row.OptionalCount("bit_errors_squared") ?? 0,
            Queries = row.OptionalNumber("queries") ?? (row.OptionalNumber("mean_queries") * frames) ?? 0,
        };
        Setup setup = new(
            row.Text("code"),
            row.OptionalCount("n") ?? 0,
            row.OptionalCount("k") ?? 0,
            row.Text("decoder").ToLowerInvariant(),
            row.Text("channel").ToLowerInvariant(),
            row.Text("settings"));
        if (tally.Queries is < 0 or > 1e40)
        {
            throw row.Error("the number of queries is out of range");
        }

        double messageLength = setup.MessageLength;
        if (row.Has("k") && (tally.BitErrors > tally.Errors * messageLength || tally.BitErrorsSquared > tally.BitErrors * messageLength))
        {
            throw row.Error("more bit errors than the wrong frames have message bits");
        }

        return new Measurement(setup, row.Number("point"), tally, ReadOrigins(row));
    }

    public (string Column, object? Value)[] ToRow()
    {
        Interval blocks = Tally.BlockErrorRate;
        Interval? bits = Setup.Channel == Names.Of(Channels.ChannelKind.Noise) || Setup.MessageLength == 0 ? null : Tally.BitErrorRate(Setup.MessageLength);
        return
        [
            ("point", Point),
            ("frames", Tally.Frames),
            ("errors", Tally.Errors),
            ("bler", Rounded(blocks.Value)),
            ("mean_queries", MeanQueries),
            ("is_bound", blocks.IsBound),
            ("bler_low", Rounded(blocks.Low)),
            ("bler_high", Rounded(blocks.High)),
            ("ber", Rounded(bits?.Value)),
            ("ber_low", Rounded(bits?.Low)),
            ("ber_high", Rounded(bits?.High)),
            ("mask_errors", Tally.MaskErrors),
            ("abandoned", Tally.Abandoned),
            ("undetected", Tally.Undetected),
            ("damaged", Tally.Damaged),
            ("bit_errors", Tally.BitErrors),
            ("bit_errors_squared", Tally.BitErrorsSquared),
            ("queries", Tally.Queries < 1L << 53 ? (long)Tally.Queries : (object)Tally.Queries),
            ("code", Setup.Code),
            ("n", Setup.Length),
            ("k", Setup.MessageLength),
            ("decoder", Setup.Decoder),
            ("channel", Setup.Channel),
            ("settings", Setup.Settings),
            ("origin", Origin.Join(Origins)),
            ("version", Version),
        ];
    }

    private static double? Rounded(double? rate) =>
        rate is double value ? double.Parse($"{value:G6}", System.Globalization.CultureInfo.CurrentCulture) : null;

    private static Origin[] ReadOrigins(Row row) => !row.Has("origin") ? []
        : Origin.Split(row.Text("origin"))
            ?? throw row.Error($"origin is {Text.InputException.Quote(row.Text("origin"))}, not a form such as seed1 or seed1-shard2of8");
}
