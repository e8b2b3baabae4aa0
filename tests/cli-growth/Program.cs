// Times `srgrand decode` beside the library on the same frames, at one and at ten million. Needs GNU time, and 7 GB of
// scratch space. The tool's time is its whole process's CPU time, start-up included, reading a file and writing CSV.
using System.Diagnostics;
using System.Globalization;
using Srgrand.CliGrowth;

const int Rounds = 3;
string tool = Path.Join(AppContext.BaseDirectory, "Srgrand.Cli.dll");
DirectoryInfo scratch = Directory.CreateTempSubdirectory("srgrand-growth-");
string input = Path.Join(scratch.FullName, "frames.txt");
Workload workload = new();

Console.WriteLine("form,frames,cpu_s,peak_mb,tool_ns,library_ns,rate_ratio");
try
{
    foreach (string form in args.Length > 0 ? args : ["hard", "masked", "soft", "real"])
    {
        File.WriteAllLines(input, workload.Lines(form));
        byte[] text = File.ReadAllBytes(input);
        foreach (int frames in (int[])[1_000_000, 10_000_000])
        {
            while (new FileInfo(input).Length < (long)text.Length * (frames / Workload.Frames))
            {
                File.AppendAllBytes(input, text);
            }

            Measure(form, frames);
        }
    }
}
finally
{
    scratch.Delete(recursive: true);
}

void Measure(string form, int frames)
{
    (double seconds, double kilobytes, double library) = (double.MaxValue, 0, double.MaxValue);
    for (int round = 0; round < Rounds; round++)
    {
        (double nanoseconds, int corrected) = workload.TimeLibrary(form);
        double[] usage = RunTool($" {corrected * (frames / Workload.Frames)} corrected");
        (seconds, kilobytes, library) = (Math.Min(seconds, usage[0] + usage[1]), Math.Max(kilobytes, usage[2]), Math.Min(library, nanoseconds));
    }

    double perFrame = 1e9 * seconds / frames;
    Console.WriteLine($"{form},{frames},{seconds:F2},{kilobytes / 1024:F0},{perFrame:F0},{library:F1},{library / perFrame:F3}");
}

// Returns the user time, the system time and the peak resident kilobytes.
double[] RunTool(string expected)
{
    string script = $"env time -f '%U %S %M' dotnet \"$0\" decode --code {Workload.Spec} \"$1\" >/dev/null";
    using Process process = Process.Start(new ProcessStartInfo("sh", ["-c", script, tool, input]) { RedirectStandardError = true })!;
    string report = process.StandardError.ReadToEnd();
    process.WaitForExit();
    return process.ExitCode == 0 && report.Contains(expected, StringComparison.Ordinal)
        ? Array.ConvertAll(report.TrimEnd().Split('\n')[^1].Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture))
        : throw new InvalidOperationException($"The library had{expected}, but the tool said: {report}");
}
