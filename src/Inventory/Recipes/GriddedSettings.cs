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
    public static GriddedSettings Read(Section s)
    {
        s.Require("file", "sector", "variables");
        var entry = new GriddedSettings(
            new(s.Text("file") ?? "", s.At("file")),
            s.Text("sector") ?? "",
            s.Inner("variables", Dialect.Pairs),
            s.Text("unit"),
            s.Number("scale", 1),
            s.Choice("where", "everywhere", "outside") == "outside",
            RasterSettings.Read(s)
        );
        if (entry.Scale < 0)
            s.Error("scale", "A scale cannot be negative.");
        if (s.Has("variables") && entry.Variables.Count == 0)
            s.Error("variables", "Name a variable for each pollutant, as in variables = { EC = \"emi_bc\" }.");
        return entry;
    }
}
