namespace Srgrand.Lab.Tests;

/// <summary>A folder that lasts for one test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("srgrand-lab-").FullName;

    public string PathTo(string name) => Path.Join(Folder, name);

    public string Write(string name, string contents)
    {
        File.WriteAllText(PathTo(name), contents);
        return PathTo(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
