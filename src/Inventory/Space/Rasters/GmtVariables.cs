using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>The variables of the old GMT layout of netCDF.</summary>
/// <param name="Z">All the pixels in one dimension, from the north-west.</param>
/// <param name="XRange">West and east.</param>
/// <param name="YRange">South and north.</param>
/// <param name="Spacing">The width and height of a pixel.</param>
/// <param name="Dimension">The number of columns and of rows.</param>
internal sealed record GmtVariables(
    NetCdfInputVariable Z,
    NetCdfInputVariable XRange,
    NetCdfInputVariable YRange,
    NetCdfInputVariable Spacing,
    NetCdfInputVariable Dimension
)
{
    /// <summary>Null if the file has another layout.</summary>
    public static GmtVariables? Find(NetCdfReader file)
    {
        var z = file["z"];
        if (z is null || z.Dimensions.Count != 1)
            return null;

        var xRange = Pair(file, "x_range");
        var yRange = Pair(file, "y_range");
        var spacing = Pair(file, "spacing");
        var dimension = Pair(file, "dimension");
        if (xRange is null || yRange is null || spacing is null || dimension is null)
            return null;

        return new GmtVariables(z, xRange, yRange, spacing, dimension);
    }

    private static NetCdfInputVariable? Pair(NetCdfReader file, string name) =>
        file[name] is { Dimensions: [{ Length: 2 }] } pair ? pair : null;
}
