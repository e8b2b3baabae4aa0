using Srgrand.Text;

namespace Srgrand.Cli.Frames.Binary;

/// <summary>Reads a frame from each row of a <c>.npy</c> file, as soft values, bits or bytes.</summary>
internal sealed class NpyReader(ByteSource source, string name, FrameSyntax syntax, Remarks remarks) : IFrameReader
{
    private const int LargestByColumn = 1 << 28;

    private readonly SoftScaler scaler = new(syntax);
    private NpyArray? array;
    private byte[]? columns;
    private double[] values = [];
    private long row;
    private long count;
    private InputFormat meaning = syntax.Unsigned ? InputFormat.Soft : syntax.Format == InputFormat.Npy ? InputFormat.Auto : syntax.Format;

    public Action? BeforeWaiting { set => source.BeforeWaiting = value; }

    public Remarks Remarks => remarks;

    public bool TryRead(ReceivedFrame frame)
    {
        // Several arrays may have been saved to one open file.
        for (; array is null || row == array.Rows; row = 0)
        {
            if (source.IsAtEnd)
            {
                return false;
            }

            array = Open();
        }

        (frame.Number, row) = (++count, row + 1);
        byte[]? bytes = columns ?? source.Take(values.Length * array.Size);
        if (bytes is null)
        {
            row = array.Rows;
            throw Error("the file is cut off here");
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] = array.ValueOf(bytes.AsSpan((int)(columns is null ? i : (i * array.Rows) + row - 1) * array.Size));
        }

        return Fill(frame, array) is string fault ? throw Error(fault) : true;
    }

    public InputException Error(string cause) => new($"{name}, row {count}", cause);

    public void Dispose() => columns = null;

    private NpyArray Open()
    {
        NpyArray found = NpyArray.Read(source)
            ?? throw Unreadable("expected a .npy array of real numbers, integers or booleans in one or two dimensions");
        FrameShape shape = syntax.Shape;
        int length = meaning is InputFormat.Decimal ? (shape.MaxBits + 7) / 8 : shape.MaxBits;
        bool isUntold = found is { Kind: 'u', Size: 1 } && meaning == InputFormat.Auto;
        if (found.Rows == 1 && !shape.Varies && !isUntold && found.Columns % length == 0)
        {
            found = found with { Rows = found.Columns / length, Columns = length };
        }

        int width = (int)Math.Min(found.Columns, ReceivedFrame.MaxBits + 1);
        if (!shape.HasBits(width) && shape.BitsIn(width) == 0)
        {
            throw Unreadable($"a row has {found.Columns} values, which is no frame of {shape.Code}; reshape or transpose the array to one frame a row");
        }

        values = new double[width];
        columns = !found.IsByColumn ? null
            : found.Rows * width > LargestByColumn / found.Size ? throw Unreadable("an array in Fortran order may have at most 256 MiB; save numpy.ascontiguousarray of it")
            : source.Take((int)found.Rows * width * found.Size) ?? throw Unreadable("the file is cut off");
        return found;
    }

    private string? Fill(ReceivedFrame frame, NpyArray type)
    {
        bool fitsAsBits = syntax.Shape.HasBits(values.Length);
        bool areBits = Array.TrueForAll(values, value => value is 0 or 1);
        InputFormat form = meaning != InputFormat.Auto ? meaning
            : fitsAsBits && areBits ? InputFormat.Bits
            : syntax.Shape.BitsIn(values.Length) > 0 && (!fitsAsBits || type is { Kind: 'u', Size: 1 }) ? InputFormat.Decimal
            : InputFormat.Soft;

        // A row of one value says nothing of the rows after it.
        meaning = areBits && values.Distinct().Count() == 1 ? meaning : form;
        if (meaning == InputFormat.Auto && form == InputFormat.Bits && values[0] == 1 && type.Kind is 'f' or 'i' && !syntax.HardOnly)
        {
            return FrameLineParser.RowOfOnes;
        }

        if (form is InputFormat.Decimal or InputFormat.Hex)
        {
            return Array.TrueForAll(values, value => value is >= 0 and <= 255 && double.IsInteger(value))
                ? new Find(count) { Bytes = Array.ConvertAll(values, value => (byte)value) }.Fill(frame, syntax)
                : $"these are not bytes, and are {syntax.Shape.WrongBits(values.Length, "value")}";
        }

        if (!fitsAsBits || (!areBits && (form == InputFormat.Bits || syntax.HardOnly)))
        {
            return fitsAsBits ? "bits were expected, but not every value is 0 or 1" : syntax.Shape.WrongBits(values.Length, "value");
        }

        frame.Describe(form == InputFormat.Bits ? FrameKind.Hard : FrameKind.Soft, values.Length);
        frame.CameAsBytes = false;
        if (form == InputFormat.Soft)
        {
            return scaler.Scale(values, frame);
        }

        BitOrder.Pack(Array.ConvertAll(values, value => (byte)value), frame.Bytes, syntax.LowBitFirst);
        return null;
    }

    private FormatException Unreadable(string cause) => new($"{name}: {cause}");
}
