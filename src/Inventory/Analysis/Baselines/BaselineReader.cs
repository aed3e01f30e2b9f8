using System.Text.Json;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Text;
using Inventory.Quantities;

namespace Inventory.Analysis.Baselines;

/// <summary>Reads the JSON of a baseline, and names the first part of it that is damaged.</summary>
internal sealed class BaselineReader
{
    private readonly string _path;

    /// <summary>What is being read, as a message would name it.</summary>
    private string _part = "its year, scenario or grid";

    private BaselineReader(string path) => _path = path;

    /// <exception cref="InputException">The file is damaged.</exception>
    public static Baseline Read(string path) => new BaselineReader(path).Read();

    private Baseline Read()
    {
        try
        {
            byte[] bytes = new InputFiles(".").Read(_path, new Origin(_path));
            using var document = JsonDocument.Parse(TextDecoding.Unicode(bytes, _path));
            return BaselineOf(document.RootElement);
        }
        catch (JsonException failure)
        {
            throw Damaged("this is not valid JSON", line: (int)(failure.LineNumber + 1 ?? 0));
        }
        catch (Exception failure) when (failure is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Damaged($"{_part} cannot be read");
        }
    }

    private Baseline BaselineOf(JsonElement root)
    {
        int year = root.GetProperty("year").GetInt32();
        string scenario = Text(root.GetProperty("scenario"));
        var grid = GridOf(root.GetProperty("grid"));
        var totals = ListOf(root, "totals", TotalOf, total => total.Key);
        var maps = ListOf(root, "maps", MapOf, map => map.Key);

        var emitting = totals.Where(total => total.Kg.Value > 0).Select(total => total.Key.Map);
        if (emitting.Except(maps.Select(map => map.Key)).Any())
            throw Damaged("a sector that emits has lost its map");

        if (!root.TryGetProperty("partial", out _))
            return new Baseline(year, scenario, grid, totals, maps) { KnowsPartial = false };

        var partial = ListOf(root, "partial", KeyOf, key => key).ToHashSet();
        BaselineTotal Marked(BaselineTotal total) =>
            total with
            {
                Kg = total.Kg with { IsPartial = partial.Contains(total.Key) },
            };

        return new Baseline(year, scenario, grid, totals.ConvertAll(Marked), maps);
    }

    private List<T> ListOf<T>(JsonElement root, string name, Func<JsonElement, T> read, Func<T, object> keyOf)
    {
        _part = $"its {name}";
        var items = new List<T>();
        var keys = new HashSet<object>();
        foreach (var entry in root.GetProperty(name).EnumerateArray())
        {
            _part = $"entry {items.Count + 1} of its {name}";
            T item = read(entry);
            if (!keys.Add(keyOf(item)))
                throw Damaged($"{_part} repeats an earlier one");

            items.Add(item);
        }
        return items;
    }

    private static GridDefinition GridOf(JsonElement grid) =>
        new(
            Text(grid.GetProperty("projection")),
            grid.GetProperty("columns").GetInt32(),
            grid.GetProperty("rows").GetInt32(),
            Numbers(grid.GetProperty("bounds"), count: 4),
            Numbers(grid.GetProperty("parameters"))
        );

    private static BaselineTotal TotalOf(JsonElement total)
    {
        if (total.EnumerateArray().ToList() is not [var region, var sector, var pollutant, var kg])
            throw new FormatException();

        return new BaselineTotal(new TotalKey(Text(region), Text(sector), Text(pollutant)), FigureOf(kg));
    }

    private static TotalKey KeyOf(JsonElement key) =>
        key.EnumerateArray().ToList() is [var region, var sector, var pollutant]
            ? new TotalKey(Text(region), Text(sector), Text(pollutant))
            : throw new FormatException();

    private static Figure FigureOf(JsonElement figure)
    {
        if (figure.ValueKind == JsonValueKind.String)
        {
            var notation = Array.Find(Enum.GetValues<Notation>(), key => key.ToString() == figure.GetString());
            return notation != Notation.None ? Figure.Key(notation) : throw new FormatException();
        }

        double kg = Number(figure);
        return kg >= 0 ? kg : throw new FormatException();
    }

    private static MapPattern MapOf(JsonElement map) =>
        new(
            new MapKey(Text(map.GetProperty("sector")), Text(map.GetProperty("pollutant"))),
            Number(map.GetProperty("outside")),
            Numbers(map.GetProperty("centre"), count: 2),
            Numbers(map.GetProperty("blocks"), MapPattern.BlockCount),
            Numbers(map.GetProperty("signed"), MapPattern.SignedCount)
        );

    private static string Text(JsonElement element) => element.GetString() ?? throw new FormatException();

    private static double Number(JsonElement element)
    {
        double number = element.GetDouble();
        return double.IsFinite(number) ? number : throw new FormatException();
    }

    private static double[] Numbers(JsonElement array) => [.. array.EnumerateArray().Select(Number)];

    private static double[] Numbers(JsonElement array, int count) =>
        array.GetArrayLength() == count ? Numbers(array) : throw new FormatException();

    private InputException Damaged(string fault, int line = 0) =>
        new(
            new Origin(_path, line),
            $"The baseline is damaged: {fault}. "
                + $"Restore it from version control, or write it anew with {OptionNames.Update}."
        );
}
