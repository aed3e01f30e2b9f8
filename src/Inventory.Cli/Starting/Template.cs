using System.Text;
using System.Text.RegularExpressions;

namespace Inventory.Cli.Starting;

/// <summary>A folder of data/ that is built into the program, made to stand on its own.</summary>
internal static partial class Template
{
    private const string Schema = "recipe.schema.json",
        Notice = "NOTICE.md";

    public static string[] Examples => ["china-2014", "china-crops-2016", "mexico-2007", "nepal-waste", "measurements"];

    /// <param name="example">One of <see cref="Examples"/>; null for the starter.</param>
    public static SortedDictionary<string, byte[]> Files(string? example)
    {
        string folder = $"data/{example ?? "starter"}/";
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (
            string resource in typeof(Template)
                .Assembly.GetManifestResourceNames()
                .Where(r => r.StartsWith(folder, StringComparison.Ordinal))
        )
            files[resource[folder.Length..]] = Read(resource);
        if (example is not null)
            files[Notice] = Edited(Read(Notice), text =>
                $"This folder is a copy of `{folder}` in Inventory's source. These are the credits for all of Inventory's data.\n\n{text}"
            );

        foreach (string name in files.Keys.Where(n => Path.GetExtension(n) == ".toml").ToList())
        {
            files[name] = Edited(files[name], text =>
                $"#:schema ./{Schema}\n{Borrowed().Replace(text, path => Bring(path, files))}"
            );
            files[Schema] = Read(Schema);
        }
        foreach (string name in files.Keys.Where(n => Path.GetExtension(n) == ".md").ToList())
            files[name] = Edited(files[name], text =>
                Link().Replace(name == Notice ? text : ForFolder(text, folder), link => Relinked(link, files))
            );
        return files;
    }

    /// <summary>Adds a file of another example, and gives the recipe's new path to it.</summary>
    private static string Bring(Match path, SortedDictionary<string, byte[]> files)
    {
        string name = path.Groups["name"].Value;
        files[name] = Read($"data/{path.Groups["example"].Value}/{name}");
        return $"\"{name}\"";
    }

    /// <summary>Commands for the installed program in the copy's folder, where the README has them for a checkout.</summary>
    private static string ForFolder(string readme, string folder) =>
        readme
            .Replace("From the top of the checkout", "From this folder", StringComparison.Ordinal)
            .Replace("dotnet run --project src/Inventory.Cli -c Release --", "inventory", StringComparison.Ordinal)
            .Replace(folder, "", StringComparison.Ordinal)
            .Replace("`scripts/", "Inventory's `scripts/", StringComparison.Ordinal);

    /// <summary>A link to what was not copied becomes words that say where to find it.</summary>
    private static string Relinked(Match link, SortedDictionary<string, byte[]> files)
    {
        var (text, target) = (link.Groups["text"].Value, link.Groups["target"].Value);
        return files.ContainsKey(target) ? $"[{text}]({target})"
            : Examples.Contains(target.Split('/')[0])
                ? $"{text} (`inventory init DIR --example {target.Split('/')[0]}`)"
            : $"{text} (`{target}` in Inventory's source)";
    }

    private static byte[] Edited(byte[] text, Func<string, string> edit) =>
        Encoding.UTF8.GetBytes(edit(Encoding.UTF8.GetString(text)));

    private static byte[] Read(string resource)
    {
        using var stream = typeof(Template).Assembly.GetManifestResourceStream(resource)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    [GeneratedRegex(@"""\.\./(?<example>[^/""]+)/(?<name>[^/""]+)""")]
    private static partial Regex Borrowed();

    [GeneratedRegex(@"\[(?<text>[^\]]+)\]\((?!https?:|#)(?:\.\./)*(?<target>[^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
