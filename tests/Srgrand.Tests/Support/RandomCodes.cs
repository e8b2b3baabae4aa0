namespace Srgrand.Tests.Support;

internal enum Texture
{
    Dense,
    ZeroAndRepeatedColumns,
    EvenWeight,
    Sparse,
}

internal static class RandomCodes
{
    /// <summary>A code with up to so many checks, and an offset.</summary>
    public static BlockCode NextCode(this Random random, int length, int checks, Texture texture, int symbolBits = 1)
    {
        checks = Math.Min(checks, length - 1);
        ulong kept = checks == 64 ? ulong.MaxValue : (1UL << checks) - 1;
        ulong[] columns = new ulong[length];
        for (int i = 0; i < length; i++)
        {
            columns[i] = kept & texture switch
            {
                Texture.ZeroAndRepeatedColumns when random.Next(3) == 0 => random.Next(3) == 0 ? 0 : columns[random.Next(i + 1)],
                Texture.EvenWeight => random.NextWord() | 1,
                Texture.Sparse => (1UL << random.Next(checks + 1)) | (1UL << random.Next(checks + 1)),
                _ => random.NextWord(),
            };
        }

        return BlockCode.FromParityChecks(columns, columns.Where(_ => random.Next(2) == 0).Aggregate(0UL, (sum, column) => sum ^ column), symbolBits);
    }

    private static ulong NextWord(this Random random) => ((ulong)random.NextInt64() << 1) ^ (ulong)random.NextInt64();
}
