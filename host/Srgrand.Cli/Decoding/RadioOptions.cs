using System.CommandLine;
using Srgrand.Cli.Frames;
using Srgrand.Core.Frames;
using Srgrand.Lab.Channels;

namespace Srgrand.Cli.Decoding;

/// <summary>Copies and flags, which stand in for a mask. <c>decode</c> and <c>simulate</c> share the options.</summary>
internal sealed class RadioOptions
{
    private readonly bool simulates;
    private readonly Option<int?> copies;
    private readonly Option<FlagSize?> flags;
    private readonly Option<double?> missedFlags = Share("--missed-flags", "damaged symbols that have no flag");
    private readonly Option<double?> falseFlags = Share("--false-flags", "sound symbols that have a flag");

    public RadioOptions(bool simulates)
    {
        this.simulates = simulates;
        copies = Options.Whole("--copies", "N", simulates
            ? "Send each frame so many times, and combine the copies. The point is that of one copy."
            : "Each N frames in a row are copies of one packet. Combine them, and give one result.",
            HardCopies.Fewest, HardCopies.Most);
        flags = Options.Choice<FlagSize>("--flags", simulates
            ? "For bsc and markov: the receiver flags each damaged byte or nibble."
            : "Lines are FRAME,FLAGS, with a digit for each byte or nibble in the order sent: 1 if it is unreliable.");
    }

    public void AddTo(Command command) =>
        Array.ForEach<Option>(simulates ? [copies, flags, missedFlags, falseFlags] : [copies, flags], command.Add);

    public RadioModel Read(ParseResult parsed)
    {
        RadioModel radio = new() { Copies = parsed.GetValue(copies), Flags = parsed.GetValue(flags) };
        return radio is { Copies: not null, Flags: not null }
            ? throw new UsageException("--copies and --flags each make the mask; give one")
            : !simulates ? radio
            : radio with { MissedFlags = parsed.GetValue(missedFlags), FalseFlags = parsed.GetValue(falseFlags) };
    }

    /// <summary>Adds the copies or the flags to the way that the input is read.</summary>
    public FrameSyntax Read(ParseResult parsed, FrameSyntax syntax)
    {
        RadioModel radio = Read(parsed);
        return radio.Flags is not null && syntax.Format is InputFormat.Soft or >= InputFormat.Packed
            ? throw new UsageException($"--flags needs hex or bits, not --input-format {Options.NameOf(syntax.Format)}")
            : syntax with { Copies = radio.Copies ?? 1, FlaggedBits = (int?)radio.Flags };
    }

    private static Option<double?> Share(string name, string what) => Options.Real(
        name, "P", $"With --flags: the share of {what}. Default: 0.", "a share from 0 to 1", p => p is >= 0 and <= 1);
}
