using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// The excess mass of each species over that of CO: from readings by regression through the origin,
/// and from stated ratios that lead to CO, directly or through one another.
/// </summary>
internal static class MassesOverCo
{
    public static OrderedDictionary<Pollutant, Estimate> Of(SourceTest test)
    {
        var plume = new Plume(test);
        var ratios = test.Ratios(Quantity.Ratio);
        var co = FindCo(plume, ratios);

        var masses = new OrderedDictionary<Pollutant, Estimate> { [co] = 1 };
        foreach (var species in plume.Species.Where(species => species != co))
            masses[species] = plume.Regress(species, on: co).Slope;

        bool IsLinked(StatedRatio ratio) => masses.ContainsKey(ratio.Species) || masses.ContainsKey(ratio.Parent);
        while (ratios.Find(IsLinked) is { } linked)
        {
            Follow(test, linked, masses);
            ratios.Remove(linked);
        }

        if (ratios is [var loose, ..])
        {
            throw test.Error(
                $"No row links {loose.Species} or {loose.Parent} to CO. Add the ratio of one of them to CO or CO2.",
                loose.Row
            );
        }

        return masses;
    }

    /// <summary>CO must be among the readings if there are any, and otherwise among the ratios.</summary>
    private static Pollutant FindCo(Plume plume, List<StatedRatio> ratios)
    {
        if (plume.Species.Count > 0)
            return plume.Need("CO");

        var named = ratios.SelectMany(ratio => new[] { ratio.Species, ratio.Parent });
        return named.FirstOrDefault(species => species.Name == "CO") ?? plume.Need("CO");
    }

    /// <summary>Adds the species at one end of a ratio, from the mass of that at the other.</summary>
    private static void Follow(SourceTest test, StatedRatio ratio, OrderedDictionary<Pollutant, Estimate> masses)
    {
        var (top, bottom, row) = ratio;
        if (masses.ContainsKey(top) && masses.ContainsKey(bottom))
            throw test.Error($"The ratio of {top} to {bottom} already follows from other rows. Keep one of them.", row);

        if (masses.TryGetValue(bottom, out var known))
            masses[top] = known * test.ByMass(row);
        else if (row.Value.Value > 0)
            masses[bottom] = masses[top] / test.ByMass(row);
        else
            throw test.Error($"A ratio of zero says nothing of {bottom}. Correct it.", row);
    }
}
