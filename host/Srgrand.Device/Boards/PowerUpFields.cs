using System.Text.Json;
using System.Text.RegularExpressions;
using Srgrand.Core.Link;
using Srgrand.Device.Client;

namespace Srgrand.Device.Boards;

/// <summary>The part of a profile that sets the code, the options and the mode, as the link requests that the device replays at power-up.</summary>
internal static partial class PowerUpFields
{
    private static readonly string[] StreamOnly = ["sync", "syncErrors", "input", "output", .. ProtocolFields.Known];

    private enum Mode
    {
        Link,
        Stream,
    }

    private enum Input
    {
        Hard = RequestType.DecodeHard,
        Masked = RequestType.DecodeMasked,
        Int16 = RequestType.DecodeSoft16,
        Int8 = RequestType.DecodeSoft8,
        Uint8 = RequestType.DecodeSoftUnsigned8,
    }

    private enum Output
    {
        Packets,
        Frames,
    }

    public static string[] Known { get; } =
    [
        "mode", "code", "decoder", "workspace", "maxQueries", "maxFalseAccept", "maxWeight", "queryRate", "maxMaskSize", "maxSteps", "maskSize",
        "maskThreshold", "maskOnly", "classCosts", "classThresholds", "burstCost", "flipCost", "computeConfidence", "minConfidence", "llrScale",
        "guaranteedOnly", "lowBitFirst", "positiveIsOne", .. StreamOnly,
    ];

    public static bool Streams(ProfileFields fields) => fields.Choice("mode", Mode.Link) == Mode.Stream;

    public static byte[] Script(IEnumerable<Exchange> requests) =>
        [.. requests.SelectMany(request => PacketStream.Seal(request.Type, 0, request.Body))];

    /// <summary>Powers a device up, which is the surest check of a script.</summary>
    public static LinkError Try(DeviceSettings device, byte[] script, out int tier)
    {
        LinkServer server = new() { MaxRequest = device.MaxRequest, QueryLimit = device.QueryLimit };
        server.Start(device.Memory);
        LinkError error = server.PowerUp(script, script.Length);
        tier = server.Session.WorkspaceTier;
        return error;
    }

    public static FormatException OverBudget(ProfileFields fields, DeviceSettings device) =>
        fields.Fault("maxQueries", $"above queryLimit, {device.QueryLimit}; lower the one or raise the other");

    public static byte[] Read(ProfileFields fields, DeviceSettings device, string folder)
    {
        bool streams = Streams(fields);
        if (!streams && StreamOnly.FirstOrDefault(fields.Has) is string stray)
        {
            throw fields.Fault(stray, "only stream mode uses it; set mode to \"stream\", or remove it");
        }

        if (fields.Has("protocol"))
        {
            return ProtocolFields.Read(fields, device, folder);
        }

        if (fields.Has("repair"))
        {
            throw fields.Fault("repair", "only a stream with a protocol uses it; remove it");
        }

        DeviceConfiguration configuration = ReadConfiguration(fields, device, fields.Code("code", folder));
        List<Exchange> requests = [.. configuration.CodeRequests(device.MaxRequest), configuration.OptionRequest(0)];
        if (requests[^1].Body.Length > device.MaxRequest)
        {
            throw fields.Fault("maxRequest", $"the options take {requests[^1].Body.Length} bytes; make it at least that");
        }

        if (streams)
        {
            requests.Add(StreamRequest(fields, configuration.Code, device.MaxRequest));
        }

        byte[] script = Script(requests);
        CheckMemory(fields, device, configuration, script);
        return script;
    }

    private static DeviceConfiguration ReadConfiguration(ProfileFields fields, DeviceSettings device, BlockCode code)
    {
        DecoderOptions options = ReadOptions(fields);
        try
        {
            // This checks every option. A budget that the profile does not spell out gives way to the limit.
            OptionMapping.ToSettings(options, code);
            ulong budget = Math.Min(OptionMapping.BudgetOf(options, code), device.QueryLimit);

            // A host may send frames of any kind and length, and the longest has the least distance.
            bool isHard = Streams(fields) && fields.Choice("input", Input.Hard) == Input.Hard;
            int distance = Guarantee.For(code, options)?.DistanceAt(code.Length, isHard) ?? 0;
            return options.MaxQueries > device.QueryLimit
                ? throw OverBudget(fields, device)
                : new DeviceConfiguration(code, options with { MaxQueries = budget }) { Distance = distance };
        }
        catch (ArgumentException e)
        {
            // The library names its properties, which differ from the fields only in case.
            string problem = PropertyName().Replace(e.Message, name => JsonNamingPolicy.CamelCase.ConvertName(name.Value));
            throw fields.Fault(Known.FirstOrDefault(name => problem.StartsWith(name, StringComparison.Ordinal)) ?? "workspace", problem);
        }
    }

    private static DecoderOptions ReadOptions(ProfileFields fields)
    {
        int? Whole(string name) => (int?)fields.Count(name, 0, int.MaxValue);
        return new DecoderOptions
        {
            Order = fields.Choice("decoder", PatternOrder.Srgrand),
            Workspace = fields.Choice("workspace", WorkspaceTier.Compact),
            MaxQueries = fields.Count("maxQueries", 1, ulong.MaxValue),
            MaxSteps = fields.Count("maxSteps", 1, ulong.MaxValue),
            MaxFalseAccept = fields.Real("maxFalseAccept", 0, 1),
            MaxWeight = Whole("maxWeight"),
            GuaranteedOnly = fields.Has("guaranteedOnly") ? fields.Flag("guaranteedOnly") : null,
            QueryRate = fields.Real("queryRate", 0, 8),
            MaxMaskSize = Whole("maxMaskSize"),
            MaskSize = Whole("maskSize"),
            MaskThreshold = Whole("maskThreshold"),
            MaskOnly = fields.Flag("maskOnly"),
            ClassCosts = fields.Wholes("classCosts"),
            ClassThresholds = fields.Wholes("classThresholds"),
            BurstCost = Whole("burstCost"),
            FlipCost = Whole("flipCost"),
            ComputeConfidence = fields.Flag("computeConfidence"),
            MinConfidence = fields.Real("minConfidence", 0, 1),
            LlrScale = fields.Real("llrScale", 0, 64),
            LowBitFirst = fields.Flag("lowBitFirst"),
            PositiveIsOne = fields.Flag("positiveIsOne"),
            ByteSoftBits = fields.Choice("input", Input.Hard) == Input.Uint8,
        };
    }

    private static Exchange StreamRequest(ProfileFields fields, BlockCode code, int maxRequest)
    {
        if (code.HasVaryingLength)
        {
            throw fields.Fault("code", $"a stream's frames have one length; give it in bits, as in \"{code.Spec}{(code.Spec.Contains(':') ? ',' : ':')}n={Math.Min(code.Length, 112)}\"");
        }

        // A modem's bytes cannot be told apart by looking, so this has no default.
        fields.Text("input");
        Input input = fields.Choice("input", Input.Hard);
        int payloadBytes = input switch
        {
            Input.Hard => code.FrameBytes,
            Input.Masked => 2 * code.FrameBytes,
            Input.Int16 => 2 * code.Length,
            _ => code.Length,
        };
        if (payloadBytes > maxRequest)
        {
            throw fields.Fault("maxRequest", $"a frame takes {payloadBytes} bytes in this stream; make it at least that");
        }

        byte[] sync = fields.Hex("sync", StreamReceiver.MaxSyncBytes);
        BodyWriter body = new BodyWriter()
            .Field(StreamField.Input, (int)input)
            .Field(StreamField.PayloadBytes, payloadBytes)
            .Field(StreamField.SyncErrors, fields.Whole("syncErrors", 0, 2 * sync.Length, 0))
            .Field(StreamField.BareFrames, (int)fields.Choice("output", Output.Packets))
            .Field(StreamField.Sync, sync);
        return new Exchange(RequestType.StartStream, body.ToArray());
    }

    private static void CheckMemory(ProfileFields fields, DeviceSettings device, DeviceConfiguration configuration, byte[] script)
    {
        LinkError error = Try(device, script, out int tier);
        if (error != LinkError.None)
        {
            string advice = configuration.Code.HasVaryingLength ? "raise it, or fix the code's length with n=" : "raise it";
            throw error == LinkError.NoMemory
                ? fields.Fault("memory", $"{device.Memory} bytes cannot hold {configuration.Code.Spec} and its decoder; {advice}")
                : fields.Fault("code", $"the device refuses it with {error}");
        }

        if (fields.Has("workspace") && tier != (int)configuration.Options.Workspace)
        {
            throw fields.Fault("workspace", $"it does not fit in memory, {device.Memory} bytes; choose a smaller one, or raise memory");
        }
    }

    [GeneratedRegex(@"\b[A-Z][a-z]+[A-Z]\w+")]
    private static partial Regex PropertyName();
}
