using System.Text;
using Srgrand.Matrices;
using Srgrand.Text;

namespace Srgrand.Tests.Files;

public class MatrixFileTests
{
    private const string Alist = "4 2\n2 3\n1 2 1 1\n2 3\n1\n1 2\n2\n2\n1 2\n2 3 4\n";

    [Theory]
    [InlineData(Alist)]
    [InlineData("My code\n# size\n4\t2\r\n2 3\n1 2 1 1\n% weights\n2 3\n1 0\n1 2\n2 0\n2 0\n\n1 2 0\n2 3 4")]
    [InlineData("1100\n0111\n")]
    [InlineData("1 1 0 0\n0 1 1 1")]
    [InlineData("c0,c1,c2,c3\n1,1,0,0,\n\"0\",\"1\",\"1\",\"1\",")]
    [InlineData("0,1,2,3\n1,1,0,0\n0,1,1,1")]
    [InlineData(",0,1,2,3\n0,1,1,0,0\n1,0,1,1,1")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",1,1,0,0\n\"2\",0,1,1,1")]
    [InlineData("1;1;0;0\r0;1;1;1\r")]
    [InlineData("1,0;1,0;0,0;0,0\n0,0;1,0;1,0;1,0")]
    [InlineData("1,0 1,0 0,0 0,0\n0,0 1,0 1,0 1,0")]
    [InlineData("1.000000000000000000e+00 1.0e+00 0.0e+00 0.0e+00\n   0.0000000e+00   1.0000000e+00   1.0 1.")]
    [InlineData("[[1 1 0 0]\n [0 1 1 1]]")]
    [InlineData("[[1. 1.\n  0. 0.]\n [0. 1.\n  1. 1.]]")]
    [InlineData("array([[1, 1, 0, 0],\n       [0, 1, 1, 1]], dtype=uint8)")]
    [InlineData("H = np.array([[1, 1, 0, 0], [0, 1, 1, 1]], dtype=np.uint8)")]
    [InlineData("H = [1 1 0 0; 0 1 1 1];")]
    [InlineData("H = [1, 1, ...\n 0, 0\n 0, 1, 1, 1];")]
    [InlineData("H =\n\n     1     1     0     0\n     0     1     1     1\n")]
    [InlineData("[\n  [\n    1,\n    1,\n    0,\n    0\n  ],\n  [0,1,1,1]\n]")]
    [InlineData("static const uint8_t H[2][4] = {\n  {1, 1, 0, 0},\n  {0, 1, 1, 1},\n};")]
    [InlineData("[1 1|0 0]\n[0 1|1 1]")]
    public void Every_spelling_gives_the_same_matrix(string text) => Assert.Equal("1100/0111", Show(Read(text)));

    [Fact]
    public void Bits_in_groups_are_not_taken_for_the_size_of_an_alist() => Assert.Equal("1101100/1011010", Show(Read("1101 100\n1011 010")));

    [Theory]
    [InlineData("4 2\n2 3\n1 2 1 1\n2 3\n1\n1 2\n2\n2\n1 3\n2 3 4", "line 9: row 1 lists column 3, but that column does not list row 1")]
    [InlineData("4 2\n2 3\n1 2 1 1\n2 3\n1\n1 2\n2\n2\n1 1\n2 3 4", "line 9: row 1 lists column 1 twice")]
    [InlineData("4 2\n2 3\n1 2 1 1\n2 3\n1\n2 2\n", "line 6: column 2 lists row 2 twice")]
    [InlineData("4 2\n2 3\n1 2 1 1\n2 3\n3\n", "line 5: column 1 lists row 3, but there are only 2")]
    [InlineData("4 2\n2 3\n1 2 1 1\n2 2\n", "line 4: the column weights add up to 5, but the row weights to 4")]
    [InlineData("4 2\n2 3\n1 2 1 1\n2 3\n1\n1 2\n2\n2\n1 2\n2 3", "line 10: the alist is cut off at row 2")]
    [InlineData(Alist + "1", "line 11: 1 follows the last row's list")]
    [InlineData("2000000000 1000000000\n", "line 1: 2000000000 columns, but the limit is 4096")]
    [InlineData("200 1000000000\n", "line 1: 1000000000 rows, but the limit is 8192")]
    [InlineData("1 1 0\n0 1\n", "line 2: row 2 has 2 columns, but row 1 has 3")]
    [InlineData("1 1 0\n0 2 1\n", "line 2: '2' in row 2 is neither 0 nor 1")]
    [InlineData("1 l 0\n0 1 1\n", "line 1: 'l' in row 1 is neither 0 nor 1")]
    [InlineData("1,1,0,1\n0,,1,1\n", "line 2: row 2 has an empty cell")]
    [InlineData("[[1 1 0]\n [0 1 1]", "line 2: the file ends inside a bracket")]
    [InlineData("[[1 1 ... 0]\n [0 1 ... 1]]", "line 1: '...' stands for cells that were left out")]
    [InlineData("# nothing\n", "no matrix found")]
    public void A_faulty_matrix_is_refused_with_its_line_and_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Theory]
    [InlineData("1", "limit of 1 MiB")]
    [InlineData("1 0 1\n", "8193 rows, but the limit is 8192")]
    public void An_endless_matrix_is_refused(string unit, string message)
    {
        using LineReader lines = new(new RepeatingStream(Encoding.UTF8.GetBytes(unit), 1L << 40), "h");
        Assert.Contains(message, Assert.Throws<InputException>(() => MatrixFile.Read(lines, out _)).Message);
    }

    [Theory]
    [InlineData("CCSDS_64_128", 64, 128, 512)]
    [InlineData("DEBUG_6_3", 3, 6, 8)]
    [InlineData("WRAN_360_480", 120, 480, 1700)]
    public void Published_alist_files_are_read(string name, int rows, int columns, int ones)
    {
        BitMatrix matrix = MatrixFile.Read(ReferenceData.Require($"data/matrices/{name}.alist"), out _);
        Assert.Equal((rows, columns, ones), (matrix.Rows, matrix.Columns, Show(matrix).Count('1')));
    }

    private static BitMatrix Read(string text)
    {
        using LineReader lines = new(new MemoryStream(Encoding.UTF8.GetBytes(text)), "h");
        return MatrixFile.Read(lines, out _);
    }

    private static string Show(BitMatrix matrix) => string.Join('/', Enumerable.Range(0, matrix.Rows)
        .Select(row => string.Concat(Enumerable.Range(0, matrix.Columns).Select(column => matrix[row, column] ? '1' : '0'))));
}
