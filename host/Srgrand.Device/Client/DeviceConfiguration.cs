using System.Runtime.InteropServices;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;
using Srgrand.Core.Link;

namespace Srgrand.Device.Client;

/// <summary>Everything that a local <see cref="Decoder"/> can be told, and the requests that tell a device the same.</summary>
internal sealed record DeviceConfiguration(BlockCode Code, DecoderOptions Options)
{
    // An upload starts with two numbers, of three bytes at most.
    private const int UploadHeaderBytes = 6;

    public byte[] PinMask { get; init; } = [];

    public byte[] PinValues { get; init; } = [];

    /// <summary>As for <see cref="Decoder.RequireField"/>.</summary>
    public (int Start, int Width, uint[] Values) Field { get; init; } = (0, 0, []);

    /// <summary>With a key, each frame has a fresh random code of the same size.</summary>
    public byte[]? Key { get; init; }

    /// <summary>
    /// The distance that repairs keep within, or 0. The link has no <see cref="DecoderOptions.GuaranteedOnly"/>, whose
    /// limit can differ from frame to frame, so whoever sends the frames sets this from their <see cref="Guarantee"/>.
    /// </summary>
    public int Distance { get; init; }

    public ulong Budget => OptionMapping.BudgetOf(Options, Code);

    /// <summary>The requests that set the code, with no body longer than <paramref name="maxRequest"/>.</summary>
    public IEnumerable<Exchange> CodeRequests(int maxRequest)
    {
        if (Key is not null)
        {
            yield return new(RequestType.SetCode, new BodyWriter().Number((int)CodeKind.FreshRandom).Number(Code.Length).Number(Code.CheckBits).Raw(Key).ToArray());
            yield break;
        }

        // .NET runs little-endian wherever it has serial ports.
        byte[] table = MemoryMarshal.AsBytes(Code.Table).ToArray();
        int sent = 0;
        foreach (byte[] chunk in table.Chunk((maxRequest - UploadHeaderBytes) & ~7))
        {
            yield return new(RequestType.Upload, new BodyWriter().Number(table.Length / 8).Number(sent / 8).Raw(chunk).ToArray());
            sent += chunk.Length;
        }

        yield return new(RequestType.SetCode, new BodyWriter().Number((int)CodeKind.Uploaded).UInt32(WireBytes.Checksum(0, table, 0, table.Length)).ToArray());
    }

    public Exchange OptionRequest(uint codeId)
    {
        Settings settings = OptionMapping.ToSettings(Options, Code);
        settings.MaxQueries = Budget;
        settings.KeepWithin(Distance);
        BodyWriter body = new BodyWriter().UInt32(codeId)
            .Field(OptionField.Order, (int)settings.Order)
            .Field(OptionField.Flags, settings.Flags)
            .Field(OptionField.MaxQueries, settings.MaxQueries)
            .Field(OptionField.MaxSteps, settings.MaxSteps)
            .Field(OptionField.MaxWeight, settings.MaxWeight)
            .Field(OptionField.QueryRate, settings.QueryRate)
            .Field(OptionField.MaxMaskSize, settings.MaxMaskSize)
            .Field(OptionField.MaskSize, settings.MaskSize)
            .Field(OptionField.MaskThreshold, settings.MaskThreshold)
            .Field(OptionField.BurstCost, settings.BurstCost)
            .Field(OptionField.FlipCost, settings.FlipCost)
            .Field(OptionField.LlrScale, settings.LlrScale)
            .Field(OptionField.MaxErrorChance, settings.MaxErrorChance)
            .Field(OptionField.ClassCosts, settings.Classes.Costs)
            .Field(OptionField.ClassThresholdsLow, settings.Classes.ThresholdsLow)
            .Field(OptionField.ClassThresholdsHigh, settings.Classes.ThresholdsHigh)
            .Field(OptionField.Workspace, (int)Options.Workspace + 1)
            .Field(OptionField.FieldStart, Field.Start)
            .Field(OptionField.FieldWidth, Field.Width)
            .Field(OptionField.Pins, [.. PinMask, .. PinValues])
            .Field(OptionField.FieldValues, MemoryMarshal.AsBytes(Field.Values.AsSpan()));
        return new(RequestType.SetOptions, body.ToArray());
    }

    /// <summary>The same with a code of varying length cut down, so that it takes less memory. Frames that still fit get the same results.</summary>
    public DeviceConfiguration Shortened(int frameBytes)
    {
        Code whole = Code.View;
        int needed = Math.Max(Math.Max(frameBytes, PinMask.Length), Math.Max(Bits.BytesFor(Field.Start + Field.Width) + 1, Bits.BytesFor(whole.Checks) + 1));
        int dropped = Math.Max(0, Code.FrameBytes - needed);
        int length = Code.Length - (8 * dropped);
        ulong[] table = new ulong[CodeTable.Size(length, whole.Checks, whole.Flags)];
        CodeBuilder.Begin(table, table.Length, length, whole.Checks, 1, whole.Flags);
        Code.Columns[^length..].CopyTo(table.AsSpan(CodeTable.ColumnsAt));
        Code.Table[(CodeTable.OffsetsAt(Code.Length, whole.Checks) + dropped)..].CopyTo(table.AsSpan(CodeTable.OffsetsAt(length, whole.Checks)));
        CodeBuilder.Finish(table);
        return this with { Code = new BlockCode(Code.Spec, table) };
    }
}
