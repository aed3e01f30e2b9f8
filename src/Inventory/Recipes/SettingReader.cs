using Inventory.Diagnostics;

namespace Inventory.Recipes;

/// <summary>Reads a setting as the type that its key wants. One of another type is reported, and gives null.</summary>
/// <param name="setting">The key's value, or one item of it.</param>
/// <param name="path">The key as messages name it, such as grid.bounds.</param>
/// <param name="problems">Where errors go.</param>
internal sealed class SettingReader(Setting setting, string path, ProblemList problems)
{
    /// <summary>A double holds every whole number of this many digits exactly.</summary>
    private const int ExactDigits = 15;

    private const double ExactBelow = 1e15;

    public Setting Setting => setting;

    /// <summary>A single value counts as a list of one.</summary>
    public List<SettingReader> Items() =>
        setting.List?.ConvertAll(item => new SettingReader(item, path, problems)) ?? [this];

    /// <summary>A whole number will do for its digits, as in sheet = 2.</summary>
    public string? Text()
    {
        if (setting.Value is string { Length: > 0 } text)
            return text;
        if (setting.Value is double number && IsWhole(number) && Math.Abs(number) < ExactBelow)
            return Wording.Number(number, ExactDigits);

        MustBe("text in double quotes, and not empty");
        return null;
    }

    /// <summary>One of the choices, in any case. Each is added to <paramref name="asked"/> as PATH=WORD.</summary>
    public string? Choice(string[] choices, ISet<string>? asked)
    {
        asked?.UnionWith(choices.Select(word => $"{path}={word}"));
        if (Text() is not { } text)
            return null;

        string? choice = Array.Find(choices, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (choice is null)
            problems.Error(setting.Origin, $"{path} cannot be {Wording.Quote(text)}. {Wording.Suggest(text, choices)}");
        return choice;
    }

    public double? Number()
    {
        if (setting.Value is double number && double.IsFinite(number))
            return number;

        MustBe("a finite number, without quotes");
        return null;
    }

    public int? Integer(int min, int max)
    {
        if (setting.Value is double number && IsWhole(number) && number >= min && number <= max)
            return (int)number;

        MustBe($"a whole number from {min} to {max}");
        return null;
    }

    public bool? Flag()
    {
        if (setting.Value is bool flag)
            return flag;

        MustBe("true or false");
        return null;
    }

    public Setting? Table()
    {
        if (setting.Table is not null)
            return setting;

        MustBe($"a table, as in [{path}]");
        return null;
    }

    /// <summary>With a <paramref name="shorthand"/>, bare text stands for a table with that one key.</summary>
    public Setting? TableInList(string? shorthand)
    {
        if (setting.Table is not null)
            return setting;
        if (shorthand is not null && setting.Value is string)
            return Setting.NewTable(setting.Origin).With([shorthand], setting);

        MustBe(shorthand is null ? $"a table, as in [[{path}]]" : "text in quotes, or a table in braces");
        return null;
    }

    /// <summary>Reports that the setting is not what was expected.</summary>
    public void MustBe(string expected) => problems.Error(setting.Origin, $"{path} must be {expected}.");

    private static bool IsWhole(double number) => number == Math.Floor(number);
}
