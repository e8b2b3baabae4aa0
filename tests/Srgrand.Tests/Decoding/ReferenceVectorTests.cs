using System.Globalization;
using Srgrand.Core;

namespace Srgrand.Tests.Decoding;

public class ReferenceVectorTests
{
    [Theory]
    [InlineData(WorkspaceTier.Smallest, (int)Strategy.Cheapest)]
    [InlineData(WorkspaceTier.Compact, (int)Strategy.Cheapest)]
    [InlineData(WorkspaceTier.Fast, (int)Strategy.Eliminate)]
    [InlineData(WorkspaceTier.Fast, (int)Strategy.LookUpLast)]
    [InlineData(WorkspaceTier.Fastest, (int)Strategy.LookUpLastTwo)]
    [InlineData(WorkspaceTier.Fastest, (int)Strategy.Cheapest)]
    public void Hard_vectors_are_met_exactly(WorkspaceTier tier, int strategy)
    {
        var rows = ReferenceData.Rows("vectors/hard.csv");
        Assert.Equal(600, rows.Count);
        foreach (var group in rows.GroupBy(row => (Spec: row["code"], Budget: ulong.Parse(row["max_queries"], CultureInfo.InvariantCulture))))
        {
            Decoder decoder = new(BlockCode.Parse(group.Key.Spec), new() { MaxQueries = group.Key.Budget, Workspace = tier });
            decoder.State.Strategy = (Strategy)strategy;
            foreach (var row in group)
            {
                byte[] frame = Convert.FromHexString(row["frame"]);
                DecodeResult result = row["mask"] == "" ? decoder.Decode(frame) : decoder.Decode(frame, Convert.FromHexString(row["mask"]));
                AssertRow(row, result, frame);
            }
        }
    }

    [Fact]
    public void Captured_ADS_B_frames_are_repaired_as_expected()
    {
        Decoder decoder = new(BlockCode.Parse("modes"), new() { MaskSize = 24, MaxQueries = 1 << 20 });
        byte[] frame = new byte[14];
        var expected = ReferenceData.Rows("vectors/adsb-soft.expected.csv");
        short[][] capture = Capture("data/adsb-soft.csv");
        Assert.Equal(expected.Count, capture.Length);
        foreach ((short[] soft, var row) in capture.Zip(expected))
        {
            AssertRow(row, decoder.Decode(soft, frame), frame);
        }
    }

    [Theory]
    [InlineData(PatternOrder.Srgrand, 4, 4)]
    [InlineData(PatternOrder.Orbgrand, 5, int.MaxValue)]
    public void Repairs_in_a_noisy_capture_all_come_from_its_one_aircraft(PatternOrder order, int least, int most)
    {
        Decoder decoder = new(BlockCode.Parse("modes"), new() { Order = order });
        byte[] frame = new byte[14];
        List<string> addresses = [.. Capture("data/adsb-soft-loose.csv")
            .Where(soft => decoder.Decode(soft, frame).Status == DecodeStatus.Corrected)
            .Select(_ => Convert.ToHexString(frame, 1, 3))];
        Assert.InRange(addresses.Count, least, most);
        Assert.All(addresses, address => Assert.Equal("4D2023", address));
    }

    private static short[][] Capture(string name) =>
        [.. File.ReadLines(ReferenceData.Require(name)).Select(line => line.Split(',').Select(cell => short.Parse(cell, CultureInfo.InvariantCulture)).ToArray())];

    private static void AssertRow(IReadOnlyDictionary<string, string> row, DecodeResult result, byte[] frame) => Assert.Equal(
        $"{row["frame"]} {row["status"]} {row["codeword"]} {row["flips"]} {row["queries"]}",
        $"{row["frame"]} {result.Status} {(result.IsDelivered ? Convert.ToHexString(frame) : "")} {result.Flips} {result.Queries}",
        ignoreCase: true);
}
