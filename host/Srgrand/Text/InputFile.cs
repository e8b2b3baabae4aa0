namespace Srgrand.Text;

/// <summary>Opens a file that a user named.</summary>
internal static class InputFile
{
    /// <summary>An unbuffered stream. The file may still be open in the program that writes it.</summary>
    /// <exception cref="InputException">The file is missing, a folder or not readable.</exception>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, "no such file");
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException(path, Directory.Exists(path) ? "a folder, where a file is needed" : "no permission to read it");
        }
        catch (Exception e) when (e is ArgumentException or PathTooLongException)
        {
            throw new InputException(InputException.Quote(path), "not a file name");
        }
    }
}
