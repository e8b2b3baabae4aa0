using CsCheck;

namespace Srgrand.Tests.Decoding;

public class ConfigureTests
{
    private static readonly BlockCode s_code = BlockCode.Parse("ebch:32,21");

    [Fact]
    public void New_options_give_what_a_new_decoder_would_and_keep_the_pins() => Gen.Int[0, 7].Check(20, (pinned, random) =>
    {
        Decoder reused = new(s_code);
        reused.Pin([(byte)pinned], [0]);
        for (int change = 0; change < 10; change++)
        {
            DecoderOptions options = new()
            {
                Order = random.NextOf(Enum.GetValues<PatternOrder>()),
                MaxQueries = random.NextOf<ulong?>(null, 40, 3000),
                GuaranteedOnly = random.NextOf<bool?>(null, true),
                ComputeConfidence = random.Next(2) == 0,
                PositiveIsOne = random.Next(2) == 0,
            };
            Decoder fresh = new(s_code, options);
            fresh.Pin([(byte)pinned], [0]);
            short[] soft = random.NextSoft(random.NextCodeword(s_code), 32, 0.7, 40);
            byte[] expected = new byte[4], actual = new byte[4];

            reused.Configure(options);

            Assert.Equal((options, fresh.MaxQueries, fresh.GetStepBound()), (reused.Options, reused.MaxQueries, reused.GetStepBound()));
            Assert.Equal(fresh.Decode(soft, expected), reused.Decode(soft, actual));
            Assert.Equal(expected, actual);
        }
    });

    [Fact]
    public void Refused_options_change_nothing()
    {
        DecoderOptions options = new() { MaxQueries = 10, Workspace = WorkspaceTier.Smallest };
        Decoder decoder = new(s_code, options);

        Assert.Contains("only a new decoder", Assert.Throws<ArgumentException>(() => decoder.Configure(new())).Message);
        Assert.Throws<ArgumentException>(() => decoder.Configure(options with { MaxQueries = 99, ComputeConfidence = true }));

        Assert.Equal((options, 10UL), (decoder.Options, decoder.Decode(Frames.With(32, [30])).Queries));
    }
}
