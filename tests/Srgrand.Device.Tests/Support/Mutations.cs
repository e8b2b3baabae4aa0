namespace Srgrand.Device.Tests.Support;

internal static class Mutations
{
    /// <summary>A copy with one to three bytes or runs changed, dropped, repeated or put in from <paramref name="telling"/>.</summary>
    public static byte[] Of(byte[] original, Random random, byte[] telling)
    {
        byte[] bytes = original;
        for (int left = random.Next(1, 4); left > 0; left--)
        {
            int at = random.Next(bytes.Length + 1);
            int end = Math.Min(bytes.Length, at + 1 + (random.Next(4) == 0 ? random.Next(12) : 0));
            byte[] replacement = random.Next(6) switch
            {
                0 => [],
                1 => [.. bytes[at..end], .. bytes[at..end]],
                2 => [.. bytes[at..end].Select(old => (byte)(old ^ (1 << random.Next(8))))],
                3 => [.. Enumerable.Repeat(telling[random.Next(telling.Length)], random.Next(1, 11)), .. bytes[at..end]],
                _ => random.GetItems(telling, end - at),
            };
            bytes = [.. bytes[..at], .. replacement, .. bytes[end..]];
        }

        return bytes;
    }
}
