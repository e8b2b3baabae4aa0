namespace Srgrand.Cli.Frames.Printouts;

/// <summary>One of the forms in which firmware and tools print packets.</summary>
internal interface IPrintout
{
    /// <summary>Null if the line that was just read is not in this form. Enumerating may read further lines.</summary>
    IEnumerable<Find>? Read(string line);
}
