using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Core.Decoding;

namespace Srgrand.Core.Link;

/// <summary>
/// What a host has configured, and the memory that holds it. The code's table comes first, then the decoder's buffers.
/// A new table is put together at the far end, so that the old configuration stands until the new one proves sound.
/// </summary>
internal unsafe struct Session
{
    public FrameDecoder Decoder;

    /// <summary>That of the last frame.</summary>
    public Outcome Outcome;

    /// <summary>Where the buffers come from. Setting its <c>BytesUsed</c> gives back all that lie beyond.</summary>
    public Arena Arena;

    /// <summary>The session's part of the arena starts here, at a multiple of eight.</summary>
    public int MemoryStart;

    public int MemoryBytes;
    public ulong QueryLimit;

    /// <summary>A checksum of the request that set the code, or 0 when there is none.</summary>
    public uint CodeId;

    /// <summary>The same for the code and the options. Requests name it, so a reset cannot go unnoticed.</summary>
    public uint Id;

    public int WorkspaceTier;

    /// <summary>Whether each frame has a code of its own, drawn from <see cref="KeyStream"/>.</summary>
    public bool IsFresh;

    public Halves KeyStream;

    /// <summary>
    /// Scratch for drawing a random code, which must leave the key alone in case that code is refused.
    /// </summary>
    public Halves SeedStream;

    /// <summary>A request's bytes are copied here, because the decoder's arguments must each start a buffer.</summary>
    public Bytes Frame;

    /// <summary>The same for a second argument: a mask, or a message.</summary>
    public Bytes Companion;

    public Shorts Soft;
    public Halves RequiredValues;

    /// <summary>Frames decoded since power-up, by status.</summary>
    public Halves FrameCounts;

    public Words Staged;
    public int StagedWords;
    public int UploadedWords;
    public uint UploadChecksum;

    private Code _code;
    private int _tableWords;
    private int _bytesHeld;

    public readonly Words Table => _code.Table;

    /// <summary>Zero when there is no code.</summary>
    public readonly int TableWords => CodeId == 0 ? 0 : _tableWords;

    /// <summary>Hands all the memory behind the code's table back to the arena. No request may follow.</summary>
    public void GiveUpDecoder() => Arena.BytesUsed = MemoryStart + (TableWords << 3);

    /// <summary>Gives up the code and all its memory.</summary>
    public void Clear()
    {
        CodeId = 0;
        Id = 0;
        _bytesHeld = 0;
        DropBuffers();
    }

    /// <summary>Makes room for a new table beside the present configuration.</summary>
    public LinkError Stage(int words, ref ReplyWriter reply)
    {
        ulong needed = ((ulong)(uint)words << 3) + (uint)_bytesHeld;
        if (needed > (uint)MemoryBytes)
        {
            return reply.Refuse(LinkError.NoMemory, needed);
        }

        Arena.BytesUsed = MemoryStart + MemoryBytes - (words << 3);
        Staged = Arena.TakeWords(words);
        StagedWords = words;
        UploadedWords = 0;
        UploadChecksum = 0;
        return LinkError.None;
    }

    /// <summary>Makes the staged table the code, if it is sound and fits. Call <see cref="Apply"/> next.</summary>
    public LinkError AdoptStaged(ref ReplyWriter reply)
    {
        Code code = default;
        if (!code.Open(Staged, StagedWords))
        {
            return LinkError.BadCode;
        }

        int needed = Measure(StagedWords, ref code, Tier.Smallest, 0);
        if (needed > MemoryBytes)
        {
            return reply.Refuse(LinkError.NoMemory, (uint)needed);
        }

        Arena.BytesUsed = MemoryStart;
        code.Table = Arena.MoveDown(Staged, StagedWords);
        _tableWords = StagedWords;
        _code = code;
        return LinkError.None;
    }

    /// <summary>
    /// Puts valid settings into effect, on the largest workspace that fits, up to <paramref name="tier"/>. A refusal
    /// changes nothing.
    /// </summary>
    public LinkError Apply(ref Settings settings, int tier, int knownValues, ref ReplyWriter reply)
    {
        if (settings.MaxQueries > QueryLimit)
        {
            return reply.Refuse(LinkError.OverBudget, QueryLimit);
        }

        int leastTier = settings.LeastTier();
        if (tier < leastTier)
        {
            return reply.Refuse(LinkError.BadOption, (int)OptionField.Workspace);
        }

        int needed;
        while ((needed = Measure(_tableWords, ref _code, tier, knownValues)) > MemoryBytes)
        {
            if (--tier < leastTier)
            {
                return reply.Refuse(LinkError.NoMemory, (uint)needed);
            }
        }

        Staged = default!;
        StagedWords = 0;
        WorkspaceTier = tier;
        _bytesHeld = needed;
        DropBuffers();
        Arena.OmitsConfidence = Arena.UsesHeap && !settings.WantsConfidence();
        Arena.BytesUsed = MemoryStart + (_tableWords << 3);
        TakeBuffers(ref Arena, _code.FullLength, _code.Checks, tier, knownValues);
        if (settings.MaxQueries == 0)
        {
            settings.MaxQueries = Counting.Min(QueryBudget.Default(ref _code), QueryLimit);
        }

        Decoder.Bind(ref _code);
        Decoder.Configure(ref settings);
        return LinkError.None;
    }

    /// <summary>Draws the code of one frame, where <see cref="IsFresh"/>.</summary>
    public void Redraw(ulong frameCounter) => Decoder.Redraw(_code.Table, KeyStream, frameCounter);

    private static int Measure(int tableWords, ref Code code, int tier, int knownValues)
    {
        Session trial = default;
        trial.Arena.Measuring = true;
        trial.Arena.BytesUsed = tableWords << 3;
        trial.TakeBuffers(ref trial.Arena, code.FullLength, code.Checks, tier, knownValues);
        return trial.Arena.BytesUsed;
    }

    // Swaps the buffers for empty ones, so that a heap need not hold them beside those that come next.
    private void DropBuffers()
    {
        if (Arena.UsesHeap && Frame != null)
        {
            Arena.Measuring = true;
            TakeBuffers(ref Arena, _code.FullLength, _code.Checks, WorkspaceTier, 0);
            Arena.Measuring = false;
        }
    }

    private void TakeBuffers(ref Arena arena, int length, int checks, int tier, int knownValues)
    {
        Decoder.Allocate(ref arena, length, checks, tier);
        RequiredValues = arena.TakeHalves(knownValues);
        Soft = arena.TakeShorts(length);
        Frame = arena.TakeBytes(Bits.BytesFor(length));
        Companion = arena.TakeBytes(Bits.BytesFor(length));
    }
}
