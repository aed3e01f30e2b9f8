using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>Finds the table in a file: which sheet or separator, and which line is the header.</summary>
internal static class HeaderSearch
{
    /// <summary>How far down the header is looked for.</summary>
    private const int LinesSearched = 100;

    public static HeadedSheet In(List<Sheet> sheets, TableSpec spec, TableKind kind)
    {
        var found = new List<HeadedSheet>();
        foreach (var sheet in spec.Sheet is { } name ? [Named(sheets, name, spec)] : sheets)
        {
            if (HeaderOf(sheet, spec, kind) is not { } header)
                continue;

            found.Add(new HeadedSheet(sheet, header));
            if (sheet.Separator is not null && header.IsConvincing)
                break;
        }

        RefuseRivalSheets(found, spec, kind);
        return found.MaxBy(headed => (headed.Header.Score, headed.Header.Line.Cells.Length))
            ?? throw new InputException(
                new Origin(spec.File),
                $"The table is empty. It needs a header with {Wording.List(kind.Needs)}, and rows below."
            );
    }

    /// <summary>The line near the top that has all needed columns and names most; null if there are no cells.</summary>
    private static Header? HeaderOf(Sheet sheet, TableSpec spec, TableKind kind)
    {
        Header? best = null;
        var above = new List<SheetLine>();
        foreach (var line in sheet.Lines.Where(line => line.Texts.Any()).Take(LinesSearched))
        {
            var header = new Header(line, [.. above], spec, kind);
            if (best is null || header.Score > best.Score)
                best = header;
            if (best.IsConvincing)
                break;

            above.Add(line);
        }
        return best;
    }

    /// <summary>By its name, or else by its position from 1.</summary>
    private static Sheet Named(List<Sheet> sheets, string name, TableSpec spec)
    {
        if (sheets[0].Name is null)
            throw new InputException(
                spec.Origin,
                $"{spec.File} is not a workbook, so it has no sheets. Remove `sheet`."
            );

        var names = sheets.ConvertAll(sheet => sheet.Name ?? "");
        int index = names.FindIndex(other => Folding.Id(other) == Folding.Id(name));
        if (index < 0 && int.TryParse(name, out int position))
            index = position - 1;

        return sheets.ElementAtOrDefault(index)
            ?? throw new InputException(
                spec.Origin,
                $"{spec.File} has no sheet {Wording.Quote(name)}. {Wording.Suggest(name, names)}"
            );
    }

    private static void RefuseRivalSheets(List<HeadedSheet> found, TableSpec spec, TableKind kind)
    {
        var rivals = found
            .Where(headed => headed.Header.IsWhole)
            .Select(headed => headed.Sheet.Name)
            .OfType<string>()
            .ToList();
        if (rivals.Count <= 1)
            return;

        throw new InputException(
            new Origin(spec.File),
            $"The sheets {Wording.List(rivals.Select(Wording.Quote))} could each be the {kind.Name} table. "
                + $"Choose one in the recipe, as in {{ file = \"{spec.File}\", sheet = \"{rivals[0]}\" }}."
        );
    }
}
