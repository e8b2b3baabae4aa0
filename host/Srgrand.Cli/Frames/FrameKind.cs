namespace Srgrand.Cli.Frames;

internal enum FrameKind
{
    Hard,
    Masked,
    Soft,
}
