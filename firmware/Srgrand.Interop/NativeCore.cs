using System;
using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Srgrand.Nano")]
[assembly: InternalsVisibleTo("Srgrand.Esp32")]

namespace Srgrand.Interop;

/// <summary>
/// The managed half of native/srgrand_interop.cpp. A runtime that was built with that file replaces these bodies by the
/// entries of its table, in this order. None is extern, because Visual Studio would then refuse to deploy this assembly
/// to a stock runtime. So there is no checksum either: call nothing else unless the version is this release's.
/// <para>
/// A decoder, link or receiver lives in a block. That is a byte array which its Start method pins for good, since it
/// holds pointers into itself.
/// </para>
/// </summary>
internal static class NativeCore
{
    /// <summary>The SRGRAND_VERSION of this release. Another's native half may have other methods or results.</summary>
    public const int Release = 100;

    /// <summary>The runtime's SRGRAND_VERSION, or 0. This stays the first method in every release.</summary>
    public static int Version() => 0;

    /// <summary>The size of a decoder's block. The tier is an srgrand_tier.</summary>
    public static int DecoderBytes(int tableWords, int bits, int checks, int tier) => throw new NotSupportedException();

    /// <summary>Copies the table. Each option stands at the index that is its tag on the link.</summary>
    public static void StartDecoder(byte[] block, ulong[] table, ulong[] options) => throw new NotSupportedException();

    /// <summary>
    /// Returns the status, and puts the queries, steps, flips, flags and error chance into the outcome. The mask and
    /// the soft values may be null. A required field comes with each frame, because its array may move or change.
    /// </summary>
    public static int Decode(
        byte[] block, int bits, byte[] frame, byte[] mask, short[] soft,
        int fieldStart, int fieldWidth, uint[] fieldValues, ulong[] outcome) => throw new NotSupportedException();

    public static void Encode(byte[] block, byte[] message, int messageBytes, byte[] frame) =>
        throw new NotSupportedException();

    public static void ExtractMessage(byte[] block, byte[] frame, int frameBytes, byte[] message) =>
        throw new NotSupportedException();

    public static void Pin(byte[] block, byte[] mask, byte[] values) => throw new NotSupportedException();

    public static void Rekey(byte[] block, byte[] key, ulong frameCounter) => throw new NotSupportedException();

    /// <summary>The size of a link's block, with so much memory for a code and its decoder.</summary>
    public static int LinkBytes(int memory, int maxRequest) => throw new NotSupportedException();

    /// <summary>False if the C library refuses a limit or a power-up request.</summary>
    public static bool StartLink(
        byte[] block, int memory, int maxRequest, int window, ulong queryLimit, byte[] name, byte[] powerUp) =>
        throw new NotSupportedException();

    /// <summary>
    /// Takes input up to the end of one request, and answers it. Returns the reply's length times 2¹⁶, plus the index
    /// of the first byte left.
    /// </summary>
    public static int Receive(byte[] block, byte[] input, int start, int end, byte[] reply) =>
        throw new NotSupportedException();

    /// <summary>
    /// Repairs hard bits with no block. The CRC is the fields of srgrand_crc, then the protected start and bits. The
    /// rest is as for a decoder.
    /// </summary>
    public static int RepairCrc(ulong[] crc, ulong[] options, byte[] frame, int size, byte[] mask, ulong[] outcome) =>
        throw new NotSupportedException();

    /// <summary>
    /// Copies the table, which may be empty, and returns the size of a receiver's block. It starts one if this block is
    /// that large. Each field stands at the index that is its tag on the link.
    /// </summary>
    public static int StartReceiver(byte[] block, ulong[] table, ulong[] fields) => throw new NotSupportedException();

    /// <summary>Returns the index of the first symbol left.</summary>
    public static int Push(byte[] block, byte[] symbols, int start, int end, bool areBits) =>
        throw new NotSupportedException();

    public static void Flush(byte[] block) => throw new NotSupportedException();

    /// <summary>
    /// Returns the frame's bytes, or 0. The figures: position, steps, bits, status, flips, error chance and index.
    /// </summary>
    public static int Take(byte[] block, byte[] frame, ulong[] figures) => throw new NotSupportedException();

    /// <summary>The most steps that a frame can take under this required field.</summary>
    public static ulong StepBound(byte[] block, int fieldStart, int fieldWidth, uint[] fieldValues) =>
        throw new NotSupportedException();

    /// <summary>The block holds a copy of the table, for this call alone.</summary>
    public static int CodeDistance(byte[] block, ulong[] table, ulong maxSteps) => throw new NotSupportedException();
}
