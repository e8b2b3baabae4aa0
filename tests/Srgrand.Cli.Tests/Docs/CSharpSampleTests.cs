using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Srgrand.Cli.Tests;

/// <summary>
/// Each <c>csharp</c> block is a whole program for the desktop library's public API. It is compiled and run, and must print
/// whatever follows <c>// prints</c> in it. Blocks for nanoFramework say so after the language, and are compiled by its tests.
/// </summary>
public partial class CSharpSampleTests
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;";

    [Fact]
    public void Samples_compile_run_and_print_what_they_say()
    {
        using Shell shell = new();
        string library = typeof(Text.LineReader).Assembly.Location;
        File.Copy(library, shell.Scratch.PathTo(Path.GetFileName(library)));
        File.Copy(Path.ChangeExtension(typeof(Shell).Assembly.Location, "runtimeconfig.json"), shell.Scratch.PathTo("Sample.runtimeconfig.json"));
        MetadataReference[] references =
        [
            .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll")
                .Where(path => !path.Contains("Native", StringComparison.Ordinal))
                .Append(library)
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];
        (string Page, string Source)[] samples = [.. Manual.Pages.SelectMany(page => Manual.Blocks(page, "csharp").Select(source => (page, source)))];

        Assert.NotEmpty(samples);
        Assert.All(samples, sample =>
        {
            CancellationToken cancellation = TestContext.Current.CancellationToken;
            string[] sources = [ImplicitUsings, sample.Source];
            EmitResult compiled = CSharpCompilation
                .Create("Sample", sources.Select(source => CSharpSyntaxTree.ParseText(source, path: sample.Page, cancellationToken: cancellation)), references)
                .Emit(shell.Scratch.PathTo("Sample.dll"), cancellationToken: cancellation);
            Assert.True(compiled.Success, string.Join('\n', compiled.Diagnostics.Where(problem => problem.Severity == DiagnosticSeverity.Error)));

            (int exitCode, string output) = shell.Run("dotnet Sample.dll");
            Assert.True(exitCode == 0, output);
            Assert.All(Promise().Matches(sample.Source), promise => Assert.Contains(promise.Groups[1].Value, output));
        });
    }

    [GeneratedRegex("// [Pp]rints:? \"?([^\"\n]+)")]
    private static partial Regex Promise();
}
