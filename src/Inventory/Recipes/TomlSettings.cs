using Inventory.Diagnostics;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Inventory.Recipes;

/// <summary>Turns TOML into settings that remember their lines.</summary>
internal sealed class TomlSettings(string file)
{
    /// <exception cref="InputException">The text is not TOML.</exception>
    public static Setting Parse(string toml, string file)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(
                toml,
                new TomlSerializerOptions { MaxDepth = Limits.Nesting },
                file,
                validate: true
            );
        }
        catch (Exception e)
            when (e
                    is TomlException
                        or ArgumentException
                        or InvalidOperationException
                        or FormatException
                        or OverflowException
            )
        {
            throw new InputException(new Origin(file), $"This is not valid TOML: {e.Message}");
        }
        if (document.Diagnostics.FirstOrDefault(d => d.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw new InputException(
                new Origin(file, error.Span.Start.Line + 1),
                $"This is not valid TOML: {error.Message.TrimEnd('.')}. Text goes in straight double quotes, paths use /, and a key stands once."
            );
        }
        return new TomlSettings(file).Read(document);
    }

    /// <summary>A value that replaces one of the recipe: TOML if it is, and otherwise text.</summary>
    public static Setting ParseValue(string text, Origin origin)
    {
        static Setting Move(Setting s, Origin to) =>
            new(
                s.List?.ConvertAll(item => Move(item, to))
                    ?? (
                        s.Table is { } table
                            ? new OrderedDictionary<string, Setting>(
                                table.Select(p => KeyValuePair.Create(p.Key, Move(p.Value, to)))
                            )
                            : s.Value
                    ),
                to
            )
            {
                IsOverride = true,
            };
        return new ProblemList().Try(() => Parse("value = " + text, origin.File)) is { Table.Count: 1 } parsed
            ? Move(parsed.Table["value"], origin)
            : new Setting(text, origin) { IsOverride = true };
    }

    private Setting Read(DocumentSyntax document)
    {
        var root = Setting.NewTable(new Origin(file));
        Fill(root, document.KeyValues);
        foreach (var header in document.Tables)
        {
            var path = Path(header.Name!);
            Setting table;
            if (header is TableArraySyntax)
            {
                var parent = Descend(root, path[..^1], header).Table!;
                parent.TryAdd(path[^1], new Setting(new List<Setting>(), At(header.Name!)));
                (parent[path[^1]].List ?? throw Clash(header)).Add(table = Setting.NewTable(At(header.Name!)));
            }
            else
            {
                table = Descend(root, path, header.Name!);
            }
            Fill(table, header.Items);
        }
        return root;
    }

    private Setting Fill(Setting table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var path = Path(pair.Key!);
            if (!Descend(table, path[..^1], pair.Key!).Table!.TryAdd(path[^1], ValueOf(pair.Value!)))
                throw Clash(pair.Key!);
        }
        return table;
    }

    private Setting Descend(Setting table, List<string> path, SyntaxNode where)
    {
        foreach (string key in path)
        {
            table.Table!.TryAdd(key, Setting.NewTable(At(where)));
            table = table.Table[key].List?.LastOrDefault() ?? table.Table[key];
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
            InlineTableSyntax table => Fill(Setting.NewTable(At(value)), table.Items.Select(item => item.KeyValue!)),
            _ => new(((DateTimeValueSyntax)value).Token?.Text ?? "", At(value)),
        };

    private List<string> Path(KeySyntax key)
    {
        List<string> path =
        [
            .. key
                .DotKeys.Select(d => d.Key)
                .Prepend(key.Key)
                .Select(k => (k is BareKeySyntax bare ? bare.Key?.Text : ((StringValueSyntax?)k)?.Value) ?? ""),
        ];
        return path.Count <= Limits.Nesting
            ? path
            : throw new InputException(
                At(key),
                $"This key is nested more than {Limits.Nesting} deep. No recipe needs that."
            );
    }

    private Origin At(SyntaxNode node) => new(file, node.Span.Start.Line + 1);

    private InputException Clash(SyntaxNode node) =>
        new(At(node), "This key already has a value. Keep one of the two.");
}
