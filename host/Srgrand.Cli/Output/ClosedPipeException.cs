namespace Srgrand.Cli.Output;

/// <summary>Whoever read standard output has gone, as <c>head</c> does. The tool then ends quietly.</summary>
internal sealed class ClosedPipeException : Exception;
