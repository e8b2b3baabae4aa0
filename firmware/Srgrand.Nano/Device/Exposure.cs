// These are public on nanoFramework alone. The desktop's emulator compiles the rest of this folder without this file.
namespace Srgrand.Device;

public sealed partial class BusySignal;

public sealed partial class DeviceLoop;

public sealed partial class DeviceSettings;

public partial interface IBytePort;
