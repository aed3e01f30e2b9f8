using System.Text;
using Inventory.Diagnostics;
using Inventory.Publishing;

namespace Inventory.Export;

/// <summary>
/// The folder of an export, which many processes may fill at once. Each file is written under another name, checked,
/// and then renamed, so a file that is there is whole.
/// </summary>
internal sealed class ModelFolder(string directory)
{
    private const string DraftEnding = ".inventory-draft";

    /// <summary>Global attributes come before the variables in a header, and no further in than this.</summary>
    private const int HeaderBytes = 1 << 16;

    private readonly string _root = OutputFolder.RootOf(directory);

    public string PathOf(string name) => Path.Combine(_root, name);

    public bool Has(string name) => File.Exists(PathOf(name));

    public bool HasCurrent(string name, string fingerprint) => HeaderMentions(name, fingerprint);

    /// <summary>Refuses a name that another program's file holds.</summary>
    public void Claim(IEnumerable<ModelFile> files)
    {
        if (files.FirstOrDefault(file => IsTaken(file.Name)) is not { } blocked)
            return;

        throw new InputException(
            new Origin(PathOf(blocked.Name)),
            "This is in the way of an output, and Inventory did not write it, so it is left alone. "
                + $"Move it, or choose another {OptionNames.Directory}."
        );
    }

    /// <param name="name">The file's.</param>
    /// <param name="write">Gives the content.</param>
    /// <param name="check">Reads the draft at this path, and throws if it is wrong.</param>
    public void Write(string name, Action<Stream> write, Action<string> check)
    {
        Directory.CreateDirectory(_root);
        foreach (string abandoned in Directory.GetFiles(_root, $".{name}.*{DraftEnding}"))
            File.Delete(abandoned);

        string draft = PathOf($".{name}.{Path.GetRandomFileName()}{DraftEnding}");
        try
        {
            OutputFolder.WriteFile(draft, name, write);
            check(draft);
            File.Move(draft, PathOf(name), overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Our data files for any model that were made from other inputs or options.</summary>
    public List<string> FilesOfOtherExports(string fingerprint)
    {
        var names = Directory.GetFiles(_root).Select(path => Path.GetFileName(path));
        var others = names.Where(name => IsNamedAsData(name) && IsOurs(name) && !HasCurrent(name, fingerprint));
        return [.. others.Order(StringComparer.Ordinal)];
    }

    private static bool IsNamedAsData(string name) =>
        TargetModels.All.Any(model => name.StartsWith(model.FilePrefix, StringComparison.Ordinal));

    private bool IsTaken(string name)
    {
        string path = PathOf(name);
        if (Directory.Exists(path))
            return true;

        bool hasContent = new FileInfo(path) is { Exists: true, Length: > 0 };
        return hasContent && !IsOurs(name);
    }

    private bool IsOurs(string name) => HeaderMentions(name, ModelContent.FingerprintAttribute);

    private bool HeaderMentions(string name, string text)
    {
        if (!Has(name))
            return false;

        using var stream = File.OpenRead(PathOf(name));
        byte[] header = new byte[HeaderBytes];
        int length = stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        return header.AsSpan(0, length).IndexOf(Encoding.ASCII.GetBytes(text)) >= 0;
    }
}
