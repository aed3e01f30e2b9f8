using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>The names and units by which a netCDF variable is known to be a longitude or a latitude.</summary>
internal sealed record CoordinateSigns(string StandardName, string ShortName, string Letter, string Direction)
{
    public static CoordinateSigns Longitude { get; } = new("longitude", "lon", "x", "east");

    public static CoordinateSigns Latitude { get; } = new("latitude", "lat", "y", "north");

    public bool Match(NetCdfInputVariable variable)
    {
        if (variable.Dimensions is not [var along] || along.Name.Length == 0)
            return false;

        string unit = PlainUnit(variable);
        if (unit == "degree" + Direction || unit == "degree" + Direction[0])
            return true;

        string name = variable.Name.ToLowerInvariant();
        string standardName = variable.Text("standard_name");
        if (standardName == StandardName || name == StandardName || name == ShortName)
            return true;

        // A bare x or y counts only if nothing says that it is projected.
        return name == Letter && standardName == "" && unit is ("" or "degree");
    }

    /// <summary>CF allows degrees_east, degree_east, degrees_E, degreeE and more.</summary>
    private static string PlainUnit(NetCdfInputVariable variable)
    {
        string unit = variable.Text("units").ToLowerInvariant();
        return unit.Replace("degrees", "degree", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
    }
}
