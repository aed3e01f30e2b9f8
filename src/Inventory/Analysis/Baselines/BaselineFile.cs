using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Text;
using Inventory.Quantities;

namespace Inventory.Analysis.Baselines;

/// <summary>Reads a baseline, and tells one from any other file by its first key.</summary>
internal static partial class BaselineFile
{
    private const string Remedy = $"Restore it from version control, or write it anew with {OptionNames.Update}.";

    /// <summary>False if there is no file. A damaged baseline, such as one with a merge conflict, still counts as one.</summary>
    /// <exception cref="InputException">The file is something else, or of a later format.</exception>
    public static bool IsThere(string path)
    {
        if (Directory.Exists(path))
            throw new InputException(new Origin(path), "This is a folder. Name a file in it, such as baseline.json.");
        if (!File.Exists(path))
            return false;

        // A pipe or a device has no length, and reading it could wait for ever.
        var file = new FileInfo(path);
        bool empty = (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length == 0;
        byte[] start = new byte[256];
        using var stream = empty ? Stream.Null : File.OpenRead(path);
        var mark = Opening()
            .Match(
                Encoding.UTF8.GetString(start, 0, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false))
            );
        if (!mark.Success)
            throw new InputException(
                new Origin(path),
                $"This is not a baseline, which opens with the key \"{Baseline.Mark}\", so it is left alone. Choose another {OptionNames.Baseline}."
            );
        if (mark.Groups[1].Value != $"{Baseline.Format}")
            throw new InputException(
                new Origin(path),
                $"This baseline has format {mark.Groups[1].Value}, and this release reads up to format {Baseline.Format}. Install a newer release."
            );
        return true;
    }

    /// <exception cref="InputException">The file is missing, damaged, or not a baseline that this release can read.</exception>
    public static Baseline Read(string path)
    {
        if (!IsThere(path))
            throw new InputException(
                new Origin(path),
                $"There is no such baseline. To start one from today's inventory, check again with {OptionNames.Update}, and commit the file."
            );
        string part = "its year, scenario or grid";
        List<T> Each<T>(JsonElement root, string list, Func<JsonElement, T> read, Func<T, object> key)
        {
            part = $"its {list}";
            var seen = new HashSet<object>();
            return
            [
                .. root.GetProperty(list)
                    .EnumerateArray()
                    .Select(
                        (entry, i) =>
                        {
                            part = $"entry {i + 1} of its {list}";
                            return read(entry) is var item && seen.Add(key(item))
                                ? item
                                : throw new InputException(
                                    new Origin(path),
                                    $"The baseline is damaged: {part} repeats an earlier one. {Remedy}"
                                );
                        }
                    ),
            ];
        }

        try
        {
            using var document = JsonDocument.Parse(
                TextDecoding.Unicode(new InputFiles(".").Read(path, new Origin(path)), path)
            );
            var root = document.RootElement;
            return
                new Baseline(
                    root.GetProperty("year").GetInt32(),
                    Text(root.GetProperty("scenario")),
                    Grid(root.GetProperty("grid")),
                    Each(root, "totals", Total, t => (t.Region, t.Sector, t.Pollutant)),
                    Each(root, "maps", Map, m => (m.Sector, m.Pollutant))
                )
                    is var baseline
                && HasItsMaps(baseline)
                ? baseline
                : throw new InputException(
                    new Origin(path),
                    $"The baseline is damaged: a sector that emits has lost its map. {Remedy}"
                );
        }
        catch (JsonException e)
        {
            throw new InputException(
                new Origin(path, (int)(e.LineNumber ?? -1) + 1),
                $"The baseline is damaged: this is not valid JSON. {Remedy}"
            );
        }
        catch (Exception e) when (e is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(new Origin(path), $"The baseline is damaged: {part} cannot be read. {Remedy}");
        }
    }

    private static bool HasItsMaps(Baseline baseline) =>
        !baseline
            .Totals.Where(t => t.Kg.Value > 0)
            .Select(t => (t.Sector, t.Pollutant))
            .Except(baseline.Maps.Select(m => (m.Sector, m.Pollutant)))
            .Any();

    private static GridDefinition Grid(JsonElement e) =>
        new(
            Text(e.GetProperty("projection")),
            e.GetProperty("columns").GetInt32(),
            e.GetProperty("rows").GetInt32(),
            Numbers(e.GetProperty("bounds"), 4),
            Numbers(e.GetProperty("parameters"), null)
        );

    private static BaselineTotal Total(JsonElement e) =>
        e.GetArrayLength() != 4 ? throw new FormatException() : new(Text(e[0]), Text(e[1]), Text(e[2]), Kg(e[3]));

    private static Figure Kg(JsonElement e) =>
        e.ValueKind != JsonValueKind.String ? (Number(e) is var kg and >= 0 ? kg : throw new FormatException())
        : Array.Find(Enum.GetValues<Notation>(), key => key.ToString() == e.GetString())
            is var notation
                and not Notation.None
            ? Figure.Key(notation)
        : throw new FormatException();

    private static MapPattern Map(JsonElement e) =>
        new(
            Text(e.GetProperty("sector")),
            Text(e.GetProperty("pollutant")),
            Number(e.GetProperty("outside")),
            Numbers(e.GetProperty("centre"), 2),
            Numbers(e.GetProperty("blocks"), MapPattern.BlocksPerSide * MapPattern.BlocksPerSide),
            Numbers(e.GetProperty("signed"), MapPattern.Signs)
        );

    private static string Text(JsonElement e) => e.GetString() ?? throw new FormatException();

    private static double Number(JsonElement e) =>
        e.GetDouble() is var number && double.IsFinite(number) ? number : throw new FormatException();

    private static double[] Numbers(JsonElement e, int? count) =>
        e.GetArrayLength() == (count ?? e.GetArrayLength())
            ? [.. e.EnumerateArray().Select(Number)]
            : throw new FormatException();

    [GeneratedRegex(@"\A\uFEFF?\s*\{\s*""" + Baseline.Mark + @"""\s*:\s*([1-9][0-9]*)")]
    private static partial Regex Opening();
}
