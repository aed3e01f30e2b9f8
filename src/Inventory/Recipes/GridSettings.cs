namespace Inventory.Recipes;

/// <summary>A grid given in one of three ways: by bounds and resolution, by a GRIDDESC, or by a file of WRF.</summary>
internal sealed record GridSettings(List<double> Bounds, List<double> Resolution, Origin Origin)
{
    private static readonly GridKeys[] KeysOfEachWay =
    [
        new("bounds", "resolution"),
        new("griddesc", "name"),
        new("wrf", "domain"),
    ];

    public string? GridDesc { get; private init; }

    /// <summary>Of a grid in the GRIDDESC; null for its only one.</summary>
    public Located<string?> Name { get; private init; }

    public string? Wrf { get; private init; }

    /// <summary>Null for the outermost of a namelist, or for the one that a netCDF file holds.</summary>
    public Located<int?> Domain { get; private init; }

    public static GridSettings Read(Section section)
    {
        string chosen = ChosenKey(section);
        foreach (var keys in KeysOfEachWay)
            ReportConflict(section, keys, chosen);

        return chosen switch
        {
            "griddesc" => ByGridDesc(section),
            "wrf" => ByWrf(section),
            _ => ByBounds(section),
        };
    }

    /// <summary>A way that is set from outside wins over the recipe's own, whose keys are then ignored.</summary>
    private static string ChosenKey(Section section)
    {
        var overriding = Array.Find(KeysOfEachWay, keys => section.Has(keys.Main) && section.IsOverride(keys.Main));
        var chosen = overriding ?? Array.Find(KeysOfEachWay, keys => section.Has(keys.Main));
        return chosen?.Main ?? "bounds";
    }

    private static void ReportConflict(Section section, GridKeys keys, string chosen)
    {
        bool Counts(string key) => section.Has(key) && (section.IsOverride(key) || !section.IsOverride(chosen));

        // Both are asked for in every case, so that neither is an unknown key.
        var (main, companion) = keys;
        bool mainCounts = Counts(main);
        bool companionCounts = Counts(companion);
        if (main == chosen)
            return;

        if (mainCounts)
            section.Error(main, $"The grid is given twice, by grid.{chosen} and by grid.{main}. Keep one of the two.");
        else if (companionCounts)
            section.Error(companion, $"grid.{companion} goes with grid.{main}. Remove it, or give the grid that way.");
    }

    private static GridSettings ByGridDesc(Section section) =>
        new([], [], section.At("griddesc"))
        {
            GridDesc = section.Text("griddesc"),
            Name = new(section.Text("name"), section.At(section.Has("name") ? "name" : "griddesc")),
        };

    private static GridSettings ByWrf(Section section) =>
        new([], [], section.At("wrf"))
        {
            Wrf = section.Text("wrf"),
            Domain = new(section.Integer("domain", 1, 99), section.At(section.Has("domain") ? "domain" : "wrf")),
        };

    private static GridSettings ByBounds(Section section)
    {
        section.Require("bounds", "resolution");
        var bounds = section.Numbers("bounds");
        var resolution = section.Numbers("resolution");

        if (section.Has("bounds") && bounds.Count != 4)
            section.Error("bounds", "grid.bounds must be four numbers: [west, south, east, north].");
        if (section.Has("resolution") && resolution.Count is not (1 or 2))
            section.Error("resolution", "grid.resolution must be one number or [dx, dy], in degrees.");

        // A resolution that was set from outside is the likelier cause of a grid that does not fit.
        bool resolutionIsInRecipe = section.At("resolution").File == section.Origin.File;
        return new GridSettings(bounds, resolution, section.At(resolutionIsInRecipe ? "bounds" : "resolution"));
    }

    /// <summary>The key that chooses a way to give the grid, and the one that goes with it.</summary>
    private sealed record GridKeys(string Main, string Companion);
}
