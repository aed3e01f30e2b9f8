using System.Security.Cryptography;
using Inventory.Diagnostics;

namespace Inventory.Files;

/// <summary>The one door to a run's input files, so that each is found the same way and none goes unrecorded.</summary>
internal sealed class InputFiles(string directory)
{
    private readonly OrderedDictionary<string, InputFile> _read = [];

    public IReadOnlyList<InputFile> All => _read.Values;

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
            throw new InputException(
                new Origin(name),
                $"This must be an ordinary file of at most {limit >> 20:N0} MiB. Split it, or leave out what the inventory does not use."
            );
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        Record(InputFile.Of(name, bytes));
        return bytes;
    }

    /// <summary>For a file that is read in parts: hashes it without holding it in memory, and gives its full path.</summary>
    public (string Path, InputFile File) Open(string name, Origin namedAt)
    {
        string path = Find(name, namedAt);
        if (!_read.TryGetValue(name, out var file))
        {
            using var stream = OpenShared(path, 1 << 20);
            Record(file = new InputFile(name, Convert.ToHexStringLower(SHA256.HashData(stream)), stream.Position));
        }
        return (path, file);
    }

    /// <summary>The full path of a file that exists. A recipe written on Windows may use backslashes.</summary>
    public string Find(string name, Origin namedAt)
    {
        if (name.Length == 0 || name.Contains('\0'))
            throw new InputException(namedAt, "A file name is needed here.");
        string path = Path.GetFullPath(name, Path.GetFullPath(directory));
        path = File.Exists(path) ? path : Path.GetFullPath(name.Replace('\\', '/'), Path.GetFullPath(directory));
        if (File.Exists(path))
            return path;
        string? folder = Path.GetDirectoryName(path);
        string? near = Directory.Exists(folder)
            ? Wording.Nearest(
                Path.GetFileName(path),
                Directory.EnumerateFiles(folder).Take(5000).Select(f => Path.GetFileName(f))
            )
            : null;
        throw new InputException(
            namedAt,
            Directory.Exists(path)
                ? $"{Wording.Quote(name)} is a folder. Name a file in it."
                : $"There is no file {Wording.Quote(name)}. "
                    + (
                        near is not null ? $"Did you mean {Wording.Quote(near)}?"
                        : namedAt.Line > 0 ? "Paths in a recipe are relative to the recipe."
                        : "Check the path."
                    )
        );
    }

    /// <summary>Enough bytes to tell a format by; none of a pipe or a device.</summary>
    public static byte[] Start(string path)
    {
        using var stream = OpenShared(path);
        byte[] start = new byte[256];
        return stream.CanSeek ? start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] : [];
    }

    /// <summary>Excel and QGIS hold their files open for writing, and Windows lets in only a reader that allows it.</summary>
    private static FileStream OpenShared(string path, int buffer = 4096) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, buffer);
}
