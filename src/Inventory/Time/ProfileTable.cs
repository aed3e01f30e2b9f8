using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Time;

/// <summary>Reads the weights of months, weekdays and hours.</summary>
internal static class ProfileTable
{
    /// <summary>Well below where a product of weights would overflow.</summary>
    private const double LargestSum = 1e100;

    private static readonly TableKind Layout = new("profiles", ["kind", "index", "weight"], ["sector", "region"]);

    public static ILookup<ProfileKind, ProfileSeries> Read(TableSpec spec, TableReader tables, KeyReader keys)
    {
        List<Row> rows = [.. tables.Read(spec, Layout)];
        if (rows.Count == 0)
            tables.Problems.WarnOfEmptyTable(spec, "no source takes a profile from it");

        var weights = rows.Select(row => ReadWeight(row, keys)).OfType<Weight>().ToList();
        var bySeries = weights.GroupBy(weight => (weight.Kind, weight.Value.Pattern), weight => weight.Value);
        return bySeries.ToLookup(
            series => series.Key.Kind,
            series => SeriesOf(series.Key.Kind, [.. series], tables.Problems)
        );
    }

    /// <summary>Null if the row has no place in any series.</summary>
    private static Weight? ReadWeight(Row row, KeyReader keys)
    {
        string name = Folding.Id(row.Text("kind"));
        double? number = row.NeededNumber("index");
        double weight = row.NeededNumber("weight") ?? 1;

        if (ProfileKind.All.FirstOrDefault(known => known.Name == name) is not { } kind)
        {
            row.Error(
                "kind",
                $"{Wording.Quote(row.Text("kind"))} is not a kind of profile. "
                    + Wording.Suggest(name, ProfileKind.All.Select(known => known.Name))
            );
            return null;
        }

        if (number is not { } index)
            return null;
        if (!kind.HasIndex(index))
        {
            row.Error(
                "index",
                $"The index of a {kind.Name} is a whole number from {kind.First} to {kind.Last}. "
                    + "Weekdays start on Monday, and an hour is named for its start."
            );
            return null;
        }

        int position = (int)index - kind.First;
        return new Weight(kind, new SeriesValue(keys.Pattern(row), row.Origin, position, weight, row.Id));
    }

    private static ProfileSeries SeriesOf(ProfileKind kind, List<SeriesValue> weights, ProblemList problems)
    {
        var series = ProfileSeries.Of(weights, kind.Count, i => $"{kind.Name} {i + kind.First}", problems);
        double sum = series.Values.Sum();
        if (sum is not (> 0 and < LargestSum))
        {
            problems.Error(
                series.Origin,
                $"The {kind.Name} weights of {series.Pattern} add up to {Wording.Number(sum)}. "
                    + "Give relative weights, at least one above zero."
            );
        }
        return series;
    }

    private sealed record Weight(ProfileKind Kind, SeriesValue Value);
}
