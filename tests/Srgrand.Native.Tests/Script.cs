using System.Runtime.InteropServices;
using Srgrand.Core;
using Srgrand.Core.Link;

namespace Srgrand.Native.Tests;

/// <summary>Makes calls on the desktop library, and records them for tests/native/replay.c with the lines that it must print.</summary>
internal sealed class Script
{
    // So much that no reply depends on how each home lays its memory out.
    private const int LinkMemory = 1 << 20;

    private readonly List<byte> bytes = [];
    private LinkServer link;

    public enum Command : byte
    {
        Start, Pin, Field, Filter, Rekey, Bound, Encode, Decode, FromCrc, FromGenerator, FromSeed, FromColumns, PowerUp, Receive,
    }

    public enum Input
    {
        Hard, Masked, Soft16, Soft8,
    }

    public Decoder Decoder { get; private set; }

    /// <summary>The identities of the link's code, and of its code and options.</summary>
    public (uint Code, uint Whole) Configuration => (link.Session.CodeId, link.Session.Id);

    public List<(string Line, string Setting)> Expected { get; } = [];

    public void Save(string path) => File.WriteAllBytes(path, [.. bytes]);

    public void Start(BlockCode code, DecoderOptions options)
    {
        Decoder = new Decoder(code, options);
        Settings settings = Decoder.State.Settings;
        Add(Command.Start, code.Length, code.CheckBits);
        AddArray(code.Table);
        Add(null, (long)settings.MaxQueries, (long)settings.MaxSteps, (int)settings.Order, settings.Flags, (int)options.Workspace + 1, settings.MaxWeight, settings.QueryRate);
        Add(null, settings.MaxMaskSize, settings.MaskSize, settings.MaskThreshold, settings.BurstCost, settings.FlipCost, settings.LlrScale, settings.MaxErrorChance);
        for (int grade = 0; grade < Settings.MaxClasses; grade++)
        {
            Add(null, options.ClassCosts?.ElementAtOrDefault(grade) ?? 0, options.ClassThresholds?.ElementAtOrDefault(grade) ?? 0);
        }

        Add(Command.Bound);
        Expect($"{Decoder.GetStepBound()}");
    }

    public void Pin(byte[] mask, byte[] values)
    {
        Decoder.Pin(mask, values);
        Add(Command.Pin);
        AddArray<byte>(mask);
        AddArray<byte>(values);
    }

    public void RequireField(int start, int width, uint[] values)
    {
        Decoder.RequireField(start, width, values);
        Add(Command.Field, start, width);
        AddArray<uint>(values);
    }

    public void Filter(byte forbiddenBits)
    {
        Decoder.Filter = new ForbiddenBits(forbiddenBits);
        Add(Command.Filter, forbiddenBits);
    }

    public void Rekey(byte[] key, long counter)
    {
        Decoder.Rekey(key, (ulong)counter);
        Add(Command.Rekey);
        AddArray<byte>(key);
        Add(null, counter);
    }

    public byte[] Encode(byte[] message)
    {
        byte[] frame = new byte[Decoder.Code.FrameBytes];
        frame = frame[..Decoder.Encode(message, frame)];
        byte[] again = new byte[message.Length];
        Decoder.Code.ExtractMessage(frame, again);
        Add(Command.Encode, frame.Length);
        AddArray<byte>(message);
        Expect(Convert.ToHexString(frame));
        Expect(Convert.ToHexString(again));
        return frame;
    }

    /// <summary>Decodes frames of one length in one call.</summary>
    public void Decode(Input input, params Reception[] frames)
    {
        Add(Command.Decode, (int)input, frames.Length);
        if (input == Input.Soft16)
        {
            AddArray<short>([.. frames.SelectMany(frame => frame.Soft)]);
        }
        else if (input != Input.Hard)
        {
            AddArray<byte>([.. frames.SelectMany(frame => input == Input.Masked ? frame.Mask : frame.Soft.Select(value => (byte)value))]);
        }

        AddArray<byte>([.. frames.SelectMany(frame => frame.Bytes)]);
        foreach (Reception frame in frames)
        {
            byte[] output = [.. frame.Bytes];
            DecodeResult result = input == Input.Hard ? Decoder.Decode(output) : input == Input.Masked ? Decoder.Decode(output, frame.Mask) : Decoder.Decode(frame.Soft, output);
            Outcome outcome = Decoder.State.Outcome;
            Expect($"{result.Status.ToString().ToLowerInvariant()} {result.Queries} {result.Steps} {result.Flips} {outcome.Flags} {outcome.ErrorChance} {Convert.ToHexString(output)}");
        }
    }

    /// <summary>Has C build the table that the desktop built for a code.</summary>
    public void Build(Command command, BlockCode code, params long[] parameters)
    {
        Add(command, [code.Table.Length, code.Length, code.CheckBits, .. parameters]);
        Expected.Add((Convert.ToHexString(MemoryMarshal.AsBytes(code.Table)), code.Spec));
    }

    public void PowerUp(byte[] requests)
    {
        link = new() { Window = 256, MaxRequest = 1040, QueryLimit = ulong.MaxValue, Name = [] };
        link.Start(LinkMemory);
        Assert.Equal(LinkError.None, link.PowerUp(requests, requests.Length));
        Add(Command.PowerUp, LinkMemory);
        AddArray<byte>(requests);
    }

    public void Receive(byte[] input)
    {
        Add(Command.Receive);
        AddArray<byte>(input);
        for (int taken = 0; taken < input.Length;)
        {
            taken = link.Receive(input, taken, input.Length);
            if (link.OutputBytes != 0)
            {
                Expected.Add((Convert.ToHexString(link.Output, 0, link.OutputBytes), $"the link, given {Convert.ToHexString(input)}"));
            }
        }
    }

    private void Expect(string line) => Expected.Add((line, $"{Decoder.Code.Spec} with {Decoder.Options}"));

    private void Add(Command? command, params long[] numbers)
    {
        bytes.AddRange(command is { } given ? [(byte)given] : []);
        bytes.AddRange(MemoryMarshal.AsBytes(numbers.AsSpan()));
    }

    private void AddArray<T>(ReadOnlySpan<T> values)
        where T : struct
    {
        Add(null, values.Length);
        bytes.AddRange(MemoryMarshal.AsBytes(values));
    }

    private sealed class ForbiddenBits(byte bits) : ICodewordFilter
    {
        public bool Accepts(ReadOnlySpan<byte> frame, int flips) => ((frame[0] ^ frame[^1]) & bits) == 0 && flips != 3;
    }
}
