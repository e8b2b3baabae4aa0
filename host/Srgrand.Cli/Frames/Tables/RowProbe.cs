using System.Text;

namespace Srgrand.Cli.Frames.Tables;

/// <summary>Tries text as a frame, without affecting how the input's own frames are read.</summary>
internal sealed class RowProbe(FrameSyntax syntax)
{
    private readonly FrameCell reader = new(syntax);
    private readonly ReceivedFrame scratch = new();

    public bool Fits(string cell) => Fits(Encoding.UTF8.GetBytes(cell));

    public bool Fits(ReadOnlySpan<byte> text)
    {
        reader.Forget();
        return reader.Read(text, scratch) is null;
    }

    public bool FitsAsBytes(ReadOnlySpan<byte> text) => Fits(text) && reader.Form == InputFormat.Hex;

    public bool FitsEvenly(ReadOnlySpan<byte> text) => Fits(text) && reader.IsEven(text, scratch);

    /// <summary>Whether the text is a hard frame that passes the code's check.</summary>
    public bool Passes(ReadOnlySpan<byte> text) =>
        Fits(text) && scratch.Kind == FrameKind.Hard && syntax.IsCodeword?.Invoke(scratch.Bytes.ToArray()) == true;

    /// <summary>The columns whose cell could be a frame by itself.</summary>
    public int[] Candidates(string[] cells, Header? header) =>
    [
        .. Enumerable.Range(0, cells.Length).Where(column => header?.IsAboutFrames(column, cells[column]) != true
            && !CellLooks.IsMoment(cells[column]) && Fits(cells[column])),
    ];
}
