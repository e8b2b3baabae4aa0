using System.Text;
using System.Text.Json.Nodes;
using Srgrand.Device.Boards;

namespace Srgrand.Device.Tests.Support;

internal static class Profiles
{
    public static TheoryData<string> Shipped => [.. Directory.GetFiles(Repository.PathTo("boards"), "*.json").Select(Path.GetFileNameWithoutExtension).Order()];

    public static string PathOf(string board) => Repository.PathTo($"boards/{board}.json");

    /// <summary>The DevKitC's profile with some fields, given as JSON with single quotes, replaced. A null removes one.</summary>
    public static string TextWith(string changes)
    {
        JsonObject profile = JsonNode.Parse(File.ReadAllText(PathOf("esp32-devkitc")))!.AsObject();
        foreach ((string name, JsonNode? value) in JsonNode.Parse($"{{{changes.Replace('\'', '"')}}}")!.AsObject())
        {
            profile.Remove(name);
            if (value is not null)
            {
                profile[name] = value.DeepClone();
            }
        }

        return profile.ToString();
    }

    public static BoardProfile With(string changes) => Parse(Encoding.UTF8.GetBytes(TextWith(changes)));

    public static BoardProfile Parse(byte[] file) => BoardProfile.Read(new MemoryStream(file), "board.json");
}
