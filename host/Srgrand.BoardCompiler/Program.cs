using Srgrand.Device.Boards;

try
{
    switch (args)
    {
        case ["source", string profile, string output]:
            BoardSource.Save(BoardProfile.Read(profile), output);
            return 0;
        case ["target", string profile]:
            Console.WriteLine(BoardProfile.Read(profile).Target);
            return 0;
        case ["image", string output, .. string[] assemblies]:
            DeploymentImage.Save(assemblies, output);
            return 0;
        default:
            Console.Error.WriteLine("usage: source PROFILE OUTPUT.cs | target PROFILE | image OUTPUT.bin ASSEMBLY.pe...");
            return 2;
    }
}
catch (Exception e) when (e is FormatException or IOException or UnauthorizedAccessException)
{
    // MSBuild shows a line of this form as an error of the build.
    Console.Error.WriteLine($"board : error SRG001: {e.Message}");
    return 2;
}
