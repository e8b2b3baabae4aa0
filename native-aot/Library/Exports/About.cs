using System.Runtime;

namespace Srgrand.Native;

internal static class About
{
    public const int Version = 100;

    [RuntimeExport("srgrand_version")]
    public static int GetVersion() => Version;
}
