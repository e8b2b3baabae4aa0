using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Srgrand.Device.Transports;

/// <summary>
/// The advisory lock that terminal programs take on Linux. SerialPort's own exclusion does not bind root, and two hosts
/// on one port could take each other's replies.
/// </summary>
internal static class PortLock
{
    private const int NoControllingTerminal = 0x100;
    private const int NoWaitForCarrier = 0x800;
    private const int CloseOnExec = 0x80000;
    private const int ExclusiveWithoutWaiting = 2 | 4;

    /// <summary>False if another program holds the lock. A port that cannot be opened gets none: opening it again says why.</summary>
    public static bool TryTake(string path, out SafeFileHandle? held)
    {
        int descriptor = OperatingSystem.IsLinux() ? Open(Encoding.UTF8.GetBytes(path + '\0'), NoControllingTerminal | NoWaitForCarrier | CloseOnExec) : -1;
        held = descriptor < 0 ? null : new SafeFileHandle(descriptor, ownsHandle: true);
        return descriptor < 0 || Lock(descriptor, ExclusiveWithoutWaiting) == 0;
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "flock")]
    private static extern int Lock(int descriptor, int operation);
}
