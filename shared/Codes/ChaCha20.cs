namespace Srgrand.Core;

/// <summary>The block function of RFC 8439, on a buffer of <see cref="StateSize"/> words: the input, then the output.</summary>
internal static unsafe class ChaCha20
{
    public const int StateSize = 32;
    public const int KeyBytes = 32;
    public const int OutputAt = 16;

    private const int KeyAt = 4;

    public static void SetKey(Halves state, Bytes key)
    {
        for (int i = 0; i < KeyBytes; i += 4)
        {
            state[KeyAt + (i >> 2)] = key[i] | ((uint)key[i + 1] << 8) | ((uint)key[i + 2] << 16) | ((uint)key[i + 3] << 24);
        }
    }

    /// <summary>The key is the seed's eight bytes, low first, and then zeros.</summary>
    public static void SetSeed(Halves state, ulong seed)
    {
        for (int i = 0; i < KeyBytes / 4; i++, seed >>= 32)
        {
            state[KeyAt + i] = (uint)seed;
        }
    }

    /// <summary>The nonce is <paramref name="nonceStart"/> and then <paramref name="nonceEnd"/>, each low byte first.</summary>
    public static void Block(Halves state, uint counter, uint nonceStart, ulong nonceEnd)
    {
        state[0] = 0x61707865;
        state[1] = 0x3320646E;
        state[2] = 0x79622D32;
        state[3] = 0x6B206574;
        state[12] = counter;
        state[13] = nonceStart;
        state[14] = (uint)nonceEnd;
        state[15] = (uint)(nonceEnd >> 32);
        for (int i = 0; i < 16; i++)
        {
            state[OutputAt + i] = state[i];
        }

        // Twenty rounds of four quarters. Even rounds take the columns of the 4 × 4 state, and odd ones its diagonals.
        for (int i = 0; i < 80; i++)
        {
            int slant = (i >> 2) & 1;
            QuarterRound(state, OutputAt + (i & 3), OutputAt + 4 + ((i + slant) & 3), OutputAt + 8 + ((i + (2 * slant)) & 3), OutputAt + 12 + ((i + (3 * slant)) & 3));
        }

        for (int i = 0; i < 16; i++)
        {
            state[OutputAt + i] += state[i];
        }
    }

    private static void QuarterRound(Halves state, int first, int second, int third, int fourth)
    {
        uint a = state[first] + state[second];
        uint d = RotateLeft(state[fourth] ^ a, 16);
        uint c = state[third] + d;
        uint b = RotateLeft(state[second] ^ c, 12);
        a += b;
        d = RotateLeft(d ^ a, 8);
        c += d;
        state[first] = a;
        state[second] = RotateLeft(b ^ c, 7);
        state[third] = c;
        state[fourth] = d;
    }

    private static uint RotateLeft(uint value, int count) => (value << count) | (value >> (32 - count));
}
