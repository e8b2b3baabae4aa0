using System.Text;
using Srgrand.Cli.Codes;
using Srgrand.Matrices;
using Srgrand.Specs;

namespace Srgrand.Fuzz;

internal static class CodeTargets
{
    /// <summary>Whatever a spec makes must be a working code.</summary>
    public static void Spec(byte[] input)
    {
        string spec = Encoding.UTF8.GetString(input);
        if (!spec.Contains("file", StringComparison.OrdinalIgnoreCase))
        {
            Exercise(BlockCode.Parse(spec));
        }
    }

    public static IEnumerable<byte[]> SpecSeeds() => FuzzTarget.Texts(
    [
        .. CodeCatalogue.Families.Select(family => family.Example).Where(spec => !spec.Contains("PATH", StringComparison.Ordinal)),
        "bch:63,45,shorten=5", "rs:15,11,first=0", "ble:init=0x123456,n=64,byteorder=big", "crc:koopman=0x8f3,n=128",
        "crc:width=16,poly=0x1021,init=0xffff,refin=true,refout=false,xorout=1,n=45",
    ]);

    public static void Matrix(byte[] input)
    {
        BitMatrix matrix = MatrixFile.Read(FuzzTarget.Lines(input), out _);
        FuzzTarget.Expect(matrix is { Rows: > 0 and <= MatrixFile.MaxRows, Columns: > 0 and <= MatrixFile.MaxColumns }, "a matrix is within the limits");
    }

    public static IEnumerable<byte[]> MatrixSeeds() => FuzzTarget.Texts(
        "# size\n4 2\n2 3\n1 2 1 1\n2 3\n1 0\n1 2\n2 0\n2 0\n1 2 0\n2 3 4\n",
        "Checks\r\n0,1,2,3\r\n1,1,0,0\r\n0,1,1,1\r\n",
        "H = np.array([[1, 1.0, 0, 0],\n [0, 1, 1, 1]], dtype=uint8)",
        "H = [1 1 ...\n 0 0; 0 1 1 1];",
        "1,0;1,0;0,0\n0,0;1,0;1,0\n",
        "1101 100\n1011 010\n");

    /// <summary>A damaged table that is still taken must be a working code too.</summary>
    public static void Table(byte[] input) => Exercise(CodeTableFile.Read(FuzzTarget.Lines(input)));

    public static IEnumerable<byte[]> TableSeeds() => FuzzTarget.Texts(
        Array.ConvertAll(["hamming:7,4", "rm:8,4", "rs:7,5", "capolar:16,4"], spec => CodeTableFile.Write(BlockCode.Parse(spec).Table, spec)));

    private static void Exercise(BlockCode code)
    {
        byte[] message = new byte[code.MessageBytes];
        byte[] frame = new byte[code.FrameBytes];
        new Random(1).NextBytes(message);
        message[^1] &= (byte)(0xFF << (-code.MessageLength & 7));
        code.Encode(message, frame);
        byte[] recovered = new byte[code.MessageBytes];
        code.ExtractMessage(frame, recovered);
        FuzzTarget.Expect(code.IsCodeword(frame) && recovered.SequenceEqual(message), $"{code.Spec} encodes to its own codewords");

        frame[0] ^= 0x80;
        DecodeResult result = new Decoder(code, new DecoderOptions { MaxQueries = 5000, Workspace = WorkspaceTier.Compact }).Decode(frame);
        FuzzTarget.Expect(!result.IsDelivered || code.IsCodeword(frame), $"{code.Spec} delivers only codewords");
    }
}
