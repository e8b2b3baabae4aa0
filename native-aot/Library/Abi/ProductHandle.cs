using Srgrand.Core.Codes;
using Srgrand.Core.Products;

namespace Srgrand.Native;

/// <summary>The start of a product decoder's memory. Its buffers follow.</summary>
internal unsafe struct ProductHandle
{
    public nuint Seal;
    public Code Component;
    public IterativeDecoder Core;
}
