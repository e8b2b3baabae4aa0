using System.Text.Json;

namespace Srgrand.Lab;

internal static class Names
{
    /// <summary>How options and result files spell a member: GilbertElliott is gilbert-elliott.</summary>
    public static string Of(Enum member) => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());
}
