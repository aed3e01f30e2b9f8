using System.Text.Json.Nodes;
using Inventory.Diagnostics;

namespace Inventory.Recipes;

/// <summary>
/// Reads one table of a recipe. It knows which keys were asked for, so any other is an error with a suggestion,
/// and it writes down each value, defaults included, as the resolved recipe.
/// </summary>
internal sealed class Section
{
    private readonly OrderedDictionary<string, Setting> _table;
    private readonly string _name;
    private readonly List<string> _known = [];
    private readonly List<string> _missing = [];

    /// <summary>If given, it gathers the path of each key that is asked for, and PATH=WORD for each choice: all that the schema must have.</summary>
    private readonly ISet<string>? _asked;

    private Section(Setting setting, string name, ProblemList problems, ISet<string>? asked) =>
        (_table, Origin, _name, Problems, _asked) = (setting.Table!, setting.Origin, name, problems, asked);

    public Origin Origin { get; }

    public ProblemList Problems { get; }

    public JsonObject Resolved { get; } = [];

    public IEnumerable<string> Keys => _table.Keys;

    public static (T Value, JsonObject Resolved) Read<T>(
        Setting table,
        string name,
        ProblemList problems,
        Func<Section, T> read,
        ISet<string>? asked
    )
    {
        var section = new Section(table, name, problems, asked);
        T value = read(section);
        section.ReportKeys();
        return (value, section.Resolved);
    }

    public Origin At(string key) => _table.GetValueOrDefault(key)?.Origin ?? Origin;

    /// <summary>Whether the key was set from outside, over the recipe's text.</summary>
    public bool IsOverride(string key) => _table.GetValueOrDefault(key) is { IsOverride: true };

    public bool Has(string key) => Take(key) is not null;

    public void Require(params string[] keys) => _missing.AddRange(keys.Where(key => !Has(key)));

    public void Error(string key, string message) => Problems.Error(At(key), message);

    public string? Text(string key) => One(key, AsText, v => v);

    public string? Choice(string key, params string[] choices) => One(key, (s, k) => AsChoice(s, k, choices), v => v);

    public double? Number(string key) => One(key, AsNumber, v => v);

    public double Number(string key, double fallback) => Number(key) ?? Default(key, fallback, fallback);

    public int? Integer(string key, int min, int max) =>
        One(
            key,
            (s, k) =>
                s.Value is double n && n == Math.Floor(n) && n >= min && n <= max
                    ? (int)n
                    : Wrong<int?>(s, k, $"a whole number from {min} to {max}"),
            v => v
        );

    public bool Flag(string key, bool fallback) =>
        One(key, (s, k) => s.Value as bool? ?? Wrong<bool?>(s, k, "true or false"), v => v)
        ?? Default(key, fallback, fallback);

    /// <summary>A list; a single value counts as a list of one.</summary>
    public List<string> Texts(string key) => Many<string>(key, s => AsText(s, key) is { } text ? (text, text) : null);

    public List<string> Choices(string key, string[] choices, string[] fallback) =>
        Has(key)
            ? Many<string>(key, s => AsChoice(s, key, choices) is { } text ? (text, text) : null)
            : Default(key, fallback.ToList(), new JsonArray([.. fallback.Select(f => (JsonNode)f)]));

    public List<double> Numbers(string key) =>
        Many<double>(key, s => AsNumber(s, key) is { } number ? (number, number) : null);

    /// <summary>An inner table; an absent one is read as empty, so that its defaults apply.</summary>
    public T Inner<T>(string key, Func<Section, T> read)
    {
        var setting = Take(key);
        if (setting is { Table: null })
            Wrong<object>(setting, key, $"a table, as in [{Path(key)}]");
        var (value, resolved) = Read(
            setting is { Table: not null } ? setting : Setting.NewTable(Origin),
            Path(key),
            Problems,
            read,
            _asked
        );
        if (resolved.Count > 0)
            Resolved[key] = resolved;
        return value;
    }

    /// <summary>A list of tables. With a <paramref name="shorthand"/>, bare text stands for a table with that one key.</summary>
    public List<T> Inners<T>(string key, Func<Section, T> read, string? shorthand = null) => Many<T>(key, s =>
        {
            bool brief = shorthand is not null && s.Value is string;
            if (!brief && s.Table is null)
                return Wrong<(T, JsonNode)?>(
                    s,
                    key,
                    shorthand is null ? $"a table, as in [[{Path(key)}]]" : "text in quotes, or a table in braces"
                );
            var (value, resolved) = Read(
                brief ? Setting.NewTable(s.Origin).With([shorthand!], s) : s,
                Path(key),
                Problems,
                read,
                _asked
            );
            return (value, brief ? (string)s.Value : resolved);
        });

    /// <summary>As <see cref="Inners"/>, where a list is not allowed.</summary>
    public T? Single<T>(string key, Func<Section, T> read, string shorthand)
        where T : class =>
        Take(key) is { List: not null } list
            ? Wrong<T>(list, key, "one value, not a list")
            : Inners(key, read, shorthand).FirstOrDefault();

    private Setting? Take(string key)
    {
        _known.Add(key);
        _asked?.Add(Path(key));
        return _table.GetValueOrDefault(key);
    }

    private T? One<T>(string key, Func<Setting, string, T?> convert, Func<T, JsonNode?> json)
    {
        if (Take(key) is not { } setting || convert(setting, key) is not { } value)
            return default;
        Resolved[key] = json(value);
        return value;
    }

    private List<T> Many<T>(string key, Func<Setting, (T Value, JsonNode Json)?> convert)
    {
        if (Take(key) is not { } setting)
            return [];
        var items = (setting.List ?? [setting])
            .Select(convert)
            .Where(item => item is not null)
            .Select(item => item!.Value)
            .ToList();
        Resolved[key] = setting.List is null
            ? items.FirstOrDefault().Json
            : new JsonArray([.. items.Select(item => item.Json)]);
        return items.ConvertAll(item => item.Value);
    }

    private T Default<T>(string key, T value, JsonNode json)
    {
        Resolved[key] = json;
        return value;
    }

    private string? AsText(Setting s, string key) =>
        s.Value is string { Length: > 0 } text ? text
        : s.Value is double number && number == Math.Floor(number) && Math.Abs(number) < 1e15
            ? Wording.Number(number, 15)
        : Wrong<string>(s, key, "text in double quotes, and not empty");

    private double? AsNumber(Setting s, string key) =>
        s.Value is double number && double.IsFinite(number)
            ? number
            : Wrong<double?>(s, key, "a finite number, without quotes");

    private string? AsChoice(Setting s, string key, string[] choices)
    {
        _asked?.UnionWith(choices.Select(c => $"{Path(key)}={c}"));
        if (AsText(s, key) is not { } text)
            return null;
        string? choice = Array.Find(choices, c => c.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (choice is null)
            Problems.Error(s.Origin, $"{Path(key)} cannot be {Wording.Quote(text)}. {Wording.Suggest(text, choices)}");
        return choice;
    }

    private T? Wrong<T>(Setting setting, string key, string expected)
    {
        Problems.Error(setting.Origin, $"{Path(key)} must be {expected}.");
        return default;
    }

    private string Path(string key) => _name.Length == 0 ? key : $"{_name}.{key}";

    private void ReportKeys()
    {
        foreach (var (key, setting) in _table.Where(p => !_known.Contains(p.Key)))
        {
            Problems.Error(
                setting.Origin,
                $"{Wording.Quote(Path(key))} is not a known key. {Wording.Suggest(key, _known)}"
            );
            _missing.Remove(Wording.Nearest(key, _known) ?? "");
        }
        foreach (string key in _missing)
            Problems.Error(
                Origin,
                $"{Path(key)} is missing. Add it{(_name.Length == 0 ? "" : $" under [{_name}]")}; docs/recipe.md describes it."
            );
    }
}
