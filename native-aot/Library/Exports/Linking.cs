using System.Runtime;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Link;

namespace Srgrand.Native;

/// <summary>The device's end of the serial link.</summary>
internal static unsafe class Linking
{
    private const int SmallestWindow = 256;
    private const int DefaultMaxRequest = 1040;

    [RuntimeExport("srgrand_link_init")]
    public static int Init(LinkHandle* link, nuint size, LinkConfig* config)
    {
        int error = Arguments.IsMisaligned(config) ? Error.Alignment : Arguments.Check(link);
        if (error != 0)
        {
            return error;
        }

        int window = config == null || config->Window == 0 ? SmallestWindow : config->Window;
        int maxRequest = config == null || config->MaxRequest == 0 ? DefaultMaxRequest : config->MaxRequest;
        if (window < SmallestWindow || maxRequest < LinkServer.SmallestRequest || maxRequest > LinkServer.LargestRequest
            || (config != null && !Arguments.AreZero(config->Reserved, LinkConfig.ReservedWords)))
        {
            return Error.Options;
        }

        LinkHandle trial;
        int spare = Arguments.Clamp(size) - Start(&trial, maxRequest, 0, measuring: true);
        if (spare < 0)
        {
            return Error.Space;
        }

        ref LinkServer server = ref link->Server;
        Start(link, maxRequest, spare, measuring: false);
        server.Window = window;
        server.QueryLimit = server.Session.QueryLimit =
            config == null || config->QueryLimit == 0 ? Counting.Saturated : config->QueryLimit;
        server.Session.Decoder.LinkEveryOrder();
        server.Name = link->Name;
        for (int i = 0; config != null && i < LinkConfig.NameBytes && config->Name[i] != 0; i++)
        {
            link->Name[server.NameBytes++] = config->Name[i];
        }

        link->Seal = Seals.Of(link, HandleKind.Link);
        return 0;
    }

    [RuntimeExport("srgrand_link_allow_receiver")]
    public static int AllowReceiver(LinkHandle* link)
    {
        int error = Seals.Check(link, HandleKind.Link, lacksBuffer: false);
        if (error == 0)
        {
            link->Server.Protocol.LinkReceiver();
        }

        return error;
    }

    [RuntimeExport("srgrand_link_power_up")]
    public static int PowerUp(LinkHandle* link, byte* requests, nuint size) =>
        Seals.Check(link, HandleKind.Link, requests == null) is < 0 and var error ? error
        : link->Server.PowerUp(requests, Arguments.Clamp(size)) == LinkError.None ? 0
        : Error.Options;

    [RuntimeExport("srgrand_link_receive")]
    public static int Receive(LinkHandle* link, byte* input, nuint size) =>
        Seals.Check(link, HandleKind.Link, input == null) is < 0 and var error
            ? error
            : link->Server.Receive(input, 0, Arguments.Clamp(size));

    [RuntimeExport("srgrand_link_reply")]
    public static int Reply(LinkHandle* link, byte** reply)
    {
        int error = Seals.Check(link, HandleKind.Link, reply == null);
        if (error != 0)
        {
            return error;
        }

        *reply = link->Server.Output;
        return link->Server.OutputBytes;
    }

    // Returns the bytes that the link takes, its memory for codes and decoders included.
    private static int Start(LinkHandle* link, int maxRequest, int memoryBytes, bool measuring)
    {
        *link = default;
        link->Server.MaxRequest = maxRequest;
        link->Server.Session.Arena.Start = (byte*)link;
        link->Server.Session.Arena.BytesUsed = (sizeof(LinkHandle) + 7) & ~7;
        link->Server.Session.Arena.Measuring = measuring;
        return link->Server.Start(memoryBytes);
    }
}
