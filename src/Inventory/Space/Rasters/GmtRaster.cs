using Inventory.Formats;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>A netCDF file in the old GMT layout, which MEIC uses.</summary>
internal sealed class GmtRaster(
    RasterAxes axes,
    NetCdfReader file,
    NetCdfInputVariable pixels,
    int width,
    NetCdfPacking packing
) : Raster(axes.Lon, axes.Lat)
{
    public static GmtRaster Of(NetCdfReader file, GmtVariables variables, string name, RasterChoice choice)
    {
        CheckNothingElseIsChosen(choice, name);

        double[] xRange = file.ValuesOf(variables.XRange);
        double[] yRange = file.ValuesOf(variables.YRange);
        double[] spacing = file.ValuesOf(variables.Spacing);
        double[] dimension = file.ValuesOf(variables.Dimension);

        var pixels = variables.Z;
        int width = RasterAxes.PixelCount(dimension[0], name);
        int height = RasterAxes.PixelCount(dimension[1], name);
        int pixelCount = pixels.Dimensions[0].Length;
        if ((long)width * height != pixelCount)
            throw Damage.In(name, "netCDF", $"z has {pixelCount:N0} values, not {width} × {height}");

        double[] lon = Edges(xRange, spacing[0], width) ?? throw Disagreeing(variables.XRange, name);
        double[] lat = Edges(yRange, spacing[1], height) ?? throw Disagreeing(variables.YRange, name);
        var axes = RasterAxes.OnGlobe(lon, lat, name);
        var packing = new NetCdfPacking(pixels, choice);
        return new GmtRaster(axes, file, pixels, width, packing) { Unit = pixels.Text("units") };
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        for (int row = 0; row < rows; row++)
        {
            int start = (FromNorth(firstRow + row) * width) + firstColumn;
            file.Read(pixels, [start], [columns], values.Slice(row * columns, columns));
        }
        packing.Unpack(values[..(rows * columns)]);
    }

    public override void Dispose() => file.Dispose();

    private static void CheckNothingElseIsChosen(RasterChoice choice, string name)
    {
        if (choice.Variable is not (null or "z") || choice.Select.Count > 0)
        {
            throw RasterError.In(
                name,
                "This file has only the variable \"z\", with no dimensions to select from. "
                    + "Leave the variable and select out."
            );
        }
    }

    /// <summary>A range runs between the outer edges, or else between the outer centres. Null if neither.</summary>
    private static double[]? Edges(double[] range, double step, int count)
    {
        double pixelsOutsideRange = count - ((range[1] - range[0]) / step);
        return pixelsOutsideRange switch
        {
            > -0.1 and < 0.1 => PixelEdges.FromStep(range[0], PixelEdges.AtEdge, step, count),
            > 0.9 and < 1.1 => PixelEdges.FromStep(range[0], PixelEdges.AtCentre, step, count),
            _ => null,
        };
    }

    private static InputException Disagreeing(NetCdfInputVariable range, string name) =>
        Damage.In(name, "netCDF", $"{range.Name} does not agree with spacing and dimension");
}
