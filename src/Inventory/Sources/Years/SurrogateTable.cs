using Inventory.Accounting;
using Inventory.Keys;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Sources.Years;

/// <summary>Reads the series that gaps may be made to follow: a value for each year, under any keys.</summary>
internal static class SurrogateTable
{
    private static readonly TableKind Kind = new(
        "surrogate",
        ["year", "value"],
        ["region", "sector", "fuel", "technology"]
    )
    {
        TakesYears = true,
        WhenUnused = "No activity has their keys. Check the spelling, or remove them.",
    };

    public static RuleIndex<SurrogateValue> Read(TableSpec spec, TableReader tables, KeyReader keys)
    {
        var values = new List<SurrogateValue>();
        foreach (var row in tables.Read(spec, Kind))
        {
            bool hasYear = row.Needed("year").Length > 0;
            if (hasYear && row.Text("value").Length > 0 && row.KeyIn("value") is null)
                values.Add(new SurrogateValue(keys.Pattern(row), row.Number("value") ?? 0, row.Origin, [row.Id]));
            else
                row.Id.Claim(RowUse.Excluded);
        }

        foreach (var twins in values.Repeated(value => value.Pattern))
        {
            var first = twins[0];
            tables.Problems.Error(
                twins[^1].Origin,
                $"{first.Pattern} also stands in {first.Origin}. Keep one of the two."
            );
        }

        var dating = new Dating<SurrogateValue>(spec.Years, (years, _) => SurrogateValue.Interpolate(years));
        return new(values.DistinctBy(value => value.Pattern), keys.GroupsOf, dating);
    }
}
