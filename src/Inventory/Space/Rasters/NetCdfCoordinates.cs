using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>Reads coordinates, their bounds and other small variables whole.</summary>
internal static class NetCdfCoordinates
{
    /// <summary>Unpacked, but not masked.</summary>
    public static double[] ValuesOf(this NetCdfReader file, NetCdfInputVariable variable)
    {
        int[] shape = [.. variable.Dimensions.Select(d => d.Length)];
        double[] stored = new double[shape.Aggregate(1, (product, length) => product * length)];
        file.Read(variable, new int[shape.Length], shape, stored);

        double scale = variable.Numbers("scale_factor").FirstOrDefault(1);
        double offset = variable.Numbers("add_offset").FirstOrDefault(0);
        return Array.ConvertAll(stored, value => (value * scale) + offset);
    }

    /// <summary>The two bounds of each value of a coordinate, if the file has them.</summary>
    public static double[]? BoundsOf(this NetCdfReader file, NetCdfInputVariable coordinate)
    {
        var named = file[coordinate.Text("bounds")];
        var bounds = named ?? file[coordinate.Name + "_bnds"] ?? file[coordinate.Name + "_bounds"];
        if (bounds is not { Dimensions: [var along, { Length: 2 }] })
            return null;

        return along.Length == coordinate.Dimensions[0].Length ? file.ValuesOf(bounds) : null;
    }

    /// <summary>The ascending edges of a coordinate, if the file has them as HEMCO's lon_edge or lat_edge.</summary>
    public static double[]? HemcoEdgesOf(this NetCdfReader file, NetCdfInputVariable coordinate)
    {
        var edges = file[coordinate.Name + "_edge"];
        if (edges is not { Dimensions: [var along] })
            return null;

        return along.Length == coordinate.Dimensions[0].Length + 1 ? [.. file.ValuesOf(edges).Order()] : null;
    }
}
