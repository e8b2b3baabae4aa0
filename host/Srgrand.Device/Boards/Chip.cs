namespace Srgrand.Device.Boards;

/// <summary>The UARTs and pins that a nanoFramework target leaves free for the link. The pins are from Espressif's datasheets.</summary>
internal sealed record Chip(string Name, string[] Ports, int[] Pins, int[] InputOnly, (string Use, int[] Pins)[] Reserved)
{
    private const string Strapping = "a strapping pin, whose level at reset chooses how the chip boots";
    private const string Flash = "wired to the module's flash";
    private const string Psram = "wired to the module's PSRAM";
    private const string Usb = "one of the USB pins";
    private const string Console = "wired to the USB bridge, which flashing and the debugger use";

    private static readonly Chip Esp32 = new(
        "ESP32",
        ["COM2", "COM3"],
        [.. Span(0, 19), 21, 22, 23, 25, 26, 27, .. Span(32, 39)],
        Span(34, 39),
        [(Strapping, [0, 2, 5, 12, 15]), (Flash, Span(6, 11)), (Console, [1, 3])]);

    private static readonly Chip S3 = new(
        "ESP32-S3",
        ["COM2", "COM3"],
        [.. Span(0, 21), .. Span(26, 48)],
        [],
        [(Strapping, [0, 3, 45, 46]), (Flash, Span(26, 32)), (Usb, [19, 20]), (Console, [43, 44])]);

    private static readonly Chip C3 = new(
        "ESP32-C3",
        ["COM2"],
        Span(0, 21),
        [],
        [(Strapping, [2, 8, 9]), (Flash, Span(11, 17)), (Usb, [18, 19]), (Console, [20, 21])]);

    /// <summary>By the target's name in nanoff.</summary>
    public static IReadOnlyDictionary<string, Chip> OfTarget { get; } = new Dictionary<string, Chip>
    {
        ["ESP32_REV0"] = Esp32,
        ["ESP32_REV3"] = Esp32,
        ["ESP32_PSRAM_REV0"] = Esp32.WithPsramOn([16, 17]),
        ["ESP32_PSRAM_REV3"] = Esp32.WithPsramOn([16, 17]),
        ["ESP32_S3_QUAD"] = S3,
        ["ESP32_S3_OCTAL"] = S3.WithPsramOn(Span(33, 37)),
        ["ESP32_C3"] = C3,
    };

    /// <summary>Why the link cannot use a pin, with the pins that it can use; or null.</summary>
    public string? Objection(int pin, bool isOutput) =>
        Obstacle(pin, isOutput) is string obstacle
            ? $"GPIO{pin} is {obstacle}; choose one of {string.Join(", ", Pins.Where(free => Obstacle(free, isOutput) is null))}"
            : null;

    private static int[] Span(int first, int last) => [.. Enumerable.Range(first, last - first + 1)];

    private Chip WithPsramOn(int[] pins) => this with { Reserved = [.. Reserved, (Psram, pins)] };

    private string? Obstacle(int pin, bool isOutput) =>
        !Pins.Contains(pin) ? $"not a pin of the {Name}"
        : isOutput && InputOnly.Contains(pin) ? "an input only"
        : Reserved.FirstOrDefault(group => group.Pins.Contains(pin)).Use;
}
