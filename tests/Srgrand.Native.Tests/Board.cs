using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Srgrand.Native.Tests;

/// <summary>The example firmware on QEMU's Cortex-M4, with its UART on a loopback port.</summary>
public sealed class Board : IDisposable
{
    private readonly Lazy<Process> qemu;
    private readonly Workshop scratch = new();
    private int port;

    public Board() => qemu = new(PowerUp);

    public string Address => qemu.Value.HasExited ? throw new InvalidOperationException(qemu.Value.StandardError.ReadToEnd()) : $"tcp://127.0.0.1:{port}";

    public void Dispose()
    {
        if (qemu.IsValueCreated)
        {
            qemu.Value.Kill();
            qemu.Value.Dispose();
        }

        scratch.Dispose();
    }

    // The commands of docs/c-library.md. QEMU says that it is waiting once it listens, and names the port that it was given.
    private Process PowerUp()
    {
        string package = CLibrary.Package("cortex-m");
        scratch.Run(
            "arm-none-eabi-gcc", "-mcpu=cortex-m4", "-mthumb", "-Os", "--specs=nano.specs", "--specs=nosys.specs", "-Wl,--gc-sections", "-T", CLibrary.Example("mps2/mps2.ld"),
            CLibrary.Example("mps2/startup.c"), CLibrary.Example("mps2/firmware.c"), $"-I{package}/include", $"-L{package}/lib", "-lsrgrand", "-o", "firmware.elf");
        Process process = Processes.Start(
            scratch.Folder, "qemu-system-arm", "-M", "mps2-an386", "-display", "none", "-kernel", "firmware.elf", "-serial", "tcp:127.0.0.1:0,server=on,nodelay=on");
        string waiting = process.StandardError.ReadLine();
        port = int.Parse(waiting[(waiting.LastIndexOf(':') + 1)..].Split(',')[0], null);
        using TcpClient firstVisitor = new();
        firstVisitor.Connect(IPAddress.Loopback, port);
        return process;
    }
}
