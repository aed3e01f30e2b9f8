using Inventory.Chemistry;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;

namespace Inventory.Export;

/// <summary>Gives each source its species, its hours and its height.</summary>
internal static class Releases
{
    public static ReleaseField Of(Compilation inventory, Speciation speciation, ProblemList problems)
    {
        var height = inventory.Settings.Height;
        double[] Shares(IEnumerable<double> lowest) =>
            [.. lowest.Concat(Enumerable.Repeat(0.0, height.Layers)).Take(height.Layers)];
        double[][] inOneLayer =
        [
            .. Enumerable.Range(0, height.Layers).Select(layer => Shares(Enumerable.Repeat(0.0, layer).Append(1))),
        ];
        var ofSector = height
            .Shares.DistinctBy(s => Name.Of(s.Key))
            .ToDictionary(s => Name.Of(s.Key), s => Shares(s.Value));
        foreach (var sector in ofSector.Keys.Except(inventory.Ledger.Sectors))
            problems.Warn(
                height.Origin,
                $"There is no sector {Wording.Quote(sector.Text)}, so its layer shares are not used. {Wording.Suggest(sector.Text, inventory.Ledger.Sectors.Select(s => s.Text))}"
            );

        var amounts =
            new Dictionary<((Name Sector, Name Region, LonLat?, GivenEmission?) Place, double[] Levels), double[]>();
        foreach (var entry in inventory.Ledger.Entries.Where(e => e.Source.Amount.Value > 0))
        {
            var (key, activity) = (entry.Source.Key, entry.Source.Activity);
            double[] levels = LayerOf(activity, height, problems) is { } layer
                ? inOneLayer[layer]
                : ofSector.GetValueOrDefault(key.Sector, inOneLayer[0]);
            var where = ((key.Sector, key.Region, activity.Position, activity.Given), levels);
            if (!amounts.TryGetValue(where, out double[]? sum))
                amounts[where] = sum = new double[speciation.Species.Count];
            Kernel.MultiplyAdd(speciation.PerUnit(entry), entry.Source.Amount.Value, sum);
        }

        var portions = inventory.Field.Placements.ToLookup(
            p => (p.Allocation.Sector, p.Allocation.Region, p.Allocation.Position, p.Allocation.Given),
            p => p.Portion
        );
        return new ReleaseField(
            inventory.Field.Grid,
            speciation.Species.Count,
            height.Layers,
            amounts.SelectMany(a =>
                portions[a.Key.Place]
                    .Select(portion => new Release(
                        portion.Footprint,
                        inventory.Inputs.Timing.Of(a.Key.Place.Sector, a.Key.Place.Region, problems),
                        a.Key.Levels,
                        Array.ConvertAll(a.Value, amount => amount * portion.Share)
                    ))
            )
        );
    }

    /// <summary>A height on the top of a layer is in the one above. Null if the source follows its sector's shares.</summary>
    private static int? LayerOf(Activity activity, HeightSettings height, ProblemList problems)
    {
        if (activity.Height is not { } metres)
            return null;
        if (height.Tops.Count == 0)
        {
            problems.Warn(
                new Origin(activity.Origin.File),
                "Its release heights are not used, because the recipe gives no layers. Give `tops` under [height]."
            );
            return null;
        }
        if (metres >= height.Tops[^1])
            problems.Warn(
                activity.Origin,
                $"A height of {Wording.Number(metres)} m is above the layers, and is put in the highest. Add to `tops` under [height]."
            );
        return Math.Min(height.Tops.Count(top => top <= metres), height.Tops.Count - 1);
    }
}
