namespace Inventory.Recipes;

/// <summary>A grid given in one of three ways: by bounds and resolution, by a GRIDDESC, or by a file of WRF.</summary>
internal sealed record GridSettings(List<double> Bounds, List<double> Resolution, Origin Origin)
{
    /// <summary>The key that chooses each way, and the one that goes with it.</summary>
    private static readonly string[] Ways = ["bounds", "griddesc", "wrf"],
        Companions = ["resolution", "name", "domain"];

    public string? GridDesc { get; private init; }

    /// <summary>Of a grid in the GRIDDESC; null for its only one.</summary>
    public Located<string?> Name { get; private init; }

    public string? Wrf { get; private init; }

    /// <summary>Null for the outermost of a namelist, or for the one that a netCDF file holds.</summary>
    public Located<int?> Domain { get; private init; }

    public static GridSettings Read(Section s)
    {
        // A way that is set from outside wins over the recipe's own, whose keys are then ignored.
        bool IsSet(string key) => s.Has(key) && s.IsOverride(key);
        string way = Array.Find(Ways, IsSet) ?? Array.Find(Ways, s.Has) ?? "bounds";
        for (int i = 0; i < Ways.Length; i++)
        {
            bool Intrudes(string key) => s.Has(key) && Ways[i] != way && (IsSet(key) || !IsSet(way));
            if (Intrudes(Ways[i]))
                s.Error(Ways[i], $"The grid is given twice, by grid.{way} and by grid.{Ways[i]}. Keep one of the two.");
            if (Intrudes(Companions[i]) && !Intrudes(Ways[i]))
                s.Error(
                    Companions[i],
                    $"grid.{Companions[i]} goes with grid.{Ways[i]}. Remove it, or give the grid that way."
                );
        }
        return way switch
        {
            "griddesc" => new([], [], s.At(way))
            {
                GridDesc = s.Text(way),
                Name = new(s.Text("name"), s.At(s.Has("name") ? "name" : way)),
            },
            "wrf" => new([], [], s.At(way))
            {
                Wrf = s.Text(way),
                Domain = new(s.Integer("domain", 1, 99), s.At(s.Has("domain") ? "domain" : way)),
            },
            _ => ByBounds(s),
        };
    }

    private static GridSettings ByBounds(Section s)
    {
        s.Require("bounds", "resolution");
        var grid = new GridSettings(
            s.Numbers("bounds"),
            s.Numbers("resolution"),
            s.At("resolution").File == s.Origin.File ? s.At("bounds") : s.At("resolution")
        );
        if (s.Has("bounds") && grid.Bounds.Count != 4)
            s.Error("bounds", "grid.bounds must be four numbers: [west, south, east, north].");
        if (s.Has("resolution") && grid.Resolution.Count is not (1 or 2))
            s.Error("resolution", "grid.resolution must be one number or [dx, dy], in degrees.");
        return grid;
    }
}
