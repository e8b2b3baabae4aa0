using Srgrand.Cli.Frames.Binary;
using Srgrand.Cli.Frames.Tables;
using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>Chooses a reader by the input's first bytes.</summary>
internal sealed class InputReader(Stream stream, string name, FrameSyntax syntax) : IFrameReader
{
    private IFrameReader? reader;

    public Action? BeforeWaiting { private get; set; }

    public Remarks Remarks { get; } = new();

    public bool TryRead(ReceivedFrame frame)
    {
        reader ??= Open();
        return reader.TryRead(frame) && (syntax.Stm32Words && WordOrder.Reverse(frame) is string fault ? throw Error(fault) : true);
    }

    public InputException Error(string cause) => reader?.Error(cause) ?? new(name, cause);

    public void Dispose() => stream.Dispose();

    private IFrameReader Open()
    {
        BeforeWaiting?.Invoke();
        (byte[] start, Stream whole) = Signatures.Peek(stream);
        InputFormat? found = Signatures.FormatOf(start);
        string? misfit = Signatures.IsWav(start) ? "this is a WAV file; 'srgrand receive' finds and repairs the frames in a recording"
            : syntax.IsRaw && found is InputFormat.Npy or InputFormat.Pcap ? $"this is a .{Options.NameOf(found.Value)} file, which has a header; leave out --input-format"
            : null;

        // Any file may be encoded as packed bytes, and its frames may then start as it did.
        if (misfit is not null && !(syntax.HardOnly && syntax.Format == InputFormat.Packed))
        {
            Remarks.Warnings.Enqueue(syntax.Format == InputFormat.Packed ? $"{name}: {misfit}" : throw Unreadable(misfit));
        }

        InputFormat format = syntax.Format >= InputFormat.Packed ? syntax.Format : found ?? syntax.Format;
        if (format >= InputFormat.Packed && syntax.TextOption is string option)
        {
            throw Unreadable($"{option} is for text, and this is read as {Options.NameOf(format)}");
        }

        ByteSource Bytes() => new(whole) { BeforeWaiting = BeforeWaiting };

        LineReader Lines() => new(whole, name) { BeforeWaiting = BeforeWaiting };

        Remarks.WhyEmpty = start is [] ? "it is empty" : null;
        return format switch
        {
            InputFormat.Pcap => Packets(Signatures.IsPcapng(start) ? new Pcapng(Bytes()).Read() : Pcap.Read(Bytes()), "packet"),
            InputFormat.Beast => Packets(Beast.Read(Bytes()), "message"),
            InputFormat.Npy => new NpyReader(Bytes(), name, syntax, Remarks),
            >= InputFormat.Packed => new RawFrameReader(whole, name, syntax, Remarks) { BeforeWaiting = BeforeWaiting },
            _ when syntax.SplitsRows => Packets(new ByteRows(Lines(), syntax).Read(), "line"),
            _ => new TextFrameReader(Lines(), syntax, Remarks),
        };
    }

    private PacketReader Packets(IEnumerable<Find> finds, string noun) => new(finds, name, noun, syntax, Remarks);

    // Unlike an InputException, this ends the command: no later frame could be right.
    private FormatException Unreadable(string cause) => new($"{name}: {cause}");
}
