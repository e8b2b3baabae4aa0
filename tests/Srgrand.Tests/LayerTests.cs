using System.Reflection;
using System.Text.RegularExpressions;
using NetArchTest.Rules;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;

namespace Srgrand.Tests;

/// <summary>Holds the core to the layers of CONTRIBUTING.md.</summary>
public partial class LayerTests
{
    private const string Core = "Srgrand.Core.";

    private static readonly string[][] Layers =
    [
        ["Arithmetic", "Kernels"], ["Codes"], ["Frames"], ["Search"], ["Orders"], ["Confidence"], ["Decoding"],
        ["Products"], ["Receiving"], ["Link"],
    ];

    private static readonly string Root = Repository.PathTo("shared");

    public static TheoryData<string> Folders => [.. Directory.GetDirectories(Root).Select(Path.GetFileName)];

    public static TheoryData<string> Orders => [.. OrderFolders];

    private static IEnumerable<string> OrderFolders =>
        Directory.GetDirectories(Path.Join(Root, "Orders")).Select(Path.GetFileName);

    [Theory]
    [MemberData(nameof(Folders))]
    public void A_layer_uses_none_that_is_built_on_it(string folder)
    {
        int layer = Array.FindIndex(Layers, names => names.Contains(folder));
        string[] forbidden = [.. Layers[(layer + 1)..].SelectMany(names => names).Select(name => Core + name)];

        Assert.True(layer >= 0, $"shared/{folder} is in no layer.");
        Assert.Empty(Users(folder, [.. forbidden, typeof(Decoder).FullName]));

        // Constants leave no trace in the IL, and the files for pointers are not in this assembly.
        Assert.All(Sources(folder), file => Assert.DoesNotContain(forbidden, File.ReadAllText(file).Contains));
    }

    [Fact]
    public void A_use_of_another_layer_is_seen() => Assert.Contains(nameof(FrameDecoder), Users("Decoding", Core + "Codes"));

    [Theory]
    [InlineData("Search")]
    [InlineData("Orders")]
    [InlineData("Confidence")]
    public void A_search_knows_of_a_code_only_its_columns(string folder)
    {
        Type[] rest = [.. typeof(Code).Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(Code).Namespace && type != typeof(ColumnSource))];

        Assert.Contains(typeof(CodeTable), rest);
        Assert.Empty(Users(folder, [.. rest.Select(type => type.FullName)]));
        Assert.All(Sources(folder), file => Assert.DoesNotContain(nameof(CodeTable), File.ReadAllText(file)));
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void An_order_uses_no_other(string order) => Assert.Empty(
        Users($"Orders.{order}", [.. OrderFolders.Where(other => other != order).Select(other => $"{Core}Orders.{other}")]));

    [Fact]
    public void The_decoders_state_is_private() => Assert.All(
        typeof(FrameDecoder).GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
        field => Assert.True(field.IsPrivate, field.Name));

    [Fact]
    public void Each_folder_is_a_namespace() => Assert.All(Sources(""), file =>
    {
        string folder = Path.GetRelativePath(Root, Path.GetDirectoryName(file)).Replace(Path.DirectorySeparatorChar, '.');
        string text = File.ReadAllText(file);
        Assert.True(text.Contains("global using") || Namespace().Match(text).Groups[1].Value == Core + folder, file);
    });

    [Fact]
    public void Lines_fit_120_columns() => Assert.Empty(
        from file in Sources("").Concat(Sources("../native-aot/Library"))
        from line in File.ReadLines(file).Index()
        where line.Item.Length > 120
        select $"{file}:{line.Index + 1}");

    [GeneratedRegex(@"^namespace (\S+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    private static string[] Sources(string folder) =>
        Directory.GetFiles(Path.Join(Root, folder), "*.cs", SearchOption.AllDirectories);

    private static string[] Users(string space, params string[] used)
    {
        PredicateList types = Types.InAssembly(typeof(Decoder).Assembly).That().ResideInNamespace(Core + space);
        Assert.NotEmpty(types.GetTypes());
        return [.. types.ShouldNot().HaveDependencyOnAny(used).GetResult().FailingTypes.Select(type => type.Name)];
    }
}
