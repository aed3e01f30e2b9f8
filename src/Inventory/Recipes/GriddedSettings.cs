namespace Inventory.Recipes;

/// <summary>Someone else's gridded inventory, taken in as a sector.</summary>
/// <param name="File">A netCDF file or another raster.</param>
/// <param name="Sector">That it is added to.</param>
/// <param name="Variables">The variable that holds each pollutant.</param>
/// <param name="Unit">In place of the file's own.</param>
/// <param name="Scale">A multiplier for every value.</param>
/// <param name="OutsideOnly">Whether it counts only beyond the regions that have activity of our own.</param>
/// <param name="Raster">Which part of the file.</param>
internal sealed record GriddedSettings(
    Located<string> File,
    string Sector,
    Dictionary<string, string> Variables,
    string? Unit,
    double Scale,
    bool OutsideOnly,
    RasterSettings Raster
)
{
    public static GriddedSettings Read(Section section)
    {
        section.Require("file", "sector", "variables");
        var gridded = new GriddedSettings(
            File: new(section.Text("file") ?? "", section.At("file")),
            Sector: section.Text("sector") ?? "",
            Variables: section.Pairs("variables"),
            Unit: section.Text("unit"),
            Scale: section.Number("scale", fallback: 1),
            OutsideOnly: section.Choice("where", "everywhere", "outside") == "outside",
            Raster: RasterSettings.Read(section)
        );

        if (gridded.Scale < 0)
            section.Error("scale", "A scale cannot be negative.");
        if (section.Has("variables") && gridded.Variables.Count == 0)
            section.Error("variables", "Name a variable for each pollutant, as in variables = { EC = \"emi_bc\" }.");
        return gridded;
    }
}
