using System.Text.RegularExpressions;

namespace Srgrand.Native.Tests;

/// <summary>docs/python.md: its own command builds the library, and its own blocks are the program.</summary>
public sealed class PythonPageTests : IDisposable
{
    // A Python of the user's own may come first on the PATH, and it does not see Debian's packages.
    private static readonly string[] Pythons = ["python3", "/usr/bin/python3"];

    // A size or an offset that is wrong in Python may do no visible harm, so the C compiler is asked.
    private const string LayoutCheck = """
        checks = ['#include "srgrand.h"']
        for c_name, size, offsets in [
            ("srgrand_crc", ctypes.sizeof(Crc), {name: getattr(Crc, name).offset for name, _ in Crc._fields_}),
            ("srgrand_options", ctypes.sizeof(Options), {name: getattr(Options, name).offset for name, _ in Options._fields_[:-1]}),
            ("srgrand_result", RESULT.itemsize, {name: RESULT.fields[name][1] for name in RESULT.names}),
        ]:
            checks.append(f'_Static_assert(sizeof({c_name}) == {size}, "");')
            checks += [f'_Static_assert(offsetof({c_name}, {name}) == {at}, "");' for name, at in offsets.items()]
        for name in ["CRC_REFIN", "CRC_REFOUT", "ORDER_ORBGRAND", "FAST", "CORRECTED"]:
            checks.append(f'_Static_assert(SRGRAND_{name} == {globals()[name]}, "");')
        checks.append(f'_Static_assert(SRGRAND_CODE_WORDS(112, 24) == {decoder.code.size}, "");')
        open("layout.c", "w").write("\n".join(checks))
        """;

    private const string Misuse = """
        assert (decoder.decode(np.asfortranarray(received))[0] == frames).all()
        assert decoder.decode(received[:0])[0].shape == (0, 14)
        faint = 1.0 - 2.0 * np.unpackbits(sent)
        faint[1:] *= 1e-9
        assert decoder.decode([faint])[1]["status"] == 0
        for mistake in [
            lambda: decoder.decode(received[:, :56]), lambda: decoder.decode([[np.nan] * 112]),
            lambda: repair(ieee802154, packet, b"\0"), lambda: repair(Crc(width=16, poly=0x8408), packet, packet),
        ]:
            try:
                mistake()
            except ValueError:
                continue
            raise AssertionError("a mistake was not refused")
        """;

    private readonly Workshop scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_program_prints_what_the_page_says_and_agrees_with_the_header()
    {
        string python = Pythons.FirstOrDefault(name => Processes.Try(scratch.Folder, "env", name, "-c", "import numpy").Status == 0);
        Assert.True(python is not null, "No Python has numpy; install python3-numpy.");
        string program = Blocks("python");
        string[] promised = [.. Regex.Matches(program, "# prints (.*)").Select(promise => promise.Groups[1].Value)];
        Directory.CreateSymbolicLink(scratch["src"], Repository.PathTo("portable-c/src"));

        scratch.Run("sh", "-ec", Blocks("sh"));
        string output = scratch.Run(python, scratch.Write("page.py", string.Join('\n', program, LayoutCheck, Misuse)));

        Assert.NotEmpty(promised);
        Assert.Equal(promised, output.TrimEnd().Split('\n'));
        scratch.Run("cc", "-fsyntax-only", "-Isrc", "layout.c");
    }

    private static string Blocks(string language) => string.Concat(
        Regex.Matches(File.ReadAllText(Repository.PathTo("docs/python.md")), $"```{language}\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value));
}
