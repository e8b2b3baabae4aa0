namespace Srgrand.Testing;

/// <summary>An empty folder outside the checkout, which lasts for one test.</summary>
public class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("srgrand-").FullName;

    public string[] Names => [.. new DirectoryInfo(Folder).GetFileSystemInfos().Select(entry => entry.Name).Order()];

    public string PathTo(string name) => Path.Join(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathTo(name), text);
        return PathTo(name);
    }

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }
}
