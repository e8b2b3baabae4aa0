namespace Srgrand.Cli.Tests;

/// <summary>An empty folder outside the checkout.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("srgrand-").FullName;

    public string[] Names => [.. Directory.GetFileSystemEntries(Folder).Select(Path.GetFileName).Order()];

    public string PathTo(string name) => Path.Join(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathTo(name), text);
        return PathTo(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
