namespace Srgrand.Device.Tests.Link;

public class ServerTests
{
    private static DeviceSettings Small => new() { MaxRequest = 400, Memory = 12000, QueryLimit = 5000 };

    [Fact]
    public void A_heap_that_runs_out_lowers_the_promise_even_under_a_code_smaller_than_the_power_ups()
    {
        byte[] rlc255 = [.. PacketStream.Seal(RequestType.SetCode, 0, [4, 0xFF, 1, 32, 1])];
        Bench device = new(new DeviceSettings { Memory = 40000, PowerUp = rlc255 }) { RunsOutOfHeap = true };

        Assert.Empty(device.Feed(PacketStream.Seal(RequestType.SetCode, 1, [3, 7, 3, 3, 0])));

        Assert.Equal(30000, device.Ask(RequestType.Identify).Size(IdentityField.Memory));
    }

    [Theory]
    [InlineData("bch:127,106", new ulong[] { 3, 127, 21, 0x6D9E3, 0 })]
    [InlineData("pocsag", new ulong[] { 3, 32, 11, 0x369, 1 })]
    [InlineData("rlc:128,99,seed=7", new ulong[] { 4, 128, 29, 7 })]
    [InlineData("modes", new ulong[] { 2, 112, 24, 0xFFF409, 8, 0, 0 })]
    [InlineData("crc:CRC-64/XZ,n=160", new ulong[] { 2, 160, 64, 0x42F0E1EBA9EA3693, 3, ulong.MaxValue, ulong.MaxValue })]
    public void A_code_built_on_the_device_decodes_and_encodes_as_the_hosts_does(string spec, ulong[] definition)
    {
        Workload workload = new(Workload.Of(spec), 50);
        BlockCode code = workload.Configuration.Code;
        Bench device = new();

        Assert.Equal(LinkError.None, device.Call(RequestType.SetCode, definition.Aggregate(new BodyWriter(), (body, number) => body.Number(number)).ToArray()).Error);
        device.Call(workload.Configuration.OptionRequest(0));

        Assert.Equal(workload.Answers, Decode(device, workload));
        byte[] message = new Random(1).GetItems<byte>([1, 0xFE, 0x5A], code.HasVaryingLength ? 4 : code.MessageBytes), codeword = new byte[code.FrameBytes];
        int length = code.Encode(message, codeword);
        Assert.Equal([(byte)length, .. codeword[..length]], device.Call(RequestType.Encode, [0, 0, 0, 0, .. message]).Reply!);
    }

    [Theory]
    [InlineData("7e", "UnknownRequest", 0)]
    [InlineData("06 01 10 02 10 40 01 aa", "UnknownRequest", 0)]
    [InlineData("03 02 00 01", "Malformed", 0)]
    [InlineData("03 05 02 0102030405060708", "WrongUpload", 0)]
    [InlineData("03 ffffffff07 00 0102030405060708", "NoMemory", -1)]
    [InlineData("04", "Malformed", 0)]
    [InlineData("04 01 01020304", "WrongUpload", 0)]
    [InlineData("04 09 07 03 03", "BadCode", 0)]
    [InlineData("04 03 07 07 03 00", "BadCode", 0)]
    [InlineData("04 03 07 03 7f 00", "BadCode", 0)]
    [InlineData("04 03 07 03 03 00 00", "Malformed", 0)]
    [InlineData("04 04 8004 10 01", "NoMemory", -1)]
    [InlineData("05 01020304", "WrongConfiguration", 0)]
    [InlineData("05 00000000 01 02 3f 01", "UnknownOption", 63)]
    [InlineData("05 00000000 01 09", "BadOption", 0)]
    [InlineData("05 00000000 05 8080808010", "BadOption", 5)]
    [InlineData("05 00000000 02 10 11 01", "BadOption", 17)]
    [InlineData("05 00000000 03 8927", "OverBudget", 5000)]
    [InlineData("05 00000000 03 ffffffffffffffffff02", "Malformed", 0)]
    [InlineData("05 00000000 40 01 ff", "BadOption", 64)]
    [InlineData("05 00000000 40 04 ff", "Malformed", 0)]
    [InlineData("05 00000000 12 7f 13 08 41 04 01000000", "BadOption", 65)]
    [InlineData("10", "Malformed", 0)]
    [InlineData("10 01020304 00000000000000000000000000000000", "WrongConfiguration", 0)]
    [InlineData("10 00000000 0102", "BadLength", 0)]
    [InlineData("11 00000000 00000000000000000000000000000000", "BadLength", 0)]
    [InlineData("13 00000000", "BadLength", 0)]
    [InlineData("18 00000000 01", "BadLength", 0)]
    public void A_bad_request_gets_its_error_and_leaves_the_configuration_intact(string request, string error, int detail)
    {
        Workload workload = new(Workload.Of("bch:127,106"), 20);
        Bench device = new Bench(Small).Configured(workload.Configuration);
        byte[] identity = device.Call(RequestType.Identify, []).Reply!;
        byte[] bytes = Convert.FromHexString(request.Replace(" ", "", StringComparison.Ordinal));

        Exchange refused = device.Call((RequestType)bytes[0], bytes[1..]);

        Assert.Equal(error, refused.Error.ToString());
        Assert.True(detail < 0 ? refused.Detail > (ulong)Small.Memory : refused.Detail == (ulong)detail, $"detail {refused.Detail}");
        Assert.Equal(identity, device.Call(RequestType.Identify, []).Reply);
        Assert.Equal(workload.Answers, Decode(device, workload));
    }

    [Fact]
    public void Every_request_may_be_repeated()
    {
        Workload workload = new(Workload.Configurations["known bits"], 20);
        Bench device = new();

        foreach (Exchange request in workload.Configuration.CodeRequests(100).Append(workload.Configuration.OptionRequest(0)))
        {
            byte[] first = device.Call(request).Reply!;
            Assert.Equal(first, device.Call(request).Reply);
            Assert.Equal(LinkError.None, request.Error);
        }

        Assert.Equal(workload.Answers, Decode(device, workload));
    }

    [Fact]
    public void A_new_code_drops_the_pins_and_known_values_of_the_old()
    {
        Workload workload = new(Workload.Of("modes", new DecoderOptions { Workspace = WorkspaceTier.Compact }), 50);
        Bench device = new Bench().Configured(Workload.Configurations["known bits"]);

        workload.Configuration.CodeRequests(1000).ToList().ForEach(request => device.Call(request));

        Assert.Equal(workload.Answers, Decode(device, workload));
    }

    [Fact]
    public void The_default_budget_gives_way_to_the_limit_and_the_workspace_to_the_memory()
    {
        Bench device = new Bench(Small).Configured(Workload.Of("bch:127,106"));

        ReplyFields state = new(device.Call(RequestType.SetOptions, [0, 0, 0, 0, (byte)OptionField.Workspace, 4]).Reply!);

        Assert.Equal((5000UL, 2UL), (state[IdentityField.MaxQueries], state[IdentityField.Workspace]));
    }

    [Fact]
    public void The_counters_add_up()
    {
        Workload workload = new(Workload.Configurations["limits"], 200);
        Bench device = new Bench().Configured(workload.Configuration);
        ulong before = device.Ask(RequestType.ReadCounters)[CounterField.Requests];

        Decode(device, workload);
        device.Call((RequestType)0x7E, []);

        ReplyFields counters = device.Ask(RequestType.ReadCounters);
        Assert.Equal((before + 202, 1UL), (counters[CounterField.Requests], counters[CounterField.Refused]));
        Assert.All(Enum.GetValues<DecodeStatus>(), status =>
            Assert.Equal(workload.Answers.Count(answer => answer.Result.Status == status), counters.Size(CounterField.FirstStatus + (int)status)));
    }

    [Theory]
    [MemberData(nameof(Workload.NamesWithFixedOptions), MemberType = typeof(Workload))]
    public void Every_mutated_request_is_answered_and_a_refused_one_changes_nothing(string name)
    {
        Workload workload = new(Workload.Configurations[name], 4);
        bool fresh = workload.Configuration.Key is not null;
        Exchange[] setUp = [.. workload.Configuration.CodeRequests(2000), workload.Configuration.OptionRequest(0)];
        Exchange[] seeds =
        [
            .. setUp, setUp[^1], .. workload.Samples.Select(sample => sample.ToRequest(fresh)), new(RequestType.Encode, new byte[4 + workload.Configuration.Code.MessageBytes]),
            new(RequestType.SetCode, [2, 112, 16, 0xA1, 0x20, 11, 0, 0]), new(RequestType.SetCode, [3, 32, 11, 0xE9, 6, 1]), new(RequestType.SetCode, [4, 64, 20, 7]),
        ];
        Bench device = new(new DeviceSettings { MaxRequest = 2100, Memory = 1 << 16, QueryLimit = 1 << 20 });
        Array.ForEach(setUp, request => device.Call(request));
        Random random = new(7);
        for (int round = 0; round < 1000; round++)
        {
            Exchange seed = seeds[random.Next(seeds.Length)];
            RequestType type = random.Next(10) == 0 ? (RequestType)random.Next(0x1A) : seed.Type;
            if (device.Call(type, Mutations.Of(seed.Body, random, [0, 1, 2, 0x40, 0x7F, 0x80, 0xFF])).Error == LinkError.None && type < RequestType.DecodeHard)
            {
                // Whatever the device accepted must be safe to decode with.
                workload.Samples.ForEach(sample => device.Call(sample.ToRequest(fresh)));
                Array.ForEach(setUp, request => device.Call(request));
            }

            int probe = round % workload.Samples.Count;
            Assert.Equal(workload.Answers[probe], Answer.Of(FrameReply.Parse(device.Call(workload.Samples[probe].ToRequest(fresh)).Reply!)));
        }
    }

    [Fact]
    public void A_damaged_table_with_a_right_checksum_is_refused_or_safe()
    {
        Workload workload = new(Workload.Of("golay:23,12"), 10);
        byte[] table = workload.Configuration.CodeRequests(2000).First().Body[2..];
        Bench device = new(Small);
        Random random = new(3);
        HashSet<LinkError> seen = [];
        for (int round = 0; round < 3000; round++)
        {
            byte[] damaged = [.. table];
            damaged[8 * random.Next(table.Length / 8) + random.Next(6)] ^= (byte)(1 << random.Next(8));
            device.Call(RequestType.Upload, [(byte)(table.Length / 8), 0, .. damaged]);
            seen.Add(device.Call(RequestType.SetCode, new BodyWriter().Number(1).UInt32(WireBytes.Checksum(0, damaged, 0, damaged.Length)).ToArray()).Error);
            workload.Samples.ForEach(sample => device.Call(sample.ToRequest()));
        }

        Assert.Equal([LinkError.None, LinkError.BadCode], seen.Order());
    }

    private static List<Answer> Decode(Bench device, Workload workload) =>
        [.. workload.Samples.Select(sample => Answer.Of(FrameReply.Parse(device.Call(sample.ToRequest()).Reply!)))];
}
