using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Srgrand.Lab.Channels;

/// <summary>
/// Blackman and Vigna's xoshiro256++. It is ours, and a struct, because a seed must give the same
/// frames under every runtime version, and because a frame takes hundreds of draws.
/// </summary>
internal struct Xoshiro
{
    private ulong a;
    private ulong b;
    private ulong c;
    private ulong d;

    /// <summary>Starts the stream that a list of numbers names.</summary>
    public Xoshiro(params ReadOnlySpan<ulong> names)
    {
        ulong state = 0;
        foreach (ulong name in names)
        {
            state = SplitMix(state ^ name);
        }

        a = SplitMix(state);
        b = SplitMix(a);
        c = SplitMix(b);
        d = SplitMix(c);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        ulong result = BitOperations.RotateLeft(a + d, 23) + a;
        ulong shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = BitOperations.RotateLeft(d, 45);
        return result;
    }

    /// <summary>A probability in the form that <see cref="Bits"/> and <see cref="Chance"/> take: a 64-bit fraction.</summary>
    public static ulong Fraction(double probability) => ulong.CreateSaturating(Math.ScaleB(probability, 64));

    public bool Chance(ulong fraction) => Next() < fraction;

    /// <summary>Sets each bit of <paramref name="among"/> independently with the given probability.</summary>
    /// <remarks>Compares 64 uniform numbers with the fraction at once, digit by digit. Each draw settles half of those left.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Bits(ulong fraction, ulong among)
    {
        ulong below = 0;
        for (; among != 0 && fraction != 0; fraction <<= 1)
        {
            ulong settled = among & Next();
            below |= settled & (ulong)((long)fraction >> 63);
            among ^= settled;
        }

        return below;
    }

    public void Fill(Span<byte> bytes)
    {
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            MemoryMarshal.Write(bytes, Next());
        }

        ulong last = Next();
        for (int index = 0; index < bytes.Length; index++, last >>= 8)
        {
            bytes[index] = (byte)last;
        }
    }

    private static ulong SplitMix(ulong state)
    {
        state += 0x9E3779B97F4A7C15;
        state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
        return state ^ (state >> 31);
    }
}
