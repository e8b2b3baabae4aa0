using System.Text;
using System.Text.Json;
using Srgrand.Text;

namespace Srgrand.Device.Boards;

/// <summary>The fields of a flat JSON object, each with its line. Every error names the file, the line and the field.</summary>
internal sealed class ProfileFields
{
    public const int MaxFileBytes = 1 << 16;

    private readonly string file;
    private readonly Dictionary<string, (JsonElement Value, int Line)> fields = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="FormatException">The text is no JSON object, or has a field twice or one that is not in <paramref name="known"/>.</exception>
    public ProfileFields(Stream stream, string file, IReadOnlyCollection<string> known)
    {
        this.file = file;
        byte[] text = ReadText(stream);
        try
        {
            Utf8JsonReader reader = new(text, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                throw new InputException(file, "a board profile is a JSON object, so it starts with '{'");
            }

            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                int line = 1 + text.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n');
                string name = Encoding.UTF8.GetString(reader.ValueSpan);
                if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
                {
                    throw new InputException(file, line, $"{InputException.Quote(name)} is not a field; the fields are {string.Join(", ", known)}");
                }

                if (!fields.TryAdd(name, (JsonElement.ParseValue(ref reader), line)))
                {
                    throw new InputException(file, line, $"{name}: already set on line {fields[name].Line}; keep one");
                }
            }

            // The reader objects to anything after the closing brace.
            reader.Read();
        }
        catch (JsonException e)
        {
            throw new InputException(file, (e.LineNumber ?? 0) + 1, $"not valid JSON: {new string([.. e.Message.Split(" LineNumber")[0].Where(c => !char.IsControl(c)).Take(200)])}");
        }
    }

    public bool Has(string name) => fields.ContainsKey(name);

    public InputException Fault(string name, string cause) =>
        fields.TryGetValue(name, out (JsonElement Value, int Line) field) ? new(file, field.Line, $"{name}: {cause}") : new(file, $"{name}: {cause}");

    public string Text(string name, string? fallback = null)
    {
        if (!fields.TryGetValue(name, out (JsonElement Value, int Line) field))
        {
            return fallback ?? throw Missing(name);
        }

        try
        {
            return field.Value.GetString()?.Trim() ?? throw Wrong(name, "text in double quotes");
        }
        catch (InvalidOperationException)
        {
            throw Wrong(name, field.Value.ValueKind == JsonValueKind.String ? "text in UTF-8" : "text in double quotes");
        }
    }

    public string OneOf(string name, IEnumerable<string> choices, string? fallback = null)
    {
        string text = Text(name, fallback);
        return choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) ?? throw Wrong(name, $"one of {string.Join(", ", choices)}");
    }

    /// <summary>A member of an enumeration, in lower case with hyphens.</summary>
    public T Choice<T>(string name, T fallback)
        where T : struct, Enum
    {
        Dictionary<string, T> choices = Enum.GetValues<T>().ToDictionary(member => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString()));
        return Has(name) ? choices[OneOf(name, choices.Keys)] : fallback;
    }

    public int Whole(string name, int min, int max, int? fallback = null) => (int?)Count(name, (ulong)min, (ulong)max) ?? fallback ?? throw Missing(name);

    /// <summary>A whole number, however JSON writers spell it: 4096, 4096.0, 4.096e3. Null if the field is absent.</summary>
    public ulong? Count(string name, ulong min, ulong max) =>
        !fields.TryGetValue(name, out (JsonElement Value, int Line) field) ? null
        : field.Value.ValueKind == JsonValueKind.Number && field.Value.TryGetDecimal(out decimal number) && decimal.IsInteger(number) && number >= min && number <= max
            ? (ulong)number
            : throw Wrong(name, $"a whole number from {min} to {max}, without quotes");

    public double? Real(string name, double min, double max) =>
        !fields.TryGetValue(name, out (JsonElement Value, int Line) field) ? null
        : field.Value.ValueKind == JsonValueKind.Number && field.Value.TryGetDouble(out double number) && number >= min && number <= max
            ? number
            : throw Wrong(name, FormattableString.Invariant($"a number from {min} to {max}, without quotes"));

    public int[]? Wholes(string name) =>
        !fields.TryGetValue(name, out (JsonElement Value, int Line) field) ? null
        : field.Value.ValueKind == JsonValueKind.Array && field.Value.EnumerateArray().All(item => item.ValueKind == JsonValueKind.Number && item.TryGetInt32(out _))
            ? [.. field.Value.EnumerateArray().Select(item => item.GetInt32())]
            : throw Wrong(name, "a list of whole numbers, such as [1, 4]");

    public bool Flag(string name) =>
        fields.TryGetValue(name, out (JsonElement Value, int Line) field) && field.Value.ValueKind switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => throw Wrong(name, "true or false, without quotes"),
        };

    /// <summary>Bytes in hex, with or without 0x, spaces or colons.</summary>
    public byte[] Hex(string name, int maxBytes)
    {
        string[] groups = Text(name).Replace("0x", "", StringComparison.OrdinalIgnoreCase).Split([' ', ':', ','], StringSplitOptions.RemoveEmptyEntries);
        string digits = string.Concat(groups);
        return digits.Length > 0 && digits.Length <= 2 * maxBytes && groups.All(group => group.Length % 2 == 0) && digits.All(char.IsAsciiHexDigit)
            ? Convert.FromHexString(digits)
            : throw Wrong(name, $"1 to {maxBytes} bytes in hex, such as \"1acffc1d\"");
    }

    private InputException Missing(string name) => Fault(name, "missing, and it has no default");

    private InputException Wrong(string name, string wanted) =>
        Fault(name, $"needs {wanted}, not {InputException.Quote(System.Runtime.InteropServices.JsonMarshal.GetRawUtf8Value(fields[name].Value))}");

    private byte[] ReadText(Stream stream)
    {
        Utf8Source source = new(stream);
        byte[] text = new byte[MaxFileBytes + 1];
        int length = 0;
        for (int count = -1; count != 0 && length < text.Length; length += count)
        {
            count = source.Read(text.AsSpan(length));
        }

        if (length > MaxFileBytes)
        {
            throw new InputException(file, $"larger than {MaxFileBytes} bytes, so it is not a board profile");
        }

        // Lines are counted by their line feeds, which a file with bare carriage returns lacks.
        if (!text.AsSpan(0, length).Contains((byte)'\n'))
        {
            text.AsSpan(0, length).Replace((byte)'\r', (byte)'\n');
        }

        return text[..length];
    }
}
