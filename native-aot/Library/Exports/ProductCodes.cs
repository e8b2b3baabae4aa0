using System.Runtime;
using Srgrand.Core.Arithmetic;
using Srgrand.Core.Decoding;
using Srgrand.Core.Products;

namespace Srgrand.Native;

/// <summary>Encodes and decodes the square product of a code.</summary>
internal static unsafe class ProductCodes
{
    [RuntimeExport("srgrand_product_size")]
    public static int Size(ulong* code, nuint words)
    {
        ProductHandle trial;
        return Start(&trial, code, words, null, measuring: true);
    }

    [RuntimeExport("srgrand_product_init")]
    public static int Init(ProductHandle* product, nuint size, ulong* code, nuint words, ProductOptions* options)
    {
        int error = Arguments.IsMisaligned(options) ? Error.Alignment : Arguments.Check(product);
        int needed = error != 0 ? error : options != null && !options->IsValid ? Error.Options : Size(code, words);
        if (needed < 0 || Arguments.Clamp(size) < needed)
        {
            return needed < 0 ? needed : Error.Space;
        }

        Start(product, code, words, options, measuring: false);
        product->Seal = Seals.Of(product, HandleKind.Product);
        return 0;
    }

    [RuntimeExport("srgrand_product_encode")]
    public static int Encode(ProductHandle* product, byte* message, nuint size, byte* frame, nuint capacity)
    {
        int error = Seals.Check(product, HandleKind.Product, message == null || frame == null);
        int written = error != 0 ? error : Fit(size, MessageBytes(product), capacity, FrameBytes(product));
        if (written > 0)
        {
            ProductLayout.Encode(ref product->Component, message, frame);
        }

        return written;
    }

    [RuntimeExport("srgrand_product_extract_message")]
    public static int ExtractMessage(ProductHandle* product, byte* frame, nuint size, byte* message, nuint capacity)
    {
        int error = Seals.Check(product, HandleKind.Product, frame == null || message == null);
        int written = error != 0 ? error : Fit(size, FrameBytes(product), capacity, MessageBytes(product));
        if (written > 0)
        {
            ProductLayout.ExtractMessage(ref product->Component, frame, message);
        }

        return written;
    }

    [RuntimeExport("srgrand_product_decode_soft16")]
    public static int Decode16(
        ProductHandle* product, short* soft, nuint count, byte* frame, nuint capacity, Outcome* result)
    {
        int error = ((nuint)soft & 1) != 0 ? Error.Alignment : Prepare(product, soft, count, frame, capacity, result);
        for (int position = 0; error > 0 && position < (int)count; position++)
        {
            product->Core.Values[position] = soft[position];
        }

        return error < 0 ? error : Run(product, frame, result);
    }

    [RuntimeExport("srgrand_product_decode_soft8")]
    public static int Decode8(
        ProductHandle* product, sbyte* soft, nuint count, byte* frame, nuint capacity, Outcome* result)
    {
        int error = Prepare(product, soft, count, frame, capacity, result);
        for (int position = 0; error > 0 && position < (int)count; position++)
        {
            product->Core.Values[position] = soft[position];
        }

        return error < 0 ? error : Run(product, frame, result);
    }

    private static int FrameBytes(ProductHandle* product) =>
        Bits.BytesFor(ProductLayout.FrameBits(ref product->Component));

    private static int MessageBytes(ProductHandle* product) =>
        Bits.BytesFor(ProductLayout.MessageBits(ref product->Component));

    // Returns the bytes that will be written, or an error. So does the next.
    private static int Fit(nuint given, int needed, nuint capacity, int written) =>
        given != (nuint)needed ? Error.Length : capacity < (nuint)written ? Error.Space : written;

    private static int Prepare(
        ProductHandle* product, void* soft, nuint count, byte* frame, nuint capacity, Outcome* result)
    {
        int error = Arguments.IsMisaligned(result)
            ? Error.Alignment
            : Seals.Check(product, HandleKind.Product, soft == null || frame == null);
        return error != 0
            ? error
            : Fit(count, ProductLayout.FrameBits(ref product->Component), capacity, FrameBytes(product));
    }

    private static int Run(ProductHandle* product, byte* frame, Outcome* result)
    {
        Outcome unwanted;
        Outcome* outcome = result != null ? result : &unwanted;
        product->Core.Decode(frame, ref *outcome);
        return (int)outcome->Status;
    }

    // Returns the bytes that the decoder takes, or an error.
    private static int Start(ProductHandle* product, ulong* code, nuint words, ProductOptions* options, bool measuring)
    {
        int error = Arguments.Check(code);
        if (error != 0)
        {
            return error;
        }

        ProductOptions chosen = default;
        if (options != null)
        {
            chosen = *options;
        }

        *product = default;
        if (!product->Component.Open(code, Arguments.Clamp(words))
            || !ProductLayout.CanBeComponent(ref product->Component))
        {
            return Error.Code;
        }

        Arena arena = default;
        arena.Start = (byte*)product;
        arena.BytesUsed = (sizeof(ProductHandle) + 7) & ~7;
        arena.Measuring = measuring;
        product->Core.Start(ref arena, ref product->Component, ref chosen);
        return arena.BytesUsed;
    }
}
