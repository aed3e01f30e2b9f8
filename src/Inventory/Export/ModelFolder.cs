using System.Text;
using Inventory.Diagnostics;
using Inventory.Files;

namespace Inventory.Export;

/// <summary>
/// The folder of an export, which many processes may fill at once. Each file is written under another name, checked,
/// and then renamed, so a file that is there is whole.
/// </summary>
internal sealed class ModelFolder
{
    private const string Draft = ".inventory-draft";

    /// <summary>Global attributes come before the variables in a header, and no further in than this.</summary>
    private const int HeaderBytes = 1 << 16;

    public ModelFolder(string path) => Root = OutputFolder.RootOf(path);

    public string Root { get; }

    public string PathOf(string name) => Path.Combine(Root, name);

    public bool Has(string name) => File.Exists(PathOf(name));

    public bool Has(string name, string fingerprint) => Mentions(PathOf(name), fingerprint);

    /// <summary>Refuses a name that another program's file holds.</summary>
    public void Claim(string name)
    {
        string path = PathOf(name);
        if (
            Directory.Exists(path)
            || (
                new FileInfo(path) is { Exists: true, Length: > 0 }
                && !Mentions(path, ModelContent.FingerprintAttribute)
            )
        )
            throw new InputException(
                new Origin(path),
                $"This is in the way of an output, and Inventory did not write it, so it is left alone. Move it, or choose another {OptionNames.Directory}."
            );
    }

    /// <param name="name">The file's.</param>
    /// <param name="write">Gives the content.</param>
    /// <param name="check">Reads the draft at this path, and throws if it is wrong.</param>
    public void Write(string name, Action<Stream> write, Action<string> check)
    {
        Directory.CreateDirectory(Root);
        string draft = PathOf($".{name}.{Path.GetRandomFileName()}{Draft}");
        foreach (string leftover in Directory.GetFiles(Root, $".{name}.*{Draft}"))
            File.Delete(leftover);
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

    /// <summary>Our files of other exports, made from other inputs or options.</summary>
    public List<string> Others(string fingerprint) =>
        [
            .. Directory
                .GetFiles(Root)
                .Select(f => Path.GetFileName(f))
                .Where(f =>
                    f.StartsWith("emis_", StringComparison.Ordinal)
                    || f.StartsWith("wrfchemi_", StringComparison.Ordinal)
                )
                .Where(f => Has(f, ModelContent.FingerprintAttribute) && !Has(f, fingerprint))
                .Order(StringComparer.Ordinal),
        ];

    private static bool Mentions(string path, string text)
    {
        if (!File.Exists(path))
            return false;
        using var stream = File.OpenRead(path);
        byte[] start = new byte[HeaderBytes];
        return start
                .AsSpan(0, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false))
                .IndexOf(Encoding.ASCII.GetBytes(text)) >= 0;
    }
}
