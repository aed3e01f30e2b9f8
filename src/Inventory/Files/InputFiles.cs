using Inventory.Diagnostics;

namespace Inventory.Files;

/// <summary>The one door to a run's input files, so that each is found the same way and none goes unrecorded.</summary>
internal sealed class InputFiles(string directory)
{
    private const int DefaultBufferBytes = 4096;
    private const int HashingBufferBytes = 1 << 20;
    private const int SignatureBytes = 256;

    /// <summary>How many of a folder's files are compared with a name that is not there.</summary>
    private const int MostNamesCompared = 5000;

    private readonly OrderedDictionary<string, InputFile> _read = [];

    public IReadOnlyList<InputFile> All => _read.Values;

    /// <summary>Enough bytes to tell a format by; none of a pipe or a device.</summary>
    public static byte[] FirstBytes(string path)
    {
        using var stream = OpenShared(path);
        if (!stream.CanSeek)
            return [];

        byte[] start = new byte[SignatureBytes];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start[..length];
    }

    public void Record(InputFile file) => _read[file.Name] = file;

    /// <summary>A door to the same folder with a record of its own, to learn which files one reader takes.</summary>
    public InputFiles Apart() => new(directory);

    /// <summary>A door to the same folder that starts with this one's record, and adds nothing to it.</summary>
    public InputFiles Copy()
    {
        var copy = Apart();
        foreach (var file in All)
            copy.Record(file);
        return copy;
    }

    public byte[] Read(string name, Origin namedAt, long limit = Limits.FileBytes)
    {
        using var stream = OpenShared(Find(name, namedAt));
        if (!stream.CanSeek || stream.Length > limit)
        {
            throw new InputException(
                new Origin(name),
                $"This must be an ordinary file of at most {limit >> 20:N0} MiB. "
                    + "Split it, or leave out what the inventory does not use."
            );
        }

        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        Record(InputFile.Of(name, bytes));
        return bytes;
    }

    /// <summary>For a file that is read in parts: hashes it once, without holding it in memory.</summary>
    public InputOnDisk Open(string name, Origin namedAt)
    {
        string path = Find(name, namedAt);
        if (_read.TryGetValue(name, out var known))
            return new InputOnDisk(path, known);

        using var stream = OpenShared(path, HashingBufferBytes);
        var file = InputFile.Of(name, stream);
        Record(file);
        return new InputOnDisk(path, file);
    }

    /// <summary>The full path of a file that exists. A recipe written on Windows may use backslashes.</summary>
    public string Find(string name, Origin namedAt)
    {
        if (name.Length == 0 || name.Contains('\0'))
            throw new InputException(namedAt, "A file name is needed here.");

        string asWritten = FullPath(name);
        if (File.Exists(asWritten))
            return asWritten;

        string path = FullPath(name.Replace('\\', '/'));
        if (File.Exists(path))
            return path;

        string advice = AdviceOnMissing(path, namedAt);
        string message = Directory.Exists(path)
            ? $"{Wording.Quote(name)} is a folder. Name a file in it."
            : $"There is no file {Wording.Quote(name)}. {advice}";
        throw new InputException(namedAt, message);
    }

    private string FullPath(string name) => Path.GetFullPath(name, Path.GetFullPath(directory));

    private static string AdviceOnMissing(string path, Origin namedAt)
    {
        if (NearestFileName(path) is { } near)
            return $"Did you mean {Wording.Quote(near)}?";

        return namedAt.Line > 0 ? "Paths in a recipe are relative to the recipe." : "Check the path.";
    }

    private static string? NearestFileName(string path)
    {
        string? folder = Path.GetDirectoryName(path);
        if (!Directory.Exists(folder))
            return null;

        var names = Directory.EnumerateFiles(folder).Take(MostNamesCompared).Select(file => Path.GetFileName(file));
        return Wording.Nearest(Path.GetFileName(path), names);
    }

    /// <summary>
    /// Excel and QGIS hold their files open for writing, and Windows lets in only a reader that allows it.
    /// </summary>
    private static FileStream OpenShared(string path, int bufferBytes = DefaultBufferBytes) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferBytes);
}
