using System.Text.Json.Nodes;
using Inventory.Diagnostics;

namespace Inventory.Recipes;

/// <summary>
/// Reads one table of a recipe. It knows which keys were asked for, so any other is an error with a suggestion,
/// and it writes down each value, defaults included, as the resolved recipe.
/// The order in which keys are read is therefore the order of the resolved recipe, of errors and of suggestions.
/// </summary>
internal sealed class Section
{
    private readonly OrderedDictionary<string, Setting> _table;
    private readonly string _path;
    private readonly List<string> _known = [];
    private readonly List<string> _missing = [];

    /// <summary>
    /// If given, it gathers the path of each key that is asked for, and PATH=WORD for each choice:
    /// all that the schema must have.
    /// </summary>
    private readonly ISet<string>? _asked;

    private Section(Setting table, string path, ProblemList problems, ISet<string>? asked)
    {
        _table = table.AsTable();
        _path = path;
        _asked = asked;
        Origin = table.Origin;
        Problems = problems;
    }

    public Origin Origin { get; }

    public ProblemList Problems { get; }

    public JsonObject Resolved { get; } = [];

    public IEnumerable<string> Keys => _table.Keys;

    /// <summary>The top of a recipe.</summary>
    public static Section Root(Setting root, ProblemList problems, ISet<string>? asked) =>
        new(root, "", problems, asked);

    /// <summary>Reads this table, and then reports the keys that are unknown or missing.</summary>
    public T Read<T>(Func<Section, T> read)
    {
        T value = read(this);
        ReportUnknownKeys();
        ReportMissingKeys();
        return value;
    }

    /// <summary>Where the key stands, or where the table does if it lacks the key.</summary>
    public Origin At(string key) => _table.GetValueOrDefault(key)?.Origin ?? Origin;

    /// <summary>Whether the key was set from outside, over the recipe's text.</summary>
    public bool IsOverride(string key) => _table.GetValueOrDefault(key) is { IsOverride: true };

    /// <summary>To ask for a key, even thus, makes it a known one.</summary>
    public bool Has(string key) => Ask(key) is not null;

    public void Require(params string[] keys)
    {
        foreach (string key in keys)
        {
            if (!Has(key))
                _missing.Add(key);
        }
    }

    public void Error(string key, string message) => Problems.Error(At(key), message);

    public string? Text(string key)
    {
        string? text = Ask(key)?.Text();
        Resolve(key, text);
        return text;
    }

    public string? Choice(string key, params string[] choices)
    {
        string? choice = Ask(key)?.Choice(choices, _asked);
        Resolve(key, choice);
        return choice;
    }

    public double? Number(string key)
    {
        double? number = Ask(key)?.Number();
        Resolve(key, number);
        return number;
    }

    public double Number(string key, double fallback)
    {
        double number = Ask(key)?.Number() ?? fallback;
        Resolve(key, number);
        return number;
    }

    public int? Integer(string key, int min, int max)
    {
        int? integer = Ask(key)?.Integer(min, max);
        Resolve(key, integer);
        return integer;
    }

    public bool Flag(string key, bool fallback)
    {
        bool flag = Ask(key)?.Flag() ?? fallback;
        Resolve(key, flag);
        return flag;
    }

    public List<string> Texts(string key)
    {
        var texts = Items(key).Select(item => item.Text()).OfType<string>().ToList();
        ResolveList(key, [.. texts]);
        return texts;
    }

    public Located<List<string>> LocatedTexts(string key) => new(Texts(key), At(key));

    public List<string> Choices(string key, string[] choices, string[] fallback)
    {
        if (!Has(key))
        {
            Resolve(key, new JsonArray([.. fallback]));
            return [.. fallback];
        }

        var chosen = Items(key).Select(item => item.Choice(choices, _asked)).OfType<string>().ToList();
        ResolveList(key, [.. chosen]);
        return chosen;
    }

    public List<double> Numbers(string key)
    {
        var numbers = Items(key).Select(item => item.Number()).OfType<double>().ToList();
        ResolveList(key, [.. numbers]);
        return numbers;
    }

    /// <summary>An inner table whose keys are the user's own words, each with a text.</summary>
    public Dictionary<string, string> Pairs(string key) =>
        Inner(key, pairs => pairs.Keys.ToDictionary(word => word, word => pairs.Text(word) ?? ""));

    /// <summary>An inner table; an absent one is read as empty, so that its defaults apply.</summary>
    public T Inner<T>(string key, Func<Section, T> read)
    {
        var inner = Open(key, Ask(key)?.Table() ?? Setting.NewTable(Origin));
        T value = inner.Read(read);
        if (inner.Resolved.Count > 0)
            Resolve(key, inner.Resolved);
        return value;
    }

    /// <summary>
    /// A list of tables. With a <paramref name="shorthand"/>, bare text stands for a table with that one key.
    /// </summary>
    public List<T> Inners<T>(string key, Func<Section, T> read, string? shorthand = null)
    {
        var values = new List<T>();
        var resolved = new List<JsonNode?>();
        foreach (var item in Items(key))
        {
            if (item.TableInList(shorthand) is not { } table)
                continue;

            var inner = Open(key, table);
            values.Add(inner.Read(read));
            resolved.Add(item.Setting.Value is string bareText ? bareText : inner.Resolved);
        }

        ResolveList(key, [.. resolved]);
        return values;
    }

    /// <summary>As <see cref="Inners"/>, where a list is not allowed.</summary>
    public T? Single<T>(string key, Func<Section, T> read, string shorthand)
        where T : class
    {
        if (Ask(key) is { Setting.List: not null } list)
        {
            list.MustBe("one value, not a list");
            return null;
        }

        return Inners(key, read, shorthand).FirstOrDefault();
    }

    /// <summary>Makes the key a known one. Null if the table lacks it.</summary>
    private SettingReader? Ask(string key)
    {
        _known.Add(key);
        _asked?.Add(PathOf(key));
        return _table.TryGetValue(key, out var setting) ? new SettingReader(setting, PathOf(key), Problems) : null;
    }

    private List<SettingReader> Items(string key) => Ask(key)?.Items() ?? [];

    private Section Open(string key, Setting table) => new(table, PathOf(key), Problems, _asked);

    private string PathOf(string key) => _path.Length == 0 ? key : $"{_path}.{key}";

    private void Resolve(string key, JsonNode? value)
    {
        if (value is not null)
            Resolved[key] = value;
    }

    /// <summary>In the form that the recipe has: a list, or a single value.</summary>
    private void ResolveList(string key, JsonNode?[] items)
    {
        if (_table.TryGetValue(key, out var setting))
            Resolved[key] = setting.List is null ? items.FirstOrDefault() : new JsonArray(items);
    }

    private void ReportUnknownKeys()
    {
        foreach (string key in Keys.Where(key => !_known.Contains(key)))
        {
            Error(key, $"{Wording.Quote(PathOf(key))} is not a known key. {Wording.Suggest(key, _known)}");

            // A misspelt key is one mistake, so the key that was meant is not called missing as well.
            if (Wording.Nearest(key, _known) is { } meant)
                _missing.Remove(meant);
        }
    }

    private void ReportMissingKeys()
    {
        string where = _path.Length == 0 ? "" : $" under [{_path}]";
        foreach (string key in _missing)
            Problems.Error(Origin, $"{PathOf(key)} is missing. Add it{where}; docs/recipe.md describes it.");
    }
}
