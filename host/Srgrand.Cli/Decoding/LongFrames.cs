using Srgrand.Cli.Frames;
using Srgrand.Core.Codes;

namespace Srgrand.Cli.Decoding;

/// <summary>A CRC's frames that are too long for its table, and so go to a <see cref="CrcRepairer"/>.</summary>
internal static class LongFrames
{
    /// <summary>The lengths that can be decoded. The shape's name has any option that rules out long ones.</summary>
    public static FrameShape ShapeOf(DecoderSetup setup, bool usesDevice, bool hasLlrScale)
    {
        FrameShape shape = InputOptions.ShapeOf(setup.Code, ofMessages: false);
        DecoderOptions options = setup.Options;
        string? obstacle = usesDevice ? "--port"
            : setup.Pins is not null ? "--pin"
            : setup.Field is not null ? "--require"
            : options.Order > PatternOrder.Orbgrand1 ? $"--decoder {Options.NameOf(options.Order)}"
            : options.MinConfidence is not null ? "--min-confidence"
            : options.ComputeConfidence ? "--confidence"
            : hasLlrScale ? "--llr-scale"
            : null;
        return !setup.Code.HasLongerFrames ? shape
            : obstacle is not null ? shape with { Code = $"{shape.Code} with {obstacle}" }
            : shape with { MaxBits = shape.MaxBits + CrcColumns.MaxLength - CodeTable.MaxLength };
    }

    /// <summary>The workspace is the decoder's, for the frames that fit the table.</summary>
    public static CrcRepairer RepairerFor(BlockCode code, DecoderOptions options) =>
        new(code.Crc!, options with { Workspace = WorkspaceTier.Fastest });

    public static bool IsCodeword(BlockCode code, byte[] frame) =>
        frame.Length <= code.FrameBytes
            ? code.IsCodeword(frame)
            : code.HasLongerFrames && new CrcRepairer(code.Crc!, new() { MaxQueries = 1 }).Repair(frame).IsDelivered;
}
