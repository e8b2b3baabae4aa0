namespace Srgrand.Device.Tests.Support;

/// <summary>An empty folder outside the checkout.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("srgrand-");

    public string PathTo(string name) => Path.Join(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
