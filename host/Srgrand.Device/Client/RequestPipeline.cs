using Srgrand.Core.Link;
using Srgrand.Device.Transports;

namespace Srgrand.Device.Client;

/// <summary>
/// Gets a reply to every request over a wire that loses, damages and repeats bytes, without overrunning the device.
/// A device answers in order, so a reply proves that everything sent before its request has left the device's buffer,
/// and that whatever of that is unanswered was lost. Silence proves nothing, since a frame may take long: it only
/// earns a small probe, whose reply settles the matter. A device that writes lone zeros is busy, and is waited for.
/// </summary>
internal sealed class RequestPipeline(ITransport transport, LinkTimeouts timeouts, Wording wording)
{
    /// <summary>The part of the window that is kept for probes.</summary>
    public const int ProbeReserve = MaxProbes * ProbeBytes;

    private const int MaxProbes = 16;
    private const int ProbeBytes = 10;
    private const int MaxTransmissions = 64;

    // A busy device pauses between its zeros. A wrong baud rate, or a line held low, gives them in a rush.
    private static readonly TimeSpan LeastPauseBeforeSignal =
        TimeSpan.FromMilliseconds(BusySignal.PeriodMilliseconds / 4);

    // While the zeros keep coming there is nothing to ask.
    private static readonly TimeSpan PauseAfterSignal = TimeSpan.FromMilliseconds(BusySignal.PeriodMilliseconds * 3);

    private readonly PacketStream replies = new(transport);
    private readonly Queue<Exchange> unsent = new();
    private readonly Queue<Exchange> lost = new();
    private readonly Queue<Transmission> inFlight = new();
    private readonly List<byte> output = [];

    // Starting anywhere makes it unlikely that a reply left over from an earlier run matches.
    private ushort nextSequence = (ushort)timeouts.Clock.GetTimestamp();
    private int bytesInFlight;
    private bool hasAnswered;
    private bool sawEcho;
    private bool toldOfLongWait;
    private long lastInputAt = timeouts.Clock.GetTimestamp();

    /// <summary>The bytes that may be unanswered. One request may always be.</summary>
    public int Window { get; set; }

    public long Retransmissions { get; private set; }

    /// <summary>Whether a further request would only wait here.</summary>
    public bool IsFull => unsent.Count > 0;

    /// <summary>Queues a request. It is written when the caller next waits, along with the others.</summary>
    public void Post(Exchange exchange)
    {
        exchange.Reopen();
        unsent.Enqueue(exchange);
        Admit();
    }

    public Exchange Call(Exchange exchange)
    {
        Post(exchange);
        Await(exchange);
        return exchange;
    }

    /// <exception cref="IOException">The port broke, or the device stayed silent.</exception>
    public void Await(Exchange exchange)
    {
        while (exchange.Reply is null)
        {
            Flush();
            long start = timeouts.Clock.GetTimestamp();
            for (TimeSpan pause = timeouts.FirstProbe; !AwaitReplyOrSignal(pause); pause = PauseAfterSignal)
            {
                TellOfLongWait(timeouts.Clock.GetElapsedTime(start));
            }

            Admit();
        }
    }

    // Returns true for a reply, and false for a sign that the device is busy.
    private bool AwaitReplyOrSignal(TimeSpan pause)
    {
        long start = timeouts.Clock.GetTimestamp();
        TimeSpan limit = hasAnswered ? timeouts.Silence : timeouts.Connect;
        TimeSpan nextProbe = pause;
        while (true)
        {
            TimeSpan waited = timeouts.Clock.GetElapsedTime(start);
            if (waited >= limit)
            {
                throw new IOException($"{transport.Name}: {ExplainSilence(limit)}");
            }

            if (waited >= nextProbe)
            {
                // Late in the wait, a device that lost everything is likelier than one whose buffer is full.
                if (inFlight.Count(sent => sent.Exchange is null) < MaxProbes || waited > limit / 2)
                {
                    Probe();
                }

                // Growing pauses spread the reserve over the longest wait allowed.
                pause = hasAnswered
                    ? pause * Growth(limit)
                    : TimeSpan.FromTicks(Math.Max(pause.Ticks, limit.Ticks / MaxProbes));
                nextProbe = waited + pause;
            }

            bool isBusy = Listen((nextProbe < limit ? nextProbe : limit) - waited);
            if (TakeReplies() || isBusy)
            {
                return !isBusy;
            }
        }
    }

    // Reads once, and returns whether what came was a busy device's signal.
    private bool Listen(TimeSpan timeout)
    {
        long bytesBefore = replies.BytesRead;
        replies.Fill(timeout);
        if (replies.BytesRead == bytesBefore)
        {
            return false;
        }

        TimeSpan pause = timeouts.Clock.GetElapsedTime(lastInputAt);
        lastInputAt = timeouts.Clock.GetTimestamp();
        return replies.WasIdleZeros && pause >= LeastPauseBeforeSignal && !sawEcho;
    }

    private void TellOfLongWait(TimeSpan waited)
    {
        if (waited >= timeouts.LongWait && !toldOfLongWait)
        {
            toldOfLongWait = true;
            timeouts.OnLongWait?.Invoke(hasAnswered
                ? $"{transport.Name}: the device is busy with a slow frame; a lower {wording.MaxQueries} ends such ones sooner"
                : $"{transport.Name}: the device is still busy with a frame of an earlier run; wait, or reset it");
        }
    }

    private double Growth(TimeSpan limit) => Math.Max(1, Math.Pow(limit / timeouts.FirstProbe, 1.0 / (MaxProbes - 1)));

    private void Admit()
    {
        while ((lost.Count > 0 ? lost : unsent) is { Count: > 0 } source)
        {
            Exchange next = source.Peek();
            if (inFlight.Count > 0 && bytesInFlight + Packet.WireSize(next.Body.Length) + 1 > Window - ProbeReserve)
            {
                return;
            }

            if (++next.Transmissions > MaxTransmissions)
            {
                throw new IOException($"{transport.Name}: a request was lost {MaxTransmissions} times over; check the wiring and the baud rate, and that the device is not resetting");
            }

            Transmit(source.Dequeue(), next.Type, next.Body, afterZero: inFlight.Count == 0);
        }
    }

    private void Probe()
    {
        Transmit(null, RequestType.Identify, [], afterZero: true);
        Flush();
    }

    // A zero in front ends whatever noise the device has gathered.
    private void Transmit(Exchange? exchange, RequestType type, byte[] body, bool afterZero)
    {
        int before = output.Count;
        if (afterZero)
        {
            output.Add(0);
        }

        output.AddRange(PacketStream.Seal(type, nextSequence, body));
        int bytes = output.Count - before;
        inFlight.Enqueue(new Transmission(exchange, type, nextSequence++, bytes));
        bytesInFlight += bytes;
    }

    private void Flush()
    {
        if (output.Count > 0)
        {
            transport.Write([.. output], output.Count);
            output.Clear();
        }
    }

    private bool TakeReplies()
    {
        bool any = false;
        while (replies.MoveNext())
        {
            sawEcho |= replies.Type < RequestType.Reply;
            any |= replies.Type >= RequestType.Reply && Match();
        }

        hasAnswered |= any;
        return any;
    }

    private bool Match()
    {
        // Sequence numbers in flight are consecutive. Any other is a repeat of a reply already taken.
        int earlier = inFlight.TryPeek(out Transmission oldest) ? (ushort)(replies.Sequence - oldest.Sequence) : 0;
        if (earlier >= inFlight.Count
            || (replies.Type != RequestType.Error && replies.Type != ((earlier == 0 ? oldest : inFlight.ElementAt(earlier)).Type | RequestType.Reply)))
        {
            return false;
        }

        for (int i = 0; i < earlier; i++)
        {
            if (Retire() is Exchange missed)
            {
                lost.Enqueue(missed);
                Retransmissions++;
            }
        }

        if (Retire() is Exchange answered)
        {
            answered.Answer(replies.Type, replies.Body.ToArray());
        }

        return true;
    }

    private Exchange? Retire()
    {
        Transmission oldest = inFlight.Dequeue();
        bytesInFlight -= oldest.Bytes;
        return oldest.Exchange;
    }

    private string ExplainSilence(TimeSpan limit)
    {
        string span = FormattableString.Invariant($"{limit.TotalSeconds:0.#} s");
        return hasAnswered ? $"the device has not answered for {span}; if a frame can take that long, lower {wording.MaxQueries} or raise {wording.Timeout}"
            : sawEcho ? "the port only echoes what is sent; check that TX is not wired to RX, and that the device runs the decoder's firmware"
            : replies.BytesRead > 0 ? $"{replies.BytesRead} bytes came in {span}, but no answer; check the baud rate ({wording.BaudRate}), and that the board's profile has mode \"link\""
            : $"no answer in {span}; {transport.Advice(wording.BaudRate)}";
    }

    private readonly record struct Transmission(Exchange? Exchange, RequestType Type, ushort Sequence, int Bytes);
}
