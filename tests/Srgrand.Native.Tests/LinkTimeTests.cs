using System.Text;
using System.Text.RegularExpressions;

namespace Srgrand.Native.Tests;

public sealed partial class LinkTimeTests : IDisposable
{
    private readonly Workshop scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(CLibrary.Targets), MemberType = typeof(CLibrary))]
    public void The_global_symbols_are_the_functions_of_the_header(string target) =>
        Assert.Equal(Header.Functions.Keys.Order(), Symbols(target).Where(symbol => symbol.IsDefined).Select(symbol => symbol.Name).Order());

    [Theory]
    [MemberData(nameof(CLibrary.Targets), MemberType = typeof(CLibrary))]
    public void Only_the_compilers_arithmetic_routines_are_undefined(string target) =>
        Assert.All(Symbols(target).Where(symbol => !symbol.IsDefined), symbol => Assert.Matches("^__aeabi_(lmul|llsl|llsr|lasr|u?idiv)$", symbol.Name));

    [Theory]
    [MemberData(nameof(CLibrary.Targets), MemberType = typeof(CLibrary))]
    public void All_that_is_loaded_is_read_only_and_in_the_usual_sections(string target)
    {
        Match[] loaded = [.. SectionLine().Matches(scratch.Run("readelf", "-SW", CLibrary.Archive(target))).Where(line => line.Groups["flags"].Value.Contains('A'))];

        Assert.True(loaded.Length > Header.Functions.Count);
        Assert.All(loaded, line => Assert.Matches(@"^(\.text\.\S+ AX|\.rodata\.\S+ A)$", $"{line.Groups["name"]} {line.Groups["flags"]}"));
    }

    [Fact]
    public void The_Cortex_M_code_assembles_for_the_M3_which_has_no_floating_point_or_DSP()
    {
        string listing = scratch.Run("arm-none-eabi-objdump", "-d", "--no-show-raw-insn", CLibrary.Archive("cortex-m"));
        string[] instructions = [.. InstructionLine().Matches(listing).Select(line => line.Groups[1].Value).Where(text => !text.Contains('<')).Distinct()];

        Assert.True(instructions.Length > 1000);
        Assert.DoesNotContain("UNDEFINED", listing);
        Assert.Equal(0, AssembleForM3(instructions));
        Assert.NotEqual(0, AssembleForM3(["vmov s0, r0"]));
        Assert.NotEqual(0, AssembleForM3(["uxtab r0, r1, r2"]));
    }

    [Theory]
    [InlineData("soft")]
    [InlineData("hard")]
    public void Shares_a_bare_metal_program_with_CPP_exceptions(string floatAbi)
    {
        string machine = floatAbi == "soft" ? "m3" : "m4";
        scratch.Run("arm-none-eabi-g++", "-mthumb", $"-mcpu=cortex-{machine}", $"-mfloat-abi={floatAbi}", "-I", CLibrary.Package("cortex-m") + "/include", "-c", CLibrary.Example("cpp/main.cpp"));
        scratch.Compile(machine, "main.o", "-lstdc++", "-lm");

        Assert.Contains("refused: ", scratch.Execute(machine));
    }

    // That object has the module tables, the runtime helpers and the mangled names that any other NativeAOT library has.
    [Fact]
    public void Shares_no_symbol_with_the_NativeAOT_object_that_it_came_from()
    {
        string compiled = CLibrary.AfterBuilding("artifacts/obj/Srgrand.Native/linux-x64/compiled.o");
        File.WriteAllText(scratch["other.o"], File.ReadAllText(compiled, Encoding.Latin1).Replace("srgrand_", "another_"), Encoding.Latin1);
        scratch.Run("ld", "-e", "srgrand_version", "--unresolved-symbols=ignore-all", "other.o", "--whole-archive", CLibrary.Archive("linux-x64"), "-o", "both");

        string[] names = [.. scratch.Run("nm", "-g", "--defined-only", "both").Lines().Select(line => line.Words()[^1])];
        Assert.Contains("srgrand_decode", names);
        Assert.Contains("another_decode", names);
    }

    [Fact]
    public void An_unknown_target_is_refused_with_the_choices()
    {
        (int status, _, string error) = Processes.Try(scratch.Folder, Repository.PathTo("native-aot/build.sh"), "esp32");

        Assert.Equal(2, status);
        Assert.Contains("cortex-m", error);
    }

    [GeneratedRegex(@"\] (?<name>\S+) +\S+ +(?:[0-9a-f]+ ){4} *(?<flags>[A-Za-z]*)")]
    private static partial Regex SectionLine();

    [GeneratedRegex(@"^ +[0-9a-f]+:\t([^@\n]+)", RegexOptions.Multiline)]
    private static partial Regex InstructionLine();

    private int AssembleForM3(string[] instructions)
    {
        scratch.Write("code.s", string.Join('\n', [".syntax unified", ".thumb", .. instructions, ""]));
        return Processes.Try(scratch.Folder, "arm-none-eabi-as", "-mcpu=cortex-m3", "-mfloat-abi=soft", "code.s").Status;
    }

    private IEnumerable<(string Name, bool IsDefined)> Symbols(string target) =>
        from line in scratch.Run("readelf", "-sW", CLibrary.Archive(target)).Lines()
        let words = line.Words()
        where words is [_, _, _, _, "GLOBAL" or "WEAK", ..]
        select (words[^1], words[^2] != "UND");
}
