using Srgrand.Text;

namespace Srgrand.Cli.Frames;

internal interface IFrameReader : IDisposable
{
    /// <summary>Runs before each read that may block.</summary>
    Action? BeforeWaiting { set; }

    Remarks Remarks { get; }

    /// <summary>Fills the frame, or returns false at the end.</summary>
    /// <exception cref="InputException">This frame is bad. Reading may go on with the next.</exception>
    bool TryRead(ReceivedFrame frame);

    /// <summary>A fault in the frame that was read last.</summary>
    InputException Error(string cause);
}
