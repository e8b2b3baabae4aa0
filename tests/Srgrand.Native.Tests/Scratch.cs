namespace Srgrand.Native.Tests;

/// <summary>An empty folder outside the checkout.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("srgrand-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Run(params string[] command) => Shell.Run(Folder, command);

    public void Write(string name, string text) => File.WriteAllText(this[name], text);

    /// <summary>Compiles a program against the library, for one of the machines that tests/native/on-target.sh knows.</summary>
    public void Compile(string machine, params string[] arguments) => Run([CLibrary.OnTarget, machine, "cc", "-o", "program", .. arguments]);

    public string Execute(string machine) => Run(CLibrary.OnTarget, machine, "run", this["program"]);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
