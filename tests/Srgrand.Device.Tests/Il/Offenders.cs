#pragma warning disable CA1814, CA1822, CS0649, IDE0051, IDE0052

namespace Srgrand.Device.Tests.Il;

/// <summary>One of each fault, to show that the audits can fail. Nothing here runs.</summary>
internal static class Offenders
{
    public interface IDefault
    {
        int Answer() => 42;
    }

    public static int StackAlloc(int count)
    {
        Span<int> values = stackalloc int[count];
        return values.Length;
    }

    public static T GenericMethod<T>(T value) => value;

    public static int GenericCall(int value) => GenericMethod(value);

    public static int Grid(int[,] grid) => grid[0, 0];

    public static int Checked(int a, int b) => checked(a + b);

    public static int ShiftOfCast(uint value) => (int)value >> 1;

    public static long RemainderOfCast(ulong[] words) => (long)(words[0] + 1) % 7;

    public static long WideningOfCast(uint value, bool choice) => choice ? (int)value : 1;

    public static int PassesCast(uint value) => ShiftOfArgument((int)value);

    public static int ShiftOfArgument(int value) => value >> 1;

    public static int ReturnsCast(uint value) => (int)value;

    public static int ShiftOfReturn() => ReturnsCast(1) >> 1;

    public static int Innocent(uint value, int[] values, ref Pair pair)
    {
        Array.Copy(values, 0, values, 1, 1);
        return ((int)(value & 0xFF) >> 1) + (values[0] % 3) + pair.First;
    }

    public static int[] NewArray() => new int[1];

    public static object NewObject() => new();

    public static object Boxing(int value) => value;

    public static string Literal() => "text";

    public static byte[] GetBytes(int value) => BitConverter.GetBytes(value);

    public static int StructLocal()
    {
        Pair pair = default;
        return Innocent(0, null!, ref pair);
    }

    public static int StructArgument(Pair pair) => pair.First;

    public static void StructCopy(ref Pair from, ref Pair to) => to = from;

    public static int Refuses(int value) => value >= 0 ? value : throw BadArgument.Null(nameof(value));

    public static int NamesBeforeRefusing(int value)
    {
        string name = nameof(value);
        GC.KeepAlive(name);
        return value >= 0 ? value : throw BadArgument.Null(name);
    }

    public static int AllocatesTwoCallsDown() => OneCallDown();

    private static int OneCallDown() => NewArray().Length;

    public struct Pair
    {
        public int First;
    }

    public sealed class GenericClass<T>
    {
        public T? Value;
    }

    public static class Early
    {
        public static readonly int[] Values = new int[Late.Length()];
    }

    public static class Late
    {
        private static readonly int[] Values = new int[3];

        public static int Length() => Values.Length;
    }
}
