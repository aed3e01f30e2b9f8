using Inventory.Keys;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Sources;

/// <summary>Reads the series that gaps may be made to follow: a value for each year, under any keys.</summary>
internal static class SurrogateTable
{
    private static readonly TableKind Kind = new(
        "surrogate",
        ["year", "value"],
        ["region", "sector", "fuel", "technology"]
    );

    public static RuleIndex<SurrogateValue> Read(TableSpec spec, TableReader tables, KeyReader keys)
    {
        var values = new List<SurrogateValue>();
        foreach (var row in tables.Read(spec, Kind))
        {
            bool hasYear = row.Needed("year").Length > 0;
            if (hasYear && row.Text("value").Length > 0 && row.KeyIn("value") is null)
                values.Add(new SurrogateValue(keys.Pattern(row), row.Number("value") ?? 0, row.Origin));
        }

        foreach (var twins in values.Repeated(value => value.Pattern))
        {
            var first = twins[0];
            tables.Problems.Error(
                twins[^1].Origin,
                $"{first.Pattern} also stands in {first.Origin}. Keep one of the two."
            );
        }
        return new(values.DistinctBy(value => value.Pattern), keys.GroupsOf);
    }
}
