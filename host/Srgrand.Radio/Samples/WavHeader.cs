using NAudio.Wave;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Srgrand.Radio;

/// <summary>
/// What a WAV file says before its samples. NAudio's own reader seeks, which a pipe cannot, so the chunks are walked
/// here and NAudio reads the format.
/// </summary>
internal sealed record WavHeader(SampleEncoding Encoding, int SampleRate, int Channels, long Length)
{
    private const int ShortestFormat = 16;
    private const int ExtensibleFormat = 40;
    private const int SubFormatOffset = 24;

    // Programs that write to a pipe give a length of 0, or one near the limit of a signed or unsigned word.
    private const uint LeastStandIn = 0x7FFF0000;

    public static bool HasSignature(ReadOnlySpan<byte> start) =>
        start.StartsWith("RIFF"u8) || start.StartsWith("RF64"u8) || start.StartsWith("BW64"u8);

    public static WavHeader Read(Stream stream)
    {
        byte[] start = new byte[12];
        int count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!HasSignature(start) || (count == start.Length && !start.AsSpan(8).SequenceEqual("WAVE"u8)))
        {
            throw new InvalidDataException(count == 0 ? "the input is empty" : NotWav(start));
        }

        try
        {
            return ReadChunks(stream, ReadUInt32LittleEndian(start.AsSpan(4)) - 4L);
        }
        catch (EndOfStreamException)
        {
            throw new InvalidDataException("the WAV file ends in its header, before any samples");
        }
    }

    private static WavHeader ReadChunks(Stream stream, long promised)
    {
        WavHeader? header = null;
        byte[] chunk = new byte[8];
        byte[] skipped = new byte[4096];
        while (true)
        {
            stream.ReadExactly(chunk);
            uint size = ReadUInt32LittleEndian(chunk.AsSpan(4));
            long rest = size + (long)(size & 1);
            promised -= chunk.Length + rest;
            if (chunk.AsSpan().StartsWith("data"u8))
            {
                // A recorder that is stopped leaves a stale length. It counts only if another chunk is to follow.
                bool trusted = size is > 0 and < LeastStandIn && promised >= chunk.Length;
                return header is null
                    ? throw new InvalidDataException("the WAV file has no format chunk before its samples")
                    : header with { Length = trusted ? size : long.MaxValue };
            }

            if (chunk.AsSpan().StartsWith("fmt "u8))
            {
                byte[] format = new byte[Math.Min(size, ExtensibleFormat)];
                stream.ReadExactly(format);
                header = Parse(format);
                rest -= format.Length;
            }

            for (; rest > 0; rest -= skipped.Length)
            {
                stream.ReadExactly(skipped, 0, (int)Math.Min(rest, skipped.Length));
            }
        }
    }

    private static WavHeader Parse(byte[] chunk)
    {
        if (chunk.Length < ShortestFormat)
        {
            throw new InvalidDataException(
                $"the WAV format chunk has {chunk.Length} bytes, but needs {ShortestFormat}");
        }

        using BinaryReader reader = new(new MemoryStream(chunk));
        WaveFormat format = WaveFormat.FromFormatChunk(reader, ShortestFormat);
        WaveFormatEncoding kind = format.Encoding == WaveFormatEncoding.Extensible && chunk.Length == ExtensibleFormat
            ? (WaveFormatEncoding)ReadUInt16LittleEndian(chunk.AsSpan(SubFormatOffset))
            : format.Encoding;
        SampleEncoding encoding = EncodingOf(kind, format.BitsPerSample);
        if (format.Channels is < 1 or > SampleReader.MaxChannels)
        {
            throw new InvalidDataException(
                $"the WAV header gives {(ushort)format.Channels} channels, but there must be 1 to {SampleReader.MaxChannels}");
        }

        if (format.SampleRate <= 0)
        {
            throw new InvalidDataException($"the WAV header gives a rate of {(uint)format.SampleRate} samples a second");
        }

        // Some programs keep 24 bits at the top of 32, and say so only here.
        if (encoding == SampleEncoding.S24 && format.BlockAlign == 4 * format.Channels)
        {
            encoding = SampleEncoding.S32;
        }

        return new WavHeader(encoding, format.SampleRate, format.Channels, 0);
    }

    private static SampleEncoding EncodingOf(WaveFormatEncoding kind, int bits) => (kind, (bits + 7) / 8) switch
    {
        (WaveFormatEncoding.Pcm, 1) => SampleEncoding.U8,
        (WaveFormatEncoding.Pcm, 2) => SampleEncoding.S16,
        (WaveFormatEncoding.Pcm, 3) => SampleEncoding.S24,
        (WaveFormatEncoding.Pcm, 4) => SampleEncoding.S32,
        (WaveFormatEncoding.IeeeFloat, 4) => SampleEncoding.F32,
        (WaveFormatEncoding.IeeeFloat, 8) => SampleEncoding.F64,
        (WaveFormatEncoding.ALaw, 1) => SampleEncoding.ALaw,
        (WaveFormatEncoding.MuLaw, 1) => SampleEncoding.MuLaw,
        _ => throw new InvalidDataException(
            $"the WAV file's encoding is {kind} with {bits} bits, but only PCM, floating point and G.711 are read; "
            + "convert it with `sox FILE -b 16 -e signed OUT.wav`"),
    };

    private static string NotWav(ReadOnlySpan<byte> start)
    {
        string? kind = start switch
        {
            _ when start.StartsWith("OggS"u8) => "Ogg",
            _ when start.StartsWith("fLaC"u8) => "FLAC",
            _ when start.StartsWith("ID3"u8) => "MP3",
            _ when start.StartsWith("FORM"u8) => "AIFF",
            _ when start.StartsWith(".snd"u8) => "Sun audio",
            _ when start.StartsWith("RIFX"u8) => "big-endian WAV",
            _ when start.StartsWith("riff"u8) => "Wave64",
            _ when start[4..].StartsWith("ftyp"u8) => "MP4",
            _ => null,
        };
        return kind is null
            ? "the input has no WAV header; raw samples need their format and rate"
            : $"the input is {kind}, which is not read; convert it to plain WAV with sox or ffmpeg";
    }
}
