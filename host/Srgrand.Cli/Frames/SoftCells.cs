using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>A line's cells read as numbers.</summary>
internal sealed class SoftCells
{
    private readonly double[] values = new double[ReceivedFrame.MaxBits];
    private int firstWrong;
    private int wrongCount;

    /// <summary>May exceed what any frame has; only so many values are kept.</summary>
    public int Count { get; private set; }

    public bool AreAllNumbers => wrongCount == 0;

    public bool AreMostlyNumbers => 4 * wrongCount <= Count;

    public ReadOnlySpan<double> Values => values.AsSpan(0, Math.Min(Count, values.Length));

    /// <summary>True for 0, 1, 2, ... or 1, 2, 3, ..., which pandas and spreadsheets put above unnamed columns.</summary>
    public bool AreColumnNumbers
    {
        get
        {
            bool counts = AreAllNumbers && Count > 2 && values[0] is 0 or 1;
            for (int i = 1; counts && i < Values.Length; i++)
            {
                counts = values[i] == values[0] + i;
            }

            return counts;
        }
    }

    public void Read(ReadOnlySpan<byte> line, List<Range> cells)
    {
        Count = cells.Count;
        wrongCount = 0;
        for (int i = 0; i < Values.Length; i++)
        {
            if (!Numbers.TryParse(line[cells[i]], out values[i]) && wrongCount++ == 0)
            {
                firstWrong = i;
            }
        }
    }

    /// <summary>Writes the values as one bit a byte, if they are all 0 or 1.</summary>
    public bool TryCopyAsBits(Span<byte> bits)
    {
        for (int i = 0; i < Values.Length; i++)
        {
            if (values[i] is not (0 or 1))
            {
                return false;
            }

            bits[i] = (byte)values[i];
        }

        return true;
    }

    public string WhyNotNumbers(ReadOnlySpan<byte> line, List<Range> cells) => line[cells[firstWrong]].IsEmpty
        ? $"soft value {firstWrong + 1} is empty; write 0 for a bit of which nothing is known"
        : $"soft value {firstWrong + 1}, {InputException.Quote(line[cells[firstWrong]])}, is not a number";

    /// <summary>
    /// Objects to a line such as <c>12,345;678;-1,200</c>, whose commas are more likely to group thousands than to be decimal.
    /// </summary>
    public string? WhyAmbiguous(ReadOnlySpan<byte> line, List<Range> cells)
    {
        int grouped = -1;
        bool hasHundreds = false;
        for (int i = 0; i < Values.Length; i++)
        {
            ReadOnlySpan<byte> cell = line[cells[i]].TrimStart("+-"u8);
            int comma = cell.IndexOf((byte)',');
            if (comma >= 0 && (comma != cell.Length - 4 || cell[0] == '0'))
            {
                return null;
            }

            grouped = comma >= 0 ? i : grouped;
            hasHundreds |= comma < 0 && Math.Abs(values[i]) is >= 100 and < 1000;
        }

        return grouped >= 0 && hasHundreds
            ? $"the comma in {InputException.Quote(line[cells[grouped]])} may group thousands or be decimal; save the file without grouping, or with decimal points"
            : null;
    }
}
