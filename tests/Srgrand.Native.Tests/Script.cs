using System.Runtime.InteropServices;

namespace Srgrand.Native.Tests;

/// <summary>Makes calls on the desktop library, and records them for tests/native/replay.c with the lines that it must print.</summary>
internal sealed class Script
{
    private readonly List<byte> bytes = [];
    private DesktopLink link;

    public enum Command : byte
    {
        Start, Pin, Field, Filter, Rekey, Bound, Encode, Decode, FromCrc, FromGenerator, FromSeed, FromColumns, PowerUp, Receive,
        RepairCrc, Distance,
    }

    public enum Input
    {
        Hard, Masked, Soft16, Soft8,
    }

    public Decoder Decoder { get; private set; }

    public List<(string Line, string Setting)> Expected { get; } = [];

    public void Save(string path) => File.WriteAllBytes(path, [.. bytes]);

    public void Start(BlockCode code, DecoderOptions options, int distance = 0)
    {
        Decoder = new Decoder(code, options);
        Add(Command.Start, code.Length, code.CheckBits);
        AddArray(code.Table);
        Add(null, CFields.Of(options, distance));
        Add(Command.Bound);
        Expect($"{Decoder.GetStepBound()}");
    }

    public void FindDistance(long maxSteps, int expected)
    {
        Add(Command.Distance, maxSteps, Decoder.Code.Table.Length);
        Expect($"{expected}");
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
            Expect($"{CFields.Of(result)} {Convert.ToHexString(output)}");
        }
    }

    /// <summary>Repairs a frame in one call, with so many bits protected from its second byte on.</summary>
    public void RepairCrc(Crc crc, DecoderOptions options, int protectedBits, Input input, Reception frame, int distance = 0)
    {
        Add(Command.RepairCrc, crc.Width, (int)crc.Options, (long)crc.Poly, (long)crc.Init, (long)crc.XorOut);
        Add(null, [.. CFields.Of(options, distance), protectedBits, (int)input]);
        AddArray<byte>(input == Input.Soft8 ? [.. frame.Soft.Select(value => (byte)value)] : frame.Mask);
        AddArray<byte>(frame.Bytes);

        CrcRepairer repairer = new(crc, options);
        repairer.Protect(8, protectedBits);
        byte[] output = [.. frame.Bytes];
        DecodeResult result = input == Input.Hard ? repairer.Repair(output)
            : input == Input.Masked ? repairer.Repair(output, frame.Mask)
            : repairer.Repair(frame.Soft, output);
        string setting = $"{input}, poly {crc.Poly:X} with {options}";
        Expected.Add(($"{CFields.Of(result)} {Convert.ToHexString(output)}", setting));
    }

    /// <summary>Has C build the table that the desktop built for a code.</summary>
    public void Build(Command command, BlockCode code, params long[] parameters)
    {
        Add(command, [code.Table.Length, code.Length, code.CheckBits, .. parameters]);
        Expected.Add((Convert.ToHexString(MemoryMarshal.AsBytes(code.Table)), code.Spec));
    }

    public void PowerUp(byte[] requests)
    {
        link = new(requests);
        Add(Command.PowerUp, DesktopLink.Memory);
        AddArray<byte>(requests);
    }

    /// <summary>Returns the replies.</summary>
    public byte[][] Receive(byte[] input)
    {
        Add(Command.Receive);
        AddArray<byte>(input);
        byte[][] replies = link.Answer(input);
        string setting = $"the link, given {Convert.ToHexString(input)}";
        Expected.AddRange(replies.Select(reply => (Convert.ToHexString(reply), setting)));
        return replies;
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
