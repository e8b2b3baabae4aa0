using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Receiving;

namespace Srgrand;

/// <summary>
/// Finds, checks and repairs the frames in a stream of channel symbols. Push symbols in pieces of any size, and take
/// frames out after each push. It allocates only when it is made, so the rest of each result is in its properties.
/// Use one for each thread. On a runtime that was built with Srgrand.Interop it runs natively, with the same results.
/// </summary>
public sealed class FrameReceiver
{
    private readonly ulong[] figures = new ulong[(int)Figure.Count];
    private readonly ReceiverEngine engine;

    /// <summary>Makes a receiver, with all the memory that it will use.</summary>
    /// <exception cref="ArgumentException">The protocol is not valid. The message names the properties to look at.</exception>
    public FrameReceiver(RadioProtocol protocol, FrameReceiverOptions? options = null)
        : this(protocol, options, mayBeNative: true)
    {
    }

    internal FrameReceiver(RadioProtocol protocol, FrameReceiverOptions? options, bool mayBeNative)
    {
        if (protocol is null)
        {
            throw BadArgument.Null(nameof(protocol));
        }

        Code code = default;
        if (protocol.Code is not null)
        {
            code = protocol.Code.View;
        }

        ProtocolFault fault = ProtocolRules.Judge(ref protocol.View, ref code);
        if (fault != ProtocolFault.None)
        {
            throw BadArgument.Property(nameof(protocol), PropertiesAt(fault), "is not valid");
        }

        options ??= new FrameReceiverOptions();
        MaxFrameBytes = Bits.BytesFor(protocol.View.MostBits);
        engine = (mayBeNative ? NativeReceiver.TryStart(protocol, options) : null)
            ?? new InterpretedReceiver(protocol, options);
    }

    /// <summary>Whether the runtime's own machine code does the work. Other threads wait during each call.</summary>
    public bool IsNative => engine is NativeReceiver;

    /// <summary>The room that <see cref="Take"/> needs.</summary>
    public int MaxFrameBytes { get; }

    /// <summary>The index in the stream of the last frame's first symbol after its sync pattern or flag.</summary>
    public ulong Position => figures[(int)Figure.Position];

    /// <summary>The bits in the last frame.</summary>
    public int Length => (int)figures[(int)Figure.Bits];

    /// <summary>Its place among the frames that follow one sync pattern, from 0.</summary>
    public int Index => (int)figures[(int)Figure.Index];

    /// <summary><see cref="DecodeStatus.Clean"/> or <see cref="DecodeStatus.Corrected"/>.</summary>
    public DecodeStatus Status => (DecodeStatus)figures[(int)Figure.Status];

    /// <summary>The channel symbols that were flipped in it.</summary>
    public int Flips => (int)figures[(int)Figure.Flips];

    /// <summary>The estimated chance that its repair is wrong, times 2³².</summary>
    public uint ErrorChance => (uint)figures[(int)Figure.ErrorChance];

    /// <summary>The work that its repair took.</summary>
    public ulong Steps => figures[(int)Figure.Steps];

    /// <summary>
    /// Takes soft symbols until a frame is ready, and returns how many it took. Each is a signed byte, and negative
    /// means 1. Call <see cref="Take"/> until that returns 0, and then push the rest.
    /// </summary>
    /// <exception cref="ArgumentException">The range lies outside the array.</exception>
    public int Push(byte[] symbols, int start, int count)
    {
        if (symbols is null)
        {
            throw BadArgument.Null(nameof(symbols));
        }

        CheckRange(start, count, symbols.Length);
        return engine.Push(symbols, start, start + count, areBits: false) - start;
    }

    /// <summary>The same for hard symbols, counted in bits. Position i is bit 7 − i mod 8 of byte i / 8.</summary>
    /// <exception cref="ArgumentException">The range lies outside the array.</exception>
    public int PushBits(byte[] bits, int start, int count)
    {
        if (bits is null)
        {
            throw BadArgument.Null(nameof(bits));
        }

        CheckRange(start, count, bits.Length << 3);
        return engine.Push(bits, start, start + count, areBits: true) - start;
    }

    /// <summary>Ends the stream, or a burst of it, so that frames waiting on more symbols can be taken.</summary>
    public void Flush() => engine.Flush();

    /// <summary>Copies the next frame, with its check bits, and returns its bytes, or 0 if none is ready.</summary>
    /// <exception cref="ArgumentException">The array is shorter than <see cref="MaxFrameBytes"/>.</exception>
    public int Take(byte[] frame)
    {
        Checks.Frame(frame, MaxFrameBytes);
        return engine.Take(frame, figures);
    }

    private static void CheckRange(int start, int count, int available)
    {
        if (start < 0 || start > available)
        {
            throw BadArgument.OutOfRange(nameof(start), start, 0, available);
        }

        if (count < 0 || count > available - start)
        {
            throw BadArgument.OutOfRange(nameof(count), count, 0, available - start);
        }
    }

    private static string PropertiesAt(ProtocolFault fault) => fault switch
    {
        ProtocolFault.Sync => "Sync, SyncBits, Preamble or PreambleBits",
        ProtocolFault.LineCode => "LineTaps",
        ProtocolFault.Whitening => "WhiteningPoly or WhiteningSeed",
        ProtocolFault.Size => "FrameBits, FramesPerSync, MinBytes or MaxBytes",
        ProtocolFault.LengthField => "LengthMask, LengthOffset or LengthAdd",
        ProtocolFault.Check => "CrcWidth, CrcPoly, CrcInit, CrcXorOut, CrcOptions, UncheckedBytes or Code",
        ProtocolFault.Header => "HeaderMask or HeaderValue",
        ProtocolFault.Filler => "Framing, LineTaps or FrameBits, given the filler that came with its preset,",
        _ => "Framing or Options",
    };
}
