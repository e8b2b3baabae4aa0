namespace Srgrand.Cli.Decoding;

/// <summary>Where results may be wrong more often than the user has reason to expect. No option silences these.</summary>
internal sealed class RepairWarnings(BlockCode code, Action<string> warn)
{
    // Only Mode S has just two lengths.
    private bool watchesModeS = code.OnlyShortMessageLength is not null;

    public void Check(DecoderOptions options)
    {
        double least = Math.ScaleB(1, -code.CheckBits);
        if (options.MaxFalseAccept < least)
        {
            warn($"--max-false-accept cannot be met: even with no repair, {Counted.Of(code.CheckBits, "check bit")} let pure noise pass "
                + $"with probability {DecodeSummary.Rounded(least)}");
        }
    }

    public void Check(long number, in DecodeResult result, ReadOnlySpan<byte> frame)
    {
        if (watchesModeS && result.Status == DecodeStatus.Corrected && frame[0] >> 3 is not (17 or 18) and int format)
        {
            WarnOfOverlay(number, format);
        }
    }

    private void WarnOfOverlay(long number, int format)
    {
        watchesModeS = false;
        warn($"frame {number} was repaired as Mode S format {format}, whose parity may carry an address or an interrogator's code, "
            + "so the repair may be wrong. 'srgrand receive --protocol modes' knows the formats");
    }
}
