namespace Srgrand.Native.Tests;

/// <summary>Splits what binutils and compilers print.</summary>
internal static class ToolOutput
{
    public static string[] Lines(this string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static string[] Words(this string line) => line.Split((char[])null, StringSplitOptions.RemoveEmptyEntries);
}
