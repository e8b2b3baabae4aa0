using Srgrand.Distances;

namespace Srgrand;

/// <summary>When a code keeps to its guarantee without being asked.</summary>
internal enum GuaranteeDefault
{
    Never,
    Always,

    /// <summary>For frames with neither mask nor soft values, unless the caller has set a budget or a largest weight, or expects bursts.</summary>
    PlainHardFrames,
}

/// <summary>Says which frames <see cref="DecoderOptions.GuaranteedOnly"/> applies to, and what it allows each.</summary>
internal sealed class Guarantee(GuaranteedFlips flips, bool isForHardFramesOnly)
{
    /// <summary>Null if no frame is limited.</summary>
    public static Guarantee? For(BlockCode code, DecoderOptions options)
    {
        bool isPlain = options is { MaxQueries: null, MaxFalseAccept: null, MaxWeight: null, QueryRate: null, Order: not PatternOrder.Burst };
        return (options.GuaranteedOnly, code.GuaranteeDefault) switch
        {
            (true, _) or (null, GuaranteeDefault.Always) => new(code.GuaranteedFlips, isForHardFramesOnly: false),
            (null, GuaranteeDefault.PlainHardFrames) when isPlain => new(code.GuaranteedFlips, isForHardFramesOnly: true),
            _ => null,
        };
    }

    /// <inheritdoc cref="For(BlockCode, DecoderOptions)"/>
    public static Guarantee? For(Crc crc, DecoderOptions options) =>
        options.GuaranteedOnly == true ? new(GuaranteedFlips.Of(crc), isForHardFramesOnly: false) : null;

    /// <summary>The most flips in a repair of this frame, or null if the guarantee does not apply to it.</summary>
    public int? FlipsAt(int bits, bool isHard) => isForHardFramesOnly && !isHard ? null : flips.At(bits);

    /// <summary>The same as the distance that the core's settings take, where zero is no limit.</summary>
    public int DistanceAt(int bits, bool isHard) => (2 * FlipsAt(bits, isHard)) + 1 ?? 0;
}
