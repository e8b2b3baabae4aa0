// The program that run.sh gives to AFL++, and the way to replay what it finds.
using SharpFuzz;
using Srgrand.Fuzz;

switch (args)
{
    case ["list"]:
        Console.WriteLine(string.Join('\n', FuzzTarget.All.Keys));
        return 0;

    case ["seed", string name, string folder]:
        foreach ((int index, byte[] seed) in FuzzTarget.All[name].Seeds().Index())
        {
            File.WriteAllBytes(Path.Join(folder, $"{index}"), seed);
        }

        return 0;

    case ["fuzz", string name]:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using MemoryStream input = new();
            stream.CopyTo(input);
            FuzzTarget.All[name].Run(input.ToArray());
        });
        return 0;

    case ["replay", string name, string file]:
        FuzzTarget.All[name].Run(File.ReadAllBytes(file));
        return 0;

    default:
        Console.Error.WriteLine("usage: list | seed TARGET FOLDER | fuzz TARGET | replay TARGET FILE");
        return 2;
}
