using System.CommandLine;

namespace Srgrand.Cli.Device;

internal static class DeviceCommands
{
    public static IEnumerable<Command> All() => [new EmulateCommand(), new DeviceCommand()];
}
