namespace Srgrand.Native.Tests;

/// <summary>packaging/notices.sh, on made-up packages. tests/packages/run.sh checks what it makes of the real ones.</summary>
public sealed class NoticesTests : IDisposable
{
    private const string Mit = "<license type=\"expression\">MIT</license>";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_packages_own_texts_are_copied_and_a_bare_MIT_gets_the_standard_one()
    {
        (int status, _, string error) = Notices(
            Package("Named", "<license type=\"file\">legal\\terms.md</license>", ("legal/terms.md", "Named terms"), ("NOTICES.txt", "Shared notice")),
            Package("Found", Mit, ("LICENSE.TXT", "Found terms"), ("THIRD-PARTY-NOTICES.TXT", "Shared notice")),
            Package("Bare", $"{Mit}\n<copyright>A &amp; B</copyright>"));

        Assert.True(status == 0, error);
        Assert.Matches(
            "(?s)Bare 1.0.*File: Bare.dll.*Copyright A & B\n\nPermission is hereby granted.*SOFTWARE\\."
            + ".*File: Found.dll.*Found terms.*Shared notice"
            + ".*File: Named.dll.*Named terms.*NOTICES.txt is the same as that of Found",
            File.ReadAllText(scratch.PathTo("notices.txt")));
    }

    [Theory]
    [InlineData("")]
    [InlineData(Mit)]
    [InlineData("<license type=\"expression\">Apache-2.0</license>\n<copyright>A</copyright>")]
    [InlineData("<license type=\"file\">absent.md</license>\n<copyright>A</copyright>")]
    public void A_bundled_package_with_no_licence_text_fails_the_packaging(string metadata)
    {
        (int status, _, string error) = Notices(Package("Good", Mit, ("LICENSE", "Terms")), Package("Lacking", metadata));

        Assert.Equal(1, status);
        Assert.Contains("Lacking is bundled, but", error);
        Assert.DoesNotContain("notices.txt", scratch.Names);
    }

    [Fact]
    public void So_does_a_file_from_no_package() =>
        Assert.Contains("is not from a NuGet package", Notices(scratch.Write("stray.dll", "")).Error);

    private (int Status, string Output, string Error) Notices(params string[] files) =>
        Processes.Try(scratch.Folder, [Repository.PathTo("packaging/notices.sh"), "notices.txt", .. files]);

    // Returns the path of its library.
    private string Package(string id, string metadata, params (string Path, string Text)[] files)
    {
        string nuspec = $"<package>\n<id>{id}</id>\n<version>1.0</version>\n{metadata}\n</package>";
        foreach ((string path, string text) in files.Append(($"{id}.nuspec", nuspec)).Append(($"lib/{id}.dll", "")))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(scratch.PathTo($"my packages/{id}/{path}")));
            scratch.Write($"my packages/{id}/{path}", text);
        }

        return scratch.PathTo($"my packages/{id}/lib/{id}.dll");
    }
}
