using System.Text;
using Srgrand.Fuzz;

namespace Srgrand.Cli.Tests;

public class MutationTests
{
    private const int Rounds = 3000;

    private static readonly byte[][] Awkward =
    [
        .. FuzzTarget.Texts(
            "0", "1", "-1", "64", "65", "4096", "4097", "2147483647", "4294967296", "18446744073709551615", "1e308", "1e-320", "nan", "inf", "0x",
            ",", ";", " ", "\t", "\"", "\n", "\r", "[", "]", "{", "=", ":", "#", "-", ".", "\0", "\e[", "\u2212", "\ufeff", "null"),
        [0xFF], [0x80], [0xFF, 0xFF, 0xFF, 0xFF, 0x0F],
    ];

    public static TheoryData<string> Targets => [.. FuzzTarget.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Damaged_input_is_taken_or_refused_and_never_breaks_the_parser(string name)
    {
        FuzzTarget target = FuzzTarget.All[name];
        byte[][] seeds = [.. target.Seeds()];
        Assert.All(seeds, seed => Assert.True(target.Run(seed), $"Refused: {Encoding.UTF8.GetString(seed)}"));

        Random random = new(1);
        int taken = 0;
        for (int round = 0; round < Rounds; round++)
        {
            byte[] input = seeds[round % seeds.Length];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                input = Mutate(input, random);
            }

            Exception fault = Record.Exception(() => taken += target.Run(input) ? 1 : 0);
            Assert.True(fault is null, fault is null ? null : $"{Convert.ToHexString(input)}\n{Encoding.UTF8.GetString(input)}\n{fault}");
        }

        // Both outcomes must occur, or the mutations test nothing.
        Assert.InRange(taken, 1, Rounds - 1);
    }

    private static byte[] Mutate(byte[] input, Random random)
    {
        int start = random.Next(input.Length + 1);
        int end = Math.Min(input.Length, start + random.Next(1, 9));
        int afterOne = Math.Min(start + 1, input.Length);
        int afterNumber = start + input.Skip(start).TakeWhile(next => char.IsAsciiDigit((char)next)).Count();
        byte[] awkward = Awkward[random.Next(Awkward.Length)];
        return random.Next(8) switch
        {
            0 => input[..start],
            1 => [.. input[..start], .. input[end..]],
            2 => [.. input[..end], .. input[start..]],
            3 => [.. input[..start], (byte)random.Next(256), .. input[afterOne..]],
            4 => [.. input[..start], .. input[start..afterOne].Select(next => (byte)(next ^ (1 << random.Next(8)))), .. input[afterOne..]],
            5 => [.. input[..start], (byte)('0' + random.Next(10)), .. input[afterOne..]],
            _ => [.. input[..start], .. awkward, .. input[afterNumber..]],
        };
    }
}
