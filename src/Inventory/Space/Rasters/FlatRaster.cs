using Inventory.Formats;
using Inventory.Formats.NetCdf;
using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>The old GMT layout of netCDF, which MEIC uses: one long z from the north-west, with x_range, y_range, spacing and dimension.</summary>
internal sealed class FlatRaster(
    Axis lon,
    Axis lat,
    NetCdfFile file,
    NetCdfVariable z,
    int width,
    NetCdfPacking packing
) : Raster(lon, lat)
{
    private static readonly string[] Pairs = ["x_range", "y_range", "spacing", "dimension"];

    public static bool IsOne(NetCdfFile file) =>
        file["z"] is { Dimensions.Count: 1 } && Pairs.All(pair => file[pair] is { Dimensions: [(_, 2)] });

    public static Raster Of(NetCdfFile file, string name, RasterChoice choice)
    {
        if (choice.Variable is not (null or "z") || choice.Select.Count > 0)
            throw new InputException(
                new Origin(name),
                "This file has only the variable \"z\", with no dimensions to select from. Leave the variable and select out."
            );
        var z = file["z"]!;
        double[][] pairs = [.. Pairs.Select(pair => NetCdfAxis.Values(file, file[pair]!))];
        int width = PixelEdges.Count(pairs[3][0], name),
            height = PixelEdges.Count(pairs[3][1], name);
        if ((long)width * height != z.Dimensions[0].Length)
            throw Damage.In(name, "netCDF", $"z has {z.Dimensions[0].Length:N0} values, not {width} × {height}");
        var (lon, lat) = PixelEdges.OnGlobe(Edges(0, width), Edges(1, height), name);
        return new FlatRaster(lon, lat, file, z, width, new NetCdfPacking(z, choice)) { Unit = z.Text("units") };

        // A range runs between the outer edges, or else between the outer centres.
        double[] Edges(int axis, int count) =>
            (count - ((pairs[axis][1] - pairs[axis][0]) / pairs[2][axis])) switch
            {
                > -0.1 and < 0.1 => PixelEdges.FromStep(pairs[axis][0], 0, pairs[2][axis], count),
                > 0.9 and < 1.1 => PixelEdges.FromStep(pairs[axis][0], 0.5, pairs[2][axis], count),
                _ => throw Damage.In(name, "netCDF", $"{Pairs[axis]} does not agree with spacing and dimension"),
            };
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        for (int row = 0; row < rows; row++)
            file.Read(
                z,
                [((Lat.Count - 1 - firstRow - row) * width) + firstColumn],
                [columns],
                values.Slice(row * columns, columns)
            );
        packing.Unpack(values[..(rows * columns)]);
    }

    public override void Dispose() => file.Dispose();
}
