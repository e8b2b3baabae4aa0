namespace Srgrand.Cli;

/// <summary>Options that cannot work. The message names the option and the way out.</summary>
internal sealed class UsageException(string message) : Exception(message);
