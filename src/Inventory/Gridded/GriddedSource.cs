using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Rasters;

namespace Inventory.Gridded;

/// <summary>One variable of someone else's gridded inventory, opened and checked.</summary>
internal sealed record GriddedSource(
    GriddedSettings Settings,
    Pollutant Pollutant,
    string Variable,
    string Unit,
    double KgPerValue,
    bool PerArea,
    Func<Raster> Open,
    string Content
)
{
    public string Label => $"{Settings.File.Value} ({Variable})";
}
