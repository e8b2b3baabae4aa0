using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>Gives the packets that one form's reader finds as frames. The noun is what the form counts its places in.</summary>
internal sealed class PacketReader(IEnumerable<Find> source, string name, string noun, FrameSyntax syntax, Remarks remarks)
    : IFrameReader
{
    private readonly IEnumerator<Find> finds = source.GetEnumerator();
    private long count;
    private long at;

    public Action? BeforeWaiting { private get; set; }

    public Remarks Remarks => remarks;

    public bool TryRead(ReceivedFrame frame)
    {
        while (finds.MoveNext())
        {
            if (finds.Current.Skipped is string skipped)
            {
                remarks.Skip(skipped);
                continue;
            }

            (frame.Number, at) = (++count, finds.Current.At);
            return finds.Current.Fill(frame, syntax) is string fault ? throw Error(fault) : true;
        }

        return false;
    }

    public InputException Error(string cause) => new($"{name}, {noun} {at}", cause);

    public void Dispose() => finds.Dispose();
}
