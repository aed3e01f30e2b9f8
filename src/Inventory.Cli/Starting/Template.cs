using System.Text;
using System.Text.RegularExpressions;

namespace Inventory.Cli.Starting;

/// <summary>A folder of data/ that is built into the program, made to stand on its own.</summary>
internal sealed partial class Template
{
    private const string Schema = "recipe.schema.json";
    private const string Notice = "NOTICE.md";

    private readonly SortedDictionary<string, byte[]> _files = new(StringComparer.Ordinal);
    private readonly string _folder;

    private Template(string name) => _folder = $"data/{name}/";

    public static string[] Examples => ["china-2014", "china-crops-2016", "mexico-2007", "nepal-waste", "measurements"];

    /// <param name="example">One of <see cref="Examples"/>; null for the starter.</param>
    public static SortedDictionary<string, byte[]> Files(string? example)
    {
        var template = new Template(example ?? "starter");
        template.AddOwnFiles();
        if (example is not null)
            template.AddCredits();

        template.NamesWith(".toml").ForEach(template.AdaptRecipe);
        template.NamesWith(".md").ForEach(template.AdaptPage);
        return template._files;
    }

    private void AddOwnFiles()
    {
        foreach (string resource in typeof(Template).Assembly.GetManifestResourceNames())
        {
            if (resource.StartsWith(_folder, StringComparison.Ordinal))
                _files[resource[_folder.Length..]] = Embedded(resource);
        }
    }

    private void AddCredits()
    {
        string preface =
            $"This folder is a copy of `{_folder}` in Inventory's source. "
            + "These are the credits for all of Inventory's data.";
        SetText(Notice, $"{preface}\n\n{Encoding.UTF8.GetString(Embedded(Notice))}");
    }

    /// <summary>Puts beside a recipe its schema, and the files that it borrows from other examples.</summary>
    private void AdaptRecipe(string name)
    {
        string recipe = TextOf(name);
        foreach (Match path in BorrowedPath().Matches(recipe))
        {
            string file = path.Groups["name"].Value;
            _files[file] = Embedded($"data/{path.Groups["example"].Value}/{file}");
        }

        string withOwnPaths = BorrowedPath().Replace(recipe, "\"${name}\"");
        SetText(name, $"#:schema ./{Schema}\n{withOwnPaths}");
        _files[Schema] = Embedded(Schema);
    }

    private void AdaptPage(string name)
    {
        string page = name == Notice ? TextOf(name) : WithInstalledCommands(TextOf(name));
        SetText(name, RelativeLink().Replace(page, Relinked));
    }

    /// <summary>
    /// Commands for the installed program in the copy's folder, where the README has them for a checkout.
    /// </summary>
    private string WithInstalledCommands(string readme) =>
        readme
            .Replace("From the top of the checkout", "From this folder", StringComparison.Ordinal)
            .Replace("dotnet run --project src/Inventory.Cli -c Release --", "inventory", StringComparison.Ordinal)
            .Replace(_folder, "", StringComparison.Ordinal)
            .Replace("`scripts/", "Inventory's `scripts/", StringComparison.Ordinal);

    /// <summary>A link to what was not copied becomes words that say where to find it.</summary>
    private string Relinked(Match link)
    {
        string text = link.Groups["text"].Value;
        string target = link.Groups["target"].Value;
        if (_files.ContainsKey(target))
            return $"[{text}]({target})";

        string folder = target.Split('/')[0];
        return Examples.Contains(folder)
            ? $"{text} (`inventory init DIR --example {folder}`)"
            : $"{text} (`{target}` in Inventory's source)";
    }

    private List<string> NamesWith(string extension) =>
        [.. _files.Keys.Where(name => Path.GetExtension(name) == extension)];

    private string TextOf(string name) => Encoding.UTF8.GetString(_files[name]);

    private void SetText(string name, string text) => _files[name] = Encoding.UTF8.GetBytes(text);

    private static byte[] Embedded(string resource)
    {
        using var stream = typeof(Template).Assembly.GetManifestResourceStream(resource)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>"../EXAMPLE/NAME", with its quotes.</summary>
    [GeneratedRegex(@"""\.\./(?<example>[^/""]+)/(?<name>[^/""]+)""")]
    private static partial Regex BorrowedPath();

    /// <summary>A Markdown link to a file. The target has no leading ../ and no #fragment.</summary>
    [GeneratedRegex(@"\[(?<text>[^\]]+)\]\((?!https?:|#)(?:\.\./)*(?<target>[^)#]+)[^)]*\)")]
    private static partial Regex RelativeLink();
}
