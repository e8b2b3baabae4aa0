using System.Collections;
using Srgrand.Core.Link;
using Srgrand.Device;
using static Srgrand.Nano.ScriptedPort;

namespace Srgrand.Nano;

/// <summary>A device that was promised 48 KB, on a heap with about as much as an ESP32-C3 has left.</summary>
[TestClass]
public class ShortageTests
{
    private const int FreeBytes = 46 * 1024;

    // A host asks again whenever the device has reset.
    private const int Attempts = 3;

    private static byte[] Code255 => Request(RequestType.SetCode, [4, 0xFF, 1, 32, 1]);

    private static byte[] FastWorkspace =>
        Request(RequestType.SetOptions, [0, 0, 0, 0, (byte)OptionField.Workspace, 3]);

    [TestMethod]
    public void A_workspace_that_the_heap_cannot_hold_is_lowered()
    {
        ArrayList ballast = Heap.FillBut(FreeBytes);
        DeviceLoop loop = Device(Request(RequestType.SetCode, ExtendedBch128));

        Assert.EndsWith("-0A-02", Insist(loop, Join(Code255, FastWorkspace)));

        Assert.StartsWith("90-34-12-00-20", Insist(loop, Decode(RequestType.DecodeHard, 0, new byte[32])));
        Assert.IsTrue(ballast.Count > 0);
    }

    [TestMethod]
    public void So_is_one_that_the_power_up_asks_for()
    {
        ArrayList ballast = Heap.FillBut(FreeBytes);

        DeviceLoop loop = Device(Join(Code255, FastWorkspace));

        Assert.Contains("-0A-02-0B-", Insist(loop, Request(RequestType.Identify, [])));
        Assert.IsTrue(ballast.Count > 0);
    }

    [TestMethod]
    public void A_code_that_the_heap_cannot_hold_is_refused_and_the_device_works_on()
    {
        ArrayList ballast = Heap.FillBut(FreeBytes);
        DeviceLoop loop = Device(Request(RequestType.SetCode, ExtendedBch128));
        byte[] tableOf36KB = Request(RequestType.Upload, [0x80, 0x24, 0, 1, 2, 3, 4, 5, 6, 7, 8]);

        Assert.StartsWith("FF-34-12-08", Insist(loop, tableOf36KB));

        Assert.StartsWith("90-34-12-00-10", Insist(loop, Decode(RequestType.DecodeHard, 0, new byte[16])));
        Assert.IsTrue(ballast.Count > 0);
    }

    [TestMethod]
    public void A_new_table_is_held_only_once()
    {
        // Each of these codes has a table of 17 KB.
        byte[] first = Request(RequestType.SetCode, [4, 0x80, 0x10, 32, 1]);
        byte[] second = Request(RequestType.SetCode, [4, 0x80, 0x10, 32, 2]);
        DeviceLoop loop = new(new DeviceSettings { Memory = 90_000, PowerUp = first });
        ScriptedPort port = new() { Input = second };
        ArrayList ballast = Heap.FillBut(32 * 1024);

        loop.Step(port);

        Assert.IsTrue(port.Writes == 1 && port.LastReply()[0] == 0x84 && ballast.Count > 0);
    }

    [TestMethod]
    public void Setting_no_code_gives_an_interpreters_buffers_back_to_the_heap()
    {
        DeviceLoop loop = Device(Join(Code255, FastWorkspace));
        uint before = Heap.Collect();

        Assert.StartsWith("84-34-12", Insist(loop, Request(RequestType.SetCode, [0])));

        Assert.IsTrue(Heap.Collect() > before + (32 * 1024) != loop.IsNative);
    }

    private static DeviceLoop Device(byte[] powerUp) =>
        new(new DeviceSettings { MaxRequest = 1040, Memory = 49152, PowerUp = powerUp });

    // The reply to the last of some requests, once all of them have been answered.
    private static string Insist(DeviceLoop loop, byte[] requests)
    {
        int count = 0;
        foreach (byte next in requests)
        {
            count += next == 0 ? 1 : 0;
        }

        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            ScriptedPort port = new() { Input = requests };
            loop.Step(port);
            if (port.Writes == count)
            {
                return BitConverter.ToString(port.LastReply());
            }
        }

        return "no reply";
    }
}
