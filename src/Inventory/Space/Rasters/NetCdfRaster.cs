using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;
using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>A netCDF variable over longitude and latitude: the weighted sum of its chosen slabs along any further dimensions.</summary>
internal sealed class NetCdfRaster(
    Axis lon,
    Axis lat,
    NetCdfFile file,
    NetCdfVariable variable,
    NetCdfAxis x,
    NetCdfAxis y,
    List<Slab> slabs,
    NetCdfPacking packing
) : Raster(lon, lat)
{
    private double[] _stored = [];

    public static Raster Of(NetCdfFile file, string name, RasterChoice choice)
    {
        if (FlatRaster.IsOne(file))
            return FlatRaster.Of(file, name, choice);
        var coordinates = file.Variables.Where(NetCdfAxis.IsCoordinate).ToList();
        var variable = Choose(file, coordinates, choice.Variable, name);
        if (
            file[variable.Text("grid_mapping")]?.Text("grid_mapping_name")
            is { Length: > 0 } mapping
                and not "latitude_longitude"
        )
            throw PixelEdges.Projected(name, $"is projected, in {Wording.Quote(mapping)}");
        var x = NetCdfAxis.Of(
            file,
            variable,
            NetCdfAxis.Find(variable, coordinates, latitude: false)!,
            latitude: false,
            name
        );
        var y = NetCdfAxis.Of(
            file,
            variable,
            NetCdfAxis.Find(variable, coordinates, latitude: true)!,
            latitude: true,
            name
        );
        var (lon, lat) = PixelEdges.OnGlobe([.. x.Edges], [.. y.Edges], name);
        var selection = new NetCdfSelection(file, variable, name, choice);
        var slabs = selection.Slabs(x.Dimension, y.Dimension);
        return new NetCdfRaster(lon, lat, file, variable, x, y, slabs, new NetCdfPacking(variable, choice))
        {
            Unit = variable.Text("units"),
            Year = selection.OtherYear,
            HasTwelveRecords = selection.HasTwelveRecords,
        };
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        values = values[..(rows * columns)];
        int[] count =
        [
            .. variable.Dimensions.Select(
                (_, d) =>
                    d == x.Dimension ? columns
                    : d == y.Dimension ? rows
                    : 1
            ),
        ];
        bool asStored = slabs is [{ Weight: 1 }] && y.Dimension < x.Dimension && !x.Descends && !y.Descends;
        if (!asStored && _stored.Length < values.Length)
            _stored = new double[values.Length];
        var stored = asStored ? values : _stored.AsSpan(0, values.Length);
        if (!asStored)
            values.Clear();
        foreach (var (start, weight) in slabs)
        {
            (start[x.Dimension], start[y.Dimension]) = (x.Start(firstColumn, columns), y.Start(firstRow, rows));
            file.Read(variable, start, count, stored);
            packing.Unpack(stored);
            if (!asStored)
                Add(stored, weight, rows, columns, values);
        }
    }

    public override void Dispose() => file.Dispose();

    private static NetCdfVariable Choose(NetCdfFile file, List<NetCdfVariable> coordinates, string? wanted, string name)
    {
        var gridded = file
            .Variables.Where(v =>
                NetCdfAxis.Find(v, coordinates, latitude: false) is { } lon
                && NetCdfAxis.Find(v, coordinates, latitude: true) is { } lat
                && lon.Dimensions[0].Name != lat.Dimensions[0].Name
            )
            .ToList();
        if (gridded.Count == 0)
        {
            throw file
                .Variables.Select(v => v.Text("grid_mapping_name"))
                .FirstOrDefault(m => m is not ("" or "latitude_longitude"))
                is { } mapping
                ? PixelEdges.Projected(name, $"is projected, in {Wording.Quote(mapping)}")
                : new InputException(
                    new Origin(name),
                    "No variable lies over one-dimensional longitude and latitude coordinates (units degrees_east and degrees_north). "
                        + "Regrid a projected or curvilinear field first, with cdo remapcon or gdalwarp -t_srs EPSG:4326 -r sum."
                );
        }
        if (wanted is not null)
        {
            return gridded.Find(v => v.Name == wanted)
                ?? throw new InputException(
                    new Origin(name),
                    $"There is no variable {Wording.Quote(wanted)} over longitude and latitude. {Wording.Suggest(wanted, gridded.Select(v => v.Name))}"
                );
        }
        var measures = gridded.SelectMany(v => v.Text("cell_measures").Split(' ')).ToHashSet();
        return gridded.FindAll(v => !measures.Contains(v.Name)) is [var only]
            ? only
            : throw new InputException(
                new Origin(name),
                $"There are {gridded.Count} gridded variables. Name one of: {Wording.List(gridded.Select(v => v.Name), 30)}."
            );
    }

    /// <summary>Adds a box in the file's order to one that runs from the south-west.</summary>
    private void Add(ReadOnlySpan<double> stored, double weight, int rows, int columns, Span<double> values)
    {
        var (down, across) = y.Dimension < x.Dimension ? (columns, 1) : (1, rows);
        int step = x.Descends ? -across : across;
        for (int row = 0; row < rows; row++)
        {
            int from = ((y.Descends ? rows - 1 - row : row) * down) + (x.Descends ? (columns - 1) * across : 0);
            foreach (ref double value in values.Slice(row * columns, columns))
            {
                value += weight * stored[from];
                from += step;
            }
        }
    }
}
