using Srgrand.Cli.Frames;
using Srgrand.Text;

namespace Srgrand.Cli.Receiving.Inputs;

/// <summary>
/// Text with a packet on each line, as a sniffer or a radio chip gives it: found, decoded and dewhitened, but not yet
/// checked. Only the framing and the check are left for the receiver.
/// </summary>
internal sealed class PacketLineSource(
    SignalStream stream, SymbolSyntax syntax, FrameReceiver receiver, TextFrameReader reader, FrameFeed feed)
    : SignalSource(stream)
{
    private const int ModeSShortBits = 56;

    private readonly sbyte[] symbols = new sbyte[ReceivedFrame.MaxBits];
    private long lineCount;

    public override bool ReachedEnd => feed.ReachedEnd;

    public override bool HadBadInput => feed.ExitCode == ExitCode.BadInput;

    public override IEnumerable<string> Notes => feed.Notes;

    public static PacketLineSource Open(
        SignalStream stream,
        SymbolSyntax syntax,
        RadioProtocol protocol,
        FrameReceiverOptions limits,
        Terminal terminal,
        bool keepsGoing)
    {
        FrameSyntax lines = new(ShapeOf(protocol, stream.Name))
        {
            Format = syntax.Format,
            MirrorBytes = syntax.MirrorBytes,
            Unsigned = syntax.Unsigned,
            Gain = syntax.Gain,
            Column = syntax.Column,
        };
        TextFrameReader reader = new(new LineReader(stream, stream.Name), lines, new Remarks());
        FrameFeed feed = new(reader, stream.Name, terminal, keepsGoing, stream.Interrupt);
        return new(stream, syntax, new FrameReceiver(AfterDecoding(protocol), limits), reader, feed);
    }

    public override void Run(Reception reception)
    {
        SymbolPump pump = new(receiver, reception, baud: null);
        feed.ShowResults = reception.Show;
        for (ReceivedFrame line = new(); feed.TryRead(line); lineCount++)
        {
            Push(line, pump);
            pump.Flush();
        }
    }

    public override IEnumerable<string> WhyNoFrames() =>
    [
        $"No frame was found in {Counted.Of(lineCount, "line")}. Each must start just after the sync pattern, "
            + "be dewhitened, and end with its check bits.",
        .. ProtocolHints.ForSymbols(receiver.Protocol),
    ];

    private static RadioProtocol AfterDecoding(RadioProtocol protocol) => protocol with
    {
        Sync = default,
        Preamble = default,
        SyncIsCoded = false,
        Manchester = false,
        LineTaps = 1,
        InvertBits = false,
        Whitening = null,
        FramesPerSync = 1,
    };

    private static FrameShape ShapeOf(RadioProtocol protocol, string input) => protocol.Framing switch
    {
        RadioFraming.Hdlc => throw new UsageException(
            $"{input} is read as text, but HDLC is received from audio or raw symbols; "
            + "frames that are unstuffed already go to 'srgrand decode --code ais', even AX.25's"),
        RadioFraming.ModeS => new("Mode S", ModeSShortBits, 2 * ModeSShortBits, ModeSShortBits),
        RadioFraming.Fixed => new("the protocol", protocol.FrameBits, protocol.FrameBits),
        _ => new("the protocol", 8 * protocol.MinBytes, 8 * protocol.MaxBytes),
    };

    private void Push(ReceivedFrame line, SymbolPump pump)
    {
        if (line.Kind == FrameKind.Masked)
        {
            throw reader.Error("a frame with a mask goes to 'srgrand decode'; the receiver takes hard or soft symbols");
        }

        if (line.Kind == FrameKind.Hard)
        {
            // Bits are written in the order sent, and bytes are not.
            BitOrder.MirrorEach(line.CameAsBytes && receiver.Protocol.LowBitFirst ? line.Bytes : []);
            pump.PushBits(line.Bytes, line.BitCount);
            return;
        }

        foreach (ref short value in line.Soft)
        {
            value = (short)Math.Min(syntax.Signed(value), short.MaxValue);
        }

        SoftLeveller.Fit(line.Soft, symbols);
        pump.Push(symbols.AsSpan(0, line.BitCount));
    }
}
