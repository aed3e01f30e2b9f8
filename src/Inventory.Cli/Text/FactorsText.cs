using Inventory.Cli.Commands;

namespace Inventory.Cli.Text;

/// <summary>Factors and their sets: as a list, one by one, or side by side.</summary>
internal static class FactorsText
{
    private const int MostPollutantsNamed = 8;

    public static void ShowList(Terminal terminal, IReadOnlyList<FactorRow> factors, bool countOnly)
    {
        string[] headings = ["set", "fuel", "technology", "pollutant", ">value", "unit", ">sd", "sample", "basis"];
        if (!countOnly)
            terminal.Table(headings, factors.Select(ListRow));
        terminal.Note(Phrase.Count(factors.Count, "factor"));
    }

    public static void ShowOverview(Terminal terminal, IEnumerable<FactorsOfSet> sets) =>
        terminal.Table(["set", ">factors", "title"], sets.Select(OverviewRow));

    /// <summary>Each set with what it covers or, in full, with all that is known of each factor.</summary>
    public static void ShowSets(Terminal terminal, IReadOnlyList<FactorsOfSet> sets, bool inFull)
    {
        if (sets.Count == 0)
            terminal.Note("0 factors");

        foreach (var (set, factors) in sets)
        {
            ShowHeading(terminal, set);
            if (inFull)
                ShowInFull(terminal, factors);
            else
                ShowCoverage(terminal, factors);
        }
    }

    public static void ShowSideBySide(Terminal terminal, IReadOnlyList<FactorComparison> comparisons)
    {
        var fullestFirst = comparisons.OrderByDescending(comparison => comparison.Factors.Count);
        var pollutants = fullestFirst.SelectMany(comparison => comparison.Factors.Keys).Distinct().ToList();
        terminal.Table(
            ["set", "fuel", "technology", "unit", .. pollutants.Select(p => ">" + p), ">MCE", ">MJ/kg product"],
            comparisons.Select(comparison => ComparisonRow(comparison, pollutants))
        );
    }

    public static void ShowImport(Terminal terminal, FactorImport import) =>
        terminal.Line(
            $"Imported {Phrase.Count(import.Rows, "factor")}. "
                + $"In a recipe that uses this store: library = [\"{import.Name}\"]"
        );

    private static string[] ListRow(FactorRow factor) =>
        [
            factor.Set,
            factor.Fuel,
            factor.Technology,
            factor.Pollutant,
            Value(factor),
            factor.Unit,
            Rounded.Number(factor.Sd),
            factor.Sample,
            factor.Basis,
        ];

    private static string[] OverviewRow(FactorsOfSet found) =>
        [found.Set.Name, $"{found.Factors.Count}", found.Set.Title];

    private static void ShowHeading(Terminal terminal, FactorSetInfo set)
    {
        terminal.Line($"{set.Name}: {set.Title}");
        if (set.Citation.Length > 0)
            terminal.Line(set.Citation);
        if (set.Caveats.Length > 0)
            terminal.Line(set.Caveats);
        terminal.Line();
    }

    private static void ShowCoverage(Terminal terminal, IEnumerable<FactorRow> factors)
    {
        var rows = factors
            .GroupBy(factor => (factor.Fuel, factor.Technology))
            .Select(alike => new[] { alike.Key.Fuel, alike.Key.Technology, FirstPollutants(alike) });
        terminal.Table(["fuel", "technology", "pollutants"], rows);
    }

    private static string FirstPollutants(IEnumerable<FactorRow> factors)
    {
        var pollutants = factors.Select(factor => factor.Pollutant).Distinct().ToList();
        string named = string.Join(", ", pollutants.Take(MostPollutantsNamed));
        int unnamed = pollutants.Count - MostPollutantsNamed;
        return unnamed > 0 ? $"{named} and {unnamed} more" : named;
    }

    private static void ShowInFull(Terminal terminal, IEnumerable<FactorRow> factors)
    {
        foreach (var factor in factors)
        {
            terminal.Line($"{Keys(factor)}: {Value(factor)} {factor.Unit}");
            ShowDetail(terminal, "sd", Rounded.Number(factor.Sd));
            ShowDetail(terminal, "95%", Interval(factor));
            ShowDetail(terminal, "n", $"{factor.N}");
            ShowDetail(terminal, "sample", factor.Sample);
            ShowDetail(terminal, "basis", factor.Basis);
            ShowDetail(terminal, "method", factor.Method);
            ShowDetail(terminal, "rating", factor.Rating);
            ShowDetail(terminal, "country", factor.Country);
            ShowDetail(terminal, "source", factor.Source);
            ShowDetail(terminal, "note", factor.Note);
            ShowDetail(terminal, "use", factor.Use ? "" : "no: listed for reference");
        }
    }

    private static void ShowDetail(Terminal terminal, string label, string text)
    {
        if (text.Length > 0)
            terminal.Line($"  {label, -8}{text}");
    }

    private static string Keys(FactorRow factor) =>
        Phrase.Keys(factor.Region, $"{factor.Year}", factor.Sector, factor.Fuel, factor.Technology, factor.Pollutant);

    private static string Value(FactorRow factor) =>
        factor.Value is null ? factor.Notation : Rounded.Number(factor.Value);

    private static string Interval(FactorRow factor) =>
        factor.Low is null ? "" : $"{Rounded.Number(factor.Low)} to {Rounded.Number(factor.High)}";

    private static string[] ComparisonRow(FactorComparison comparison, List<string> pollutants)
    {
        var values = pollutants.Select(pollutant =>
            comparison.Factors.TryGetValue(pollutant, out double value) ? Rounded.Number(value, digits: 4) : ""
        );
        return
        [
            comparison.Set,
            comparison.Fuel,
            comparison.Technology,
            comparison.Unit,
            .. values,
            Rounded.Number(comparison.Mce, digits: 3),
            Rounded.Number(comparison.SpecificEnergy, digits: 3),
        ];
    }
}
