using Inventory.Diagnostics;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Inventory.Recipes;

/// <summary>Turns TOML into settings that remember their lines.</summary>
/// <remarks>Tomlyn declares every part of a node nullable, but a document without errors has them all.</remarks>
internal sealed class TomlSettings(string file)
{
    /// <exception cref="InputException">The text is not TOML.</exception>
    public static Setting Parse(string toml, string file)
    {
        var document = SyntaxOf(toml, file);
        if (document.Diagnostics.FirstOrDefault(d => d.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw new InputException(
                new Origin(file, error.Span.Start.Line + 1),
                $"This is not valid TOML: {error.Message.TrimEnd('.')}. "
                    + "Text goes in straight double quotes, paths use /, and a key stands once."
            );
        }

        return new TomlSettings(file).Read(document);
    }

    /// <summary>A value that replaces one of the recipe: TOML if it is, and otherwise text.</summary>
    public static Setting ParseValue(string text, Origin origin)
    {
        var document = new ProblemList().Try(() => Parse("value = " + text, origin.File));
        var value = document?.Table is { Count: 1 } table ? table["value"] : new Setting(text, origin);
        return value.AsOverride(origin);
    }

    private static DocumentSyntax SyntaxOf(string toml, string file)
    {
        try
        {
            var options = new TomlSerializerOptions { MaxDepth = Limits.Nesting };
            return SyntaxParser.Parse(toml, options, file, validate: true);
        }
        catch (Exception e) when (IsFromBadText(e))
        {
            throw new InputException(new Origin(file), $"This is not valid TOML: {e.Message}");
        }
    }

    private static bool IsFromBadText(Exception e) =>
        e is TomlException or ArgumentException or InvalidOperationException or FormatException or OverflowException;

    private Setting Read(DocumentSyntax document)
    {
        var root = Setting.NewTable(new Origin(file));
        Fill(root, document.KeyValues);
        foreach (var header in document.Tables)
        {
            var name = header.Name!;
            var table = header is TableArraySyntax ? AppendTable(root, header) : Descend(root, PathOf(name), name);
            Fill(table, header.Items);
        }

        return root;
    }

    /// <summary>The new last table of the list that a [[header]] names.</summary>
    private Setting AppendTable(Setting root, TableSyntaxBase header)
    {
        var name = header.Name!;
        var path = PathOf(name);
        var parent = Descend(root, path[..^1], header).AsTable();
        parent.TryAdd(path[^1], new Setting(new List<Setting>(), At(name)));
        var list = parent[path[^1]].List ?? throw Clash(header);

        var table = Setting.NewTable(At(name));
        list.Add(table);
        return table;
    }

    private void Fill(Setting table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var key = pair.Key!;
            var path = PathOf(key);
            var parent = Descend(table, path[..^1], key).AsTable();
            if (!parent.TryAdd(path[^1], ValueOf(pair.Value!)))
                throw Clash(key);
        }
    }

    /// <summary>The table at the end of a path, made if need be. A list of tables stands for its last.</summary>
    private Setting Descend(Setting table, List<string> path, SyntaxNode where)
    {
        foreach (string key in path)
        {
            var parent = table.AsTable();
            parent.TryAdd(key, Setting.NewTable(At(where)));
            table = parent[key].List?.LastOrDefault() ?? parent[key];
            if (table.Table is null)
                throw Clash(where);
        }

        return table;
    }

    private Setting ValueOf(ValueSyntax value) =>
        value switch
        {
            StringValueSyntax text => new(text.Value ?? "", At(value)),
            IntegerValueSyntax integer => new((double)integer.Value, At(value)),
            FloatValueSyntax number => new(number.Value, At(value)),
            BooleanValueSyntax flag => new(flag.Value, At(value)),
            ArraySyntax array => new(array.Items.Select(item => ValueOf(item.Value!)).ToList(), At(value)),
            InlineTableSyntax table => TableOf(table),
            _ => new(((DateTimeValueSyntax)value).Token?.Text ?? "", At(value)),
        };

    private Setting TableOf(InlineTableSyntax braces)
    {
        var table = Setting.NewTable(At(braces));
        Fill(table, braces.Items.Select(item => item.KeyValue!));
        return table;
    }

    /// <summary>The parts of a dotted key.</summary>
    private List<string> PathOf(KeySyntax key)
    {
        List<string> path = [TextOf(key.Key), .. key.DotKeys.Select(dotted => TextOf(dotted.Key))];
        if (path.Count <= Limits.Nesting)
            return path;

        throw new InputException(At(key), $"This key is nested more than {Limits.Nesting} deep. No recipe needs that.");
    }

    private static string TextOf(BareKeyOrStringValueSyntax? part) =>
        part switch
        {
            BareKeySyntax bare => bare.Key?.Text ?? "",
            StringValueSyntax quoted => quoted.Value ?? "",
            _ => "",
        };

    private Origin At(SyntaxNode node) => new(file, node.Span.Start.Line + 1);

    private InputException Clash(SyntaxNode node) =>
        new(At(node), "This key already has a value. Keep one of the two.");
}
