using Srgrand.Core.Link;
using Srgrand.Device.Transports;

namespace Srgrand.Device.Client;

/// <summary>A connection to a device: who it is, what it has counted, and its configuration.</summary>
internal sealed class DeviceClient : IDisposable
{
    private const int MaxAttempts = 100;

    private readonly ITransport transport;
    private readonly Wording wording;

    // The number of the last code that was accepted with its options.
    private uint codeId;

    /// <summary>Takes over the transport, even if this throws.</summary>
    /// <exception cref="IOException">No device answers, or one that speaks another version.</exception>
    public DeviceClient(ITransport transport, LinkTimeouts? timeouts = null, Wording? wording = null)
    {
        this.transport = transport;
        this.wording = wording ?? Wording.Tool;
        try
        {
            Pipeline = new RequestPipeline(transport, timeouts ?? new LinkTimeouts(), this.wording);
            Identity = Ask(RequestType.Identify);
            if (Identity[IdentityField.Version] != LinkServer.Version)
            {
                throw new IOException($"{Name}: the device speaks version {Identity[IdentityField.Version]} of the link, and this program version {LinkServer.Version}; update the older one");
            }

            Pipeline.Window = Identity.Size(IdentityField.Window);
            MaxRequest = Math.Clamp(Identity.Size(IdentityField.MaxRequest), LinkServer.SmallestRequest, LinkServer.LargestRequest);
        }
        catch
        {
            transport.Dispose();
            throw;
        }
    }

    public string Name => transport.Name;

    public RequestPipeline Pipeline { get; }

    /// <summary>By <see cref="IdentityField"/>, as it was on connecting.</summary>
    public ReplyFields Identity { get; }

    public int MaxRequest { get; }

    /// <summary>By <see cref="CounterField"/>.</summary>
    public ReplyFields ReadCounters() => Ask(RequestType.ReadCounters);

    /// <summary>Sets the code and the options, starting again whenever the device resets. Returns the configuration's number.</summary>
    /// <exception cref="DeviceMemoryException">They do not fit.</exception>
    /// <exception cref="ArgumentException">They are past another of the device's limits.</exception>
    public uint Configure(DeviceConfiguration configuration)
    {
        ulong limit = Identity[IdentityField.QueryLimit];
        if (configuration.Budget > limit)
        {
            throw new ArgumentException(
                $"{Name}: the budget is {configuration.Budget} queries, but the device allows {limit}; {wording.SetBudget(limit)}, or raise queryLimit in its profile");
        }

        CheckOptionSize(configuration);
        for (int attempt = 0; attempt < MaxAttempts; attempt++)
        {
            Exchange last = SetCode(configuration);
            if (last.Error == LinkError.NoMemory)
            {
                // The device keeps its old code until the new one is complete, and may not have room for both.
                Pipeline.Call(new Exchange(RequestType.SetCode, [(byte)CodeKind.None]));
                last = SetCode(configuration);
            }

            uint sentId = 0;
            if (last.Error == LinkError.None)
            {
                sentId = (uint)new ReplyFields(last.Reply!)[IdentityField.Configuration];
                last = Pipeline.Call(configuration.OptionRequest(sentId));
            }

            if (last.Error is not (LinkError.WrongUpload or LinkError.WrongConfiguration))
            {
                uint configurationId = Accept(last, configuration);
                codeId = sentId;
                return configurationId;
            }
        }

        throw KeepsResetting();
    }

    /// <summary>The same for the code that was last set, which is sent again only if the device has lost it.</summary>
    public uint ChangeOptions(DeviceConfiguration configuration)
    {
        CheckOptionSize(configuration);
        Exchange exchange = Pipeline.Call(configuration.OptionRequest(codeId));
        return exchange.Error == LinkError.WrongConfiguration ? Configure(configuration) : Accept(exchange, configuration);
    }

    public void CheckSize(int bodyBytes, string subject)
    {
        if (bodyBytes > MaxRequest)
        {
            throw new ArgumentException($"{Name}: {subject} {bodyBytes} bytes on the link, but the device accepts {MaxRequest}; raise maxRequest in its profile");
        }
    }

    public IOException KeepsResetting() => new($"{Name}: the device keeps losing its configuration; check its power, and that the memory in its profile is there to be had");

    public IOException Refusal(Exchange exchange) =>
        new($"{Name}: the device refused {exchange.Type} with {exchange.Error} ({exchange.Detail}); its firmware may be older than this program");

    public void Dispose() => transport.Dispose();

    private void CheckOptionSize(DeviceConfiguration configuration) =>
        CheckSize(configuration.OptionRequest(0).Body.Length, "the options, with their pins and known values, take");

    private Exchange SetCode(DeviceConfiguration configuration)
    {
        // A chunk that is lost has to be sent whole again, so smaller ones do better on a poor wire.
        const int LongestChunk = 520;
        Exchange? last = null;
        foreach (Exchange request in configuration.CodeRequests(Math.Min(MaxRequest, LongestChunk)))
        {
            last = Pipeline.Call(request);
            if (last.Error != LinkError.None)
            {
                break;
            }
        }

        return last!;
    }

    private uint Accept(Exchange last, DeviceConfiguration configuration)
    {
        if (last.Error != LinkError.None)
        {
            throw last.Error == LinkError.NoMemory ? NoRoom(configuration, last.Detail) : Refusal(last);
        }

        ReplyFields state = new(last.Reply!);
        WorkspaceTier tier = (WorkspaceTier)(state.Size(IdentityField.Workspace) - 1);
        if (configuration.Options.MaxSteps is not null && tier != configuration.Options.Workspace)
        {
            throw new ArgumentException(
                $"{Name}: what {wording.MaxSteps} allows depends on the workspace, and the device has room only for a smaller one; {wording.SetWorkspace(tier)}");
        }

        return (uint)state[IdentityField.Configuration];
    }

    private DeviceMemoryException NoRoom(DeviceConfiguration configuration, ulong needed)
    {
        // A device promises less once its heap has run out.
        ulong memory = Ask(RequestType.Identify)[IdentityField.Memory];
        string advice = memory < Identity[IdentityField.Memory]
            ? "its heap is smaller than its profile says, so choose a shorter code or a larger board"
            : "raise memory in its profile, if the board has more";
        return new($"{Name}: {configuration.Code.Spec} needs at least {needed} bytes, "
            + $"but the device has {memory}; {advice}");
    }

    private ReplyFields Ask(RequestType type)
    {
        Exchange exchange = Pipeline.Call(new Exchange(type, []));
        return exchange.Error == LinkError.None ? new ReplyFields(exchange.Reply!) : throw Refusal(exchange);
    }
}
