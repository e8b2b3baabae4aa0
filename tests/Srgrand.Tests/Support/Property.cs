using CsCheck;

namespace Srgrand.Tests.Support;

internal static class Property
{
    /// <summary>CsCheck seeds only the first case of a run, so each case is a run of its own. SRGRAND_CASES multiplies their number.</summary>
    public static void Check<T>(this Gen<T> cases, int count, Action<T, Random> assert)
    {
        int factor = int.TryParse(Environment.GetEnvironmentVariable("SRGRAND_CASES"), out int given) ? given : 1;
        for (int i = 0; i < count * factor; i++)
        {
            Gen.Select(cases, Gen.Int.Uniform).Sample((value, seed) => assert(value, new Random(seed)), seed: new PCG(1, (ulong)i * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}
