using System.Diagnostics.CodeAnalysis;

namespace Srgrand.Lab;

internal static class Refusal
{
    /// <summary>Refuses parameters that cannot work. The problem is shown to the user, so it names the option and the way out.</summary>
    public static void Require([DoesNotReturnIf(false)] bool condition, string problem)
    {
        if (!condition)
        {
            throw new ArgumentException(problem);
        }
    }
}
