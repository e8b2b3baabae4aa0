using Srgrand.Core.Codes;

namespace Srgrand;

/// <summary>
/// The exceptions for a caller's mistakes. Each names the argument, in its message and as its ParamName. A string
/// literal allocates whenever it is evaluated, so on the path of a frame a name may stand only in a throw statement.
/// </summary>
internal static class BadArgument
{
    public static ArgumentException Because(string name, string problem) => new(name + " " + problem + ".", name);

    /// <summary>For a property of an argument that holds options.</summary>
    public static ArgumentException Property(string name, string property, string problem) =>
        new(name + "." + property + " " + problem + ".", name);

    public static ArgumentException Null(string name) => new ArgumentNullException(name, name + " is null.");

    public static ArgumentException OutOfRange(string name, int value, int least, int most) =>
        Because(name, Range(value, least, most));

    /// <summary>For an array that is null, or has too few elements.</summary>
    public static ArgumentException Short(string name, Array? array, int needed) =>
        array is null ? Null(name) : Because(name, "has a length of " + array.Length + ", but needs " + needed);

    /// <summary>For so many elements at an offset, which do not lie inside an array.</summary>
    public static ArgumentException Outside(string name, Array? array, string offsetName, int offset, int count) =>
        array is null || array.Length < count
            ? Short(name, array, count)
            : OutOfRange(offsetName, offset, 0, array.Length - count);

    public static ArgumentException Shared(string name, string otherName) =>
        Because(name, "must not be the same array as " + otherName);

    /// <summary>For a number of bits that no frame of a code has. The flags are its table's.</summary>
    public static ArgumentException NoSuchLength(string name, int length, int fullLength, int flags) =>
        Because(name, "is " + length + ", but the code's frames have " + fullLength
            + ((flags & CodeTable.Varying) != 0 ? " bits, or fewer by whole bytes of the message" : " bits"));

    public static void CheckProperty(string name, string property, int value, int least, int most)
    {
        if (value < least || value > most)
        {
            throw Property(name, property, Range(value, least, most));
        }
    }

    private static string Range(int value, int least, int most) =>
        "is " + value + ", but must be " + (most == int.MaxValue ? "at least " + least : "from " + least + " to " + most);
}
