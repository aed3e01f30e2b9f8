namespace Inventory.Cli.Text;

/// <summary>The table of categories, with the columns that the options call for.</summary>
internal static class CategoriesText
{
    public static void Show(Terminal terminal, CategoryAnalysis analysis, CategoryOptions options)
    {
        var columns = Columns(options).ToArray();
        terminal.Table(
            Array.ConvertAll(columns, column => column.Heading),
            analysis.Totals.Select(total => Array.ConvertAll(columns, column => column.TextOf(total)))
        );
        Partial.Explain(terminal, analysis.Totals.Any(total => total.IsPartial || total.BaseIsPartial));
        terminal.Line();

        string threshold = Rounded.Number(analysis.Threshold);
        string measure = options.BaseYear is null ? "level" : "level or trend";
        terminal.Line($"Key categories are the largest that together reach {threshold}% of a pollutant's {measure}.");
    }

    private static IEnumerable<CategoryColumn> Columns(CategoryOptions options)
    {
        yield return new("pollutant", total => total.Pollutant);
        yield return new(options.By.ToString().ToLowerInvariant(), total => total.Category);
        if (options.ByFuel)
            yield return new("fuel", total => total.Fuel);

        yield return new(">emission", total => Mass(total.EmissionKg, total.Notation, total.IsPartial));
        yield return new(">level", total => Percent(total.Level?.Percent));
        yield return new(">cumulative", total => Percent(total.Level?.CumulativePercent));
        if (options.BaseYear is { } baseYear)
        {
            yield return new($">in {baseYear}", total => Mass(total.BaseKg, total.BaseNotation, total.BaseIsPartial));
            yield return new(">trend", total => Percent(total.Trend?.Percent));
        }

        yield return new("key by", KeyBy);
    }

    private static string Mass(double? kg, string notation, bool isPartial) =>
        kg is { } number ? Partial.Mass(number, isPartial) : notation;

    private static string Percent(double? percent) => percent is null ? "" : $"{percent:F1}%";

    private static string KeyBy(CategoryTotal total)
    {
        var measures = new List<string>();
        if (total.Level is { IsKey: true })
            measures.Add("level");
        if (total.Trend is { IsKey: true })
            measures.Add("trend");
        return string.Join(", ", measures);
    }

    private sealed record CategoryColumn(string Heading, Func<CategoryTotal, string> TextOf);
}
