using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text;
using Spectre.Console;
using Srgrand.Cli.Output;

namespace Srgrand.Cli;

/// <summary>A command's standard streams and Ctrl-C. Commands use nothing else of the process, so tests can run them in memory.</summary>
internal sealed class Terminal : InvocationConfiguration, IDisposable
{
    // Programs such as timeout signal their child and then its group, which is one request and not two.
    private const int EchoMilliseconds = 500;

    private readonly CancellationTokenSource interrupt = new();
    private PosixSignalRegistration[] signals = [];
    private volatile bool catchesInterrupt;
    private TimeSpan patience;
    private long firstSignalAt;

    public Terminal(Stream input, Stream output, TextWriter error)
    {
        InputStream = input;
        OutputStream = output;
        Output = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true) { NewLine = "\n" };
        Error = error;
        EnableDefaultExceptionHandler = false;
        ProcessTerminationTimeout = null;
    }

    public Stream InputStream { get; }

    /// <summary>Unbuffered. <see cref="InvocationConfiguration.Output"/> is a buffered writer over it.</summary>
    public Stream OutputStream { get; }

    public bool IsInputInteractive { get; init; }

    public bool IsOutputInteractive { get; init; }

    /// <summary>Whether a person is watching standard error, so that progress is worth showing.</summary>
    public bool IsErrorInteractive { get; init; }

    public static Terminal Of(ParseResult parsed) => (Terminal)parsed.InvocationConfiguration;

    public static Terminal OfProcess()
    {
        Terminal terminal = new(StandardStreams.OpenInput(), StandardStreams.OpenOutput(), Console.Error)
        {
            IsInputInteractive = !Console.IsInputRedirected,
            IsOutputInteractive = !Console.IsOutputRedirected,
            IsErrorInteractive = !Console.IsErrorRedirected,
        };
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        terminal.signals = Array.ConvertAll(endings, signal => PosixSignalRegistration.Create(signal, terminal.OnSignal));
        return terminal;
    }

    /// <summary>From now on the first Ctrl-C or SIGTERM only cancels the returned token. A later one ends the process.</summary>
    /// <param name="patience">How long the command then has to end by itself. By default, as long as it needs.</param>
    public CancellationToken CatchInterrupt(TimeSpan? patience = null)
    {
        this.patience = patience ?? Timeout.InfiniteTimeSpan;
        catchesInterrupt = true;
        return interrupt.Token;
    }

    public void Interrupt() => interrupt.Cancel();

    public void Complain(string problem) => Say($"{Tool.Name}: {problem}");

    public void Warn(string doubt) => Say($"Warning: {doubt}.");

    /// <summary>Tables and colour on standard output; plain text when it is redirected.</summary>
    public IAnsiConsole CreateOutputConsole() => CreateConsole(IsOutputInteractive ? Console.Out : Output, IsOutputInteractive);

    /// <summary>Progress on standard error; plain text when it is redirected.</summary>
    public IAnsiConsole CreateErrorConsole() => CreateConsole(Error, IsErrorInteractive);

    public void Dispose()
    {
        Array.ForEach(signals, signal => signal.Dispose());
        interrupt.Dispose();
    }

    private static IAnsiConsole CreateConsole(TextWriter writer, bool interactive)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = interactive ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = interactive ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = interactive ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!interactive)
        {
            console.Profile.Width = 120;
        }

        return console;
    }

    private void OnSignal(PosixSignalContext context)
    {
        long now = Environment.TickCount64;
        Interlocked.CompareExchange(ref firstSignalAt, now, 0);
        context.Cancel = catchesInterrupt && now - firstSignalAt < EchoMilliseconds;
        if (!context.Cancel)
        {
            AtomicFile.DiscardAll();
            return;
        }

        Interrupt();
        Task.Delay(patience).ContinueWith(
            _ =>
            {
                AtomicFile.DiscardAll();
                Environment.Exit(ExitCode.Interrupted);
            },
            TaskScheduler.Default);
    }

    private void Say(string line)
    {
        try
        {
            // A file's name may hold anything.
            Error.WriteLine(string.Concat(line.Select(c => char.IsControl(c) && c is not ('\n' or '\r') ? '?' : c)));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Standard error is full or closed. The exit status is all that is left.
        }
    }
}
