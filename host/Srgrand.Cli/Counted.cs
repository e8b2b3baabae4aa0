using System.Globalization;

namespace Srgrand.Cli;

internal static class Counted
{
    /// <summary>"1 frame", "2 frames".</summary>
    public static string Of(long count, string noun) => string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");
}
