using CsCheck;

namespace Srgrand.Tests.Codes;

public sealed class MatrixCodeTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("srgrand, matrices");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void Dependent_rows_of_H_are_dropped() => Gen.Select(Gen.Int[70, 150], Gen.Int[1, 64]).Check(20, (shape, random) =>
    {
        (int n, int checks) = shape;
        List<byte[]> rows = IndependentRows(random, n, checks);
        rows.AddRange([.. Enumerable.Range(0, 30).Select(_ => random.NextOf([.. rows]).Flipped(random.NextOf([.. rows]).Ones(n)))]);

        BlockCode code = BlockCode.Parse($"file:{Write(rows.OrderBy(_ => random.Next()), n)}");

        int[] codeword = random.NextCodeword(code).Ones(n);
        Assert.Equal(checks, code.CheckBits);
        Assert.All(rows, row => Assert.Equal(0, codeword.Count(row.Bit) % 2));
    });

    [Fact]
    public void A_generator_encodes_by_its_own_rows() => Gen.Select(Gen.Int[2, 90], Gen.Int[1, 64], Gen.Bool).Check(40, (shape, random) =>
    {
        (int k, int checks, bool systematic) = shape;
        int n = k + checks;
        List<byte[]> rows = systematic
            ? [.. Enumerable.Range(0, k).Select(i => Frames.With(n, [.. random.NextFrame(checks).Ones(checks), checks + i]))]
            : IndependentRows(random, n, k);
        BlockCode code = BlockCode.Parse($"file:{Write([.. rows, .. rows.Take(random.Next(2))], n)},matrix=G");
        byte[] message = random.NextFrame(k);

        byte[] codeword = code.Encoded(message);

        Assert.Equal(Frames.With(n, message.Ones(k).SelectMany(i => rows[i].Ones(n))), codeword);
        Assert.True(code.IsCodeword(codeword));
        Assert.Equal(message, code.MessageOf(codeword));
    });

    [Fact]
    public void Refuses_more_than_64_checks_and_names_the_file_and_the_other_reading()
    {
        string path = Write(IndependentRows(new Random(1), 100, 65), 100);
        string message = Assert.Throws<FormatException>(() => BlockCode.Parse($"file:{path}")).Message;
        Assert.Contains(path, message, StringComparison.Ordinal);
        Assert.Contains("matrix=G", message, StringComparison.Ordinal);
        Assert.Equal(65, BlockCode.Parse($"file:{path},matrix=G").MessageLength);
    }

    [Fact]
    public void Refuses_a_matrix_that_leaves_no_message() =>
        Assert.Contains("rank 4", Assert.Throws<FormatException>(() => BlockCode.Parse($"file:{Write(IndependentRows(new Random(1), 4, 4), 4)}")).Message, StringComparison.Ordinal);

    // Row i is the first with a one in column i, and each is then mixed into a later one.
    private static List<byte[]> IndependentRows(Random random, int length, int count)
    {
        List<byte[]> rows = [.. Enumerable.Range(0, count).Select(i => Frames.With(length, [i, .. random.NextFrame(length).Ones(length).Where(j => j > i)]))];
        for (int i = 1; i < count; i++)
        {
            rows[i] = rows[i].Flipped(rows[random.Next(i)].Ones(length));
        }

        return rows;
    }

    private string Write(IEnumerable<byte[]> rows, int length)
    {
        string path = Path.Combine(_folder.FullName, "matrix.txt");
        File.WriteAllLines(path, rows.Select(row => string.Join(' ', Enumerable.Range(0, length).Select(i => row.Bit(i) ? 1 : 0))));
        return path;
    }
}
