using Inventory.Accounting;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Rasters;

namespace Inventory.Gridded;

/// <summary>One variable of someone else's gridded inventory, opened and checked.</summary>
internal sealed record GriddedSource
{
    public required GriddedSettings Settings { get; init; }

    public required Name Sector { get; init; }

    public required Pollutant Pollutant { get; init; }

    public required string Variable { get; init; }

    /// <summary>As the recipe or the file spells it.</summary>
    public required string Unit { get; init; }

    /// <summary>The kilograms of the year for a value of 1, in a pixel or in a square metre.</summary>
    public required double KgPerValue { get; init; }

    public required bool PerArea { get; init; }

    public required Func<Raster> Open { get; init; }

    /// <summary>The hash of its file and all options that change its footprint, for the cache.</summary>
    public required string Content { get; init; }

    /// <summary>The variable in the account.</summary>
    public RowId Row { get; init; }

    /// <summary>The warnings about it, whose stake is known once it is regridded.</summary>
    public required IReadOnlyList<Problem> Cautions { get; init; }

    public Origin File => new(Settings.File.Value);

    public string Label => $"{Settings.File.Value} ({Variable})";
}
