using Srgrand.Distances;

namespace Srgrand.Cli.Products;

/// <summary><c>code info</c> for a product code.</summary>
internal static class ProductFacts
{
    public static (string Name, object? Value)[] Of(ProductCode code)
    {
        // The lightest codeword is a grid of the component's lightest. Counted in symbols, that is only a bound on bits.
        MinimumDistance distance = MinimumDistance.Of(code.Component);
        return
        [
            ("code", code.Spec),
            ("n", code.Length),
            ("k", code.MessageLength),
            ("check_bits", code.Length - code.MessageLength),
            ("rate", (double)code.MessageLength / code.Length),
            ("frame_bytes", code.FrameBytes),
            ("message_bytes", code.MessageBytes),
            ("min_distance", distance.IsExact && code.Component.SymbolBits == 1 ? distance.Value * distance.Value : null),
            ("min_distance_at_least", distance.Value * distance.Value),
            ("component", code.Component.Spec),
        ];
    }
}
