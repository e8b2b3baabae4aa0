using Srgrand.Distances;

namespace Srgrand.Tests.Codes;

public class MinimumDistanceTests
{
    [Theory]
    [InlineData("hamming:7,4", 3, true)]
    [InlineData("hamming:8,4", 4, true)]
    [InlineData("golay:23,12", 7, true)]
    [InlineData("golay:24,12", 8, true)]
    [InlineData("ebch:128,120,shorten=56", 4, true)]
    [InlineData("bch:63,45", 7, true)]
    [InlineData("bch:127,113", 5, true)]
    [InlineData("crc:CRC-16/IBM-SDLC,n=32", 4, true)]
    [InlineData("modes", 6, true)]
    [InlineData("pocsag", 6, true)]
    [InlineData("rm:128,99", 8, true)]
    [InlineData("rs:15,11", 5, true)]
    [InlineData("crc:CRC-64/XZ", 3, false)]
    public void A_code_has_its_known_minimum_distance(string spec, int distance, bool exact)
    {
        MinimumDistance found = MinimumDistance.Of(BlockCode.Parse(spec));

        Assert.Equal(exact, found.IsExact);
        Assert.InRange(found.Value, distance, exact ? distance : int.MaxValue);
    }
}
