using Srgrand.Core.Link;
using Srgrand.Device;
using static Srgrand.Nano.ScriptedPort;

namespace Srgrand.Nano;

[TestClass]
public class DeviceLoopTests
{
    [TestMethod]
    public void A_device_says_who_it_is_and_interprets_settings_that_the_C_library_refuses()
    {
        DeviceLoop loop = new(new DeviceSettings { Name = "ab", ReceiveBuffer = 100, MaxRequest = 64, Memory = 120, QueryLimit = 9 });

        byte[] reply = new ScriptedPort().Ask(loop, Request(RequestType.Identify, []));

        Assert.AreEqual("81-34-12-01-01-02-64-03-40-04-78-05-09-0B-02-40-02-61-62", BitConverter.ToString(reply));
    }

    [TestMethod]
    public void A_request_in_pieces_after_garbage_is_answered_once()
    {
        DeviceLoop loop = PoweredUp([]);
        Channel channel = new Channel(Channel.ExtendedBch128(), 150, 300).Next();
        ScriptedPort port = new();
        byte[] request = Decode(RequestType.DecodeMasked, 0, Join(channel.Frame, channel.Mask));
        foreach (byte next in Join(Join(Join(new byte[] { 0xFF, 3, 1, 0 }, channel.Sent), [0]), request))
        {
            Assert.AreEqual(0, port.Writes);
            port.Input = [next];
            loop.Step(port);
        }

        Assert.AreEqual(1, port.Writes);
        Assert.StartsWith(BitConverter.ToString(Join([0x91, 0x34, 0x12, 1, 16], channel.Sent)), BitConverter.ToString(port.Ask(loop, request)));
    }

    [TestMethod]
    public void A_refused_code_leaves_the_old_one_working()
    {
        DeviceLoop loop = PoweredUp([]);
        ScriptedPort port = new();

        Assert.AreEqual("FF-34-12-05-00", BitConverter.ToString(port.Ask(loop, Request(RequestType.SetCode, [3, 7, 3, 0x7F, 0]))));
        Assert.StartsWith("90-34-12-00-10", BitConverter.ToString(port.Ask(loop, Decode(RequestType.DecodeHard, 0, new byte[16]))));
    }

    [TestMethod]
    public void Random_requests_with_right_checksums_all_get_replies()
    {
        DeviceLoop loop = PoweredUp([]);
        ScriptedPort port = new();
        uint state = 1;
        for (int round = 1; round <= 2000; round++)
        {
            byte[] body = new byte[round % 41];
            for (int i = 0; i < body.Length; i++)
            {
                state = (state * 1664525) + 1013904223;
                body[i] = (byte)(i < 4 && round % 3 != 0 ? 0 : state >> (24 + (round & 7)));
            }

            port.Input = Request((RequestType)(round % 25), body);
            loop.Step(port);
            Assert.AreEqual(round, port.Writes);
        }
    }

    // The interpreter lets the timer's thread in, however long the search is.
    [TestMethod]
    public void An_interpreted_search_does_not_hold_up_the_busy_signal()
    {
        ManagedLinkEnd link = new(new DeviceSettings(), 16384);
        link.PowerUp(Join(
            Request(RequestType.SetCode, [4, 0x80, 1, 64, 1]),
            Request(RequestType.SetOptions, [0, 0, 0, 0, (byte)OptionField.Order, 2])));
        byte[] noise = new Channel(BlockCode.FromSeed(1024, 1023, 0), 0, 0).Next().Sent, input = new byte[256];
        ScriptedPort port = new() { Input = Decode(RequestType.DecodeSoft8, 0, noise) };
        using BusySignal signal = new(port, period: 1);

        link.Serve(input, signal.Read(input), signal);

        Assert.IsTrue(port.Writes > 1);
    }

    [TestMethod]
    public void Stream_mode_finds_a_frame_and_writes_it_repaired()
    {
        DeviceLoop loop = PoweredUp(Request(RequestType.StartStream, [1, 0x11, 2, 32, 3, 1, 4, 1, 64, 2, 0xED, 0xD4]));
        Channel channel = new Channel(Channel.ExtendedBch128(), 150, 300).Next();
        ScriptedPort port = new() { Input = Join(Join([0x55, 0xED, 0xED, 0xD5], channel.Frame), channel.Mask) };

        loop.Step(port);

        Assert.AreEqual(BitConverter.ToString(Join([0xED, 0xD4], channel.Sent)), BitConverter.ToString(port.Output, 0, port.OutputBytes));
    }

    internal static DeviceLoop PoweredUp(byte[] furtherRequests) =>
        new(new DeviceSettings { QueryLimit = 1 << 16, PowerUp = Join(Request(RequestType.SetCode, ExtendedBch128), furtherRequests) });
}
