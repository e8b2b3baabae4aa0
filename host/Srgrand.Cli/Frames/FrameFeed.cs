using Srgrand.Text;

namespace Srgrand.Cli.Frames;

/// <summary>The good frames of an input. It reports the bad ones, and ends early on one of them or on Ctrl-C.</summary>
internal sealed class FrameFeed(IFrameReader reader, string name, Terminal terminal, bool keepsGoing, CancellationToken interrupt) : IDisposable
{
    private const int MostReported = 20;

    private readonly Remarks remarks = reader.Remarks;
    private Action? showResults;
    private long goodCount;
    private long badCount;
    private long paddedCount;

    /// <summary>Runs before a read that may block, and before a complaint, so that results are never held back.</summary>
    public Action ShowResults { set => reader.BeforeWaiting = showResults = value; }

    public bool WasInterrupted => interrupt.IsCancellationRequested;

    public bool ReachedEnd { get; private set; }

    public int ExitCode => WasInterrupted ? Cli.ExitCode.Interrupted : badCount > 0 ? Cli.ExitCode.BadInput : Cli.ExitCode.Success;

    /// <summary>What the user should know about how the input was read.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            List<string> notes = [.. remarks.Notes.Select(note => $"Note: {note}.")];
            if (paddedCount > 0)
            {
                notes.Add($"Note: padding bits were set, and ignored, in {Counted.Of(paddedCount, "line")}. Bits fill each byte from the top, so the padding is at the end.");
            }

            if (badCount > 0)
            {
                notes.Add(keepsGoing ? $"Skipped {Counted.Of(badCount, "bad line")}." : "Stopped there; --keep-going carries on past bad lines.");
            }

            return notes;
        }
    }

    /// <summary>Looks at the soft frames, where the command has the options that its warnings name.</summary>
    public SoftRangeWatch? Watch { get; init; }

    public bool TryRead(ReceivedFrame frame)
    {
        bool found = TryReadGood(frame);
        if (found)
        {
            goodCount++;
            Watch?.Add(frame, remarks);
        }
        else
        {
            Finish();
        }

        while (remarks.Warnings.TryDequeue(out string? warning))
        {
            showResults?.Invoke();
            terminal.Warn(warning);
        }

        return found;
    }

    public void Dispose() => reader.Dispose();

    private void Finish()
    {
        Watch?.Finish(remarks);
        if (ReachedEnd && goodCount + badCount == 0)
        {
            string contents = string.Join(" and ", remarks.Skips.DefaultIfEmpty("a header"));
            remarks.Warnings.Enqueue($"{name} has no frames: {remarks.WhyEmpty ?? $"it has only {contents}"}");
        }
    }

    private bool TryReadGood(ReceivedFrame frame)
    {
        while (!WasInterrupted)
        {
            try
            {
                ReachedEnd = !reader.TryRead(frame);
                paddedCount += !ReachedEnd && frame.HasPaddingSet ? 1 : 0;
                return !ReachedEnd;
            }
            catch (InputException e)
            {
                Report(e);
                if (!keepsGoing)
                {
                    break;
                }
            }
            catch (OperationCanceledException) when (WasInterrupted)
            {
                break;
            }
        }

        return false;
    }

    private void Report(InputException fault)
    {
        if (++badCount <= MostReported + 1)
        {
            showResults?.Invoke();
            terminal.Complain(badCount <= MostReported ? fault.Message : "further bad lines are only counted");
        }
    }
}
