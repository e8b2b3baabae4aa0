namespace Srgrand.Native.Tests;

/// <summary>The ways in which a program outside the checkout gets the library.</summary>
public sealed class PackageTests : IDisposable
{
    private const string Repaired = "corrected: Hello, world";

    private readonly Workshop scratch = new();

    public PackageTests() => scratch.Run("cp", "-r", CLibrary.Example(""), "examples");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_C_and_CPP_examples_build_with_CMake_against_a_package_that_was_moved()
    {
        scratch.Run("cp", "-a", CLibrary.Package("linux-x64"), "installed");
        scratch.Run("cmake", "-S", "examples", "-B", "build", $"-DCMAKE_PREFIX_PATH={scratch["installed"]}");
        scratch.Run("cmake", "--build", "build");

        Assert.Contains(Repaired, scratch.Run(scratch["build/repair_packet"]));
        Assert.Contains("corrected 3 bits", scratch.Run(scratch["build/soft_decode"]));
    }

    [Fact]
    public void The_C_example_builds_with_pkg_config()
    {
        string flags = scratch.Run("env", $"PKG_CONFIG_PATH={CLibrary.Package("linux-x64")}/lib/pkgconfig", "pkg-config", "--cflags", "--libs", "srgrand");
        scratch.Run(["cc", "examples/c/main.c", "examples/c/repair.c", .. flags.Words()]);

        Assert.Contains(Repaired, scratch.Run(scratch["a.out"]));
    }

    [Fact]
    public void The_C_example_runs_on_the_shared_library()
    {
        string package = CLibrary.Package("linux-x64");
        scratch.Run("cc", "examples/c/main.c", "examples/c/repair.c", $"-I{package}/include", $"-L{package}/lib", $"-Wl,-rpath,{package}/lib", "-lsrgrand");

        Assert.Contains("libsrgrand.so.0", scratch.Run("readelf", "-d", "a.out"));
        Assert.Contains(Repaired, scratch.Run(scratch["a.out"]));
    }

    [Fact]
    public void FetchContent_builds_the_library_from_a_git_URL()
    {
        // A repository of its own, so that the test also sees changes that are not yet committed.
        Directory.CreateDirectory(scratch["origin"]);
        string[] needed = [".editorconfig", "CMakeLists.txt", "Directory.Build.props", "Directory.Packages.props", "global.json", "LICENSE", "native-aot", "shared"];
        scratch.Run(["cp", "-r", .. needed.Select(Repository.PathTo), "origin"]);
        scratch.Run("sh", "-c", "cd origin && git init -qb main && git add . && git -c user.name=test -c user.email=test@localhost commit -qm source");
        scratch.Write("CMakeLists.txt", $"""
            cmake_minimum_required(VERSION 3.16)
            project(user C)
            include(FetchContent)
            FetchContent_Declare(srgrand GIT_REPOSITORY file://{scratch["origin"]} GIT_TAG main)
            FetchContent_MakeAvailable(srgrand)
            add_executable(user examples/c/main.c examples/c/repair.c)
            target_link_libraries(user PRIVATE srgrand::srgrand)
            """);
        scratch.Run("cmake", "-B", "build", "-G", "Ninja");
        scratch.Run("cmake", "--build", "build");

        Assert.Contains(Repaired, scratch.Run(scratch["build/user"]));
    }
}
