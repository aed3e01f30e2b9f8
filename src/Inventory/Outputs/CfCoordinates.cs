using Inventory.Formats.NetCdf;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Outputs;

/// <summary>The variables that tell a reader of CF where the cells are: axes, bounds, the grid mapping and the areas.</summary>
internal sealed class CfCoordinates
{
    private readonly NetCdfWriter _file;
    private readonly Grid _grid;
    private readonly List<Action> _writes = [];

    public CfCoordinates(NetCdfWriter file, Grid grid, NetCdfDimension ends)
    {
        (_file, _grid) = (file, grid);
        bool projected = grid.Projection is not null;
        Y = file.Dimension(projected ? "y" : "lat", grid.Rows);
        X = file.Dimension(projected ? "x" : "lon", grid.Columns);
        DefineAxis(Y, grid.Y, ends, projected ? ("projection_y_coordinate", "m") : ("latitude", "degrees_north"))
            .With("axis", "Y");
        DefineAxis(X, grid.X, ends, projected ? ("projection_x_coordinate", "m") : ("longitude", "degrees_east"))
            .With("axis", "X");
        if (projected)
            DefinePlaces();
        DefineMapping();

        var area = Locate(
            file.Variable<double>("cell_area", Y, X).With("standard_name", "cell_area").With("units", "m2")
        );
        _writes.Add(() => WriteAreas(area));
    }

    /// <summary>Every name that this may use.</summary>
    public static string[] Names { get; } =
    ["x", "y", "lon", "lat", "x_bnds", "y_bnds", "lon_bnds", "lat_bnds", "corners", "crs", "cell_area"];

    public NetCdfDimension X { get; }

    public NetCdfDimension Y { get; }

    /// <summary>What each cell takes in the largest variable: four corners on a projection, one value otherwise.</summary>
    public static int BytesPerCell(Grid grid) => sizeof(double) * (grid.Projection is null ? 1 : 4);

    /// <summary>Ties a variable on (Y, X) to the coordinates.</summary>
    public NetCdfOutputVariable<double> Locate(NetCdfOutputVariable<double> variable) =>
        (_grid.Projection is null ? variable : variable.With("coordinates", "lat lon")).With("grid_mapping", "crs");

    public void Write() => _writes.ForEach(write => write());

    private NetCdfOutputVariable<double> DefineAxis(
        NetCdfDimension dimension,
        Axis axis,
        NetCdfDimension ends,
        (string Name, string Unit) meaning
    )
    {
        var (centres, bounds) = DefineBounded(dimension.Name, meaning, ends, dimension);
        _writes.Add(() =>
        {
            _file.Write(centres, [.. Enumerable.Range(0, axis.Count).Select(axis.Centre)]);
            _file.Write(bounds, [.. Enumerable.Range(1, 2 * axis.Count).Select(i => axis.Edges[i / 2])]);
        });
        return centres;
    }

    private (NetCdfOutputVariable<double> Centres, NetCdfOutputVariable<double> Bounds) DefineBounded(
        string name,
        (string Name, string Unit) meaning,
        NetCdfDimension vertices,
        params NetCdfDimension[] dimensions
    ) =>
        (
            _file
                .Variable<double>(name, dimensions)
                .With("standard_name", meaning.Name)
                .With("units", meaning.Unit)
                .With("bounds", name + "_bnds"),
            _file.Variable<double>(name + "_bnds", [.. dimensions, vertices])
        );

    /// <summary>The centres and corners of projected cells. Corners run south-west, south-east, north-east, north-west.</summary>
    private void DefinePlaces()
    {
        var corners = _file.Dimension("corners", 4);
        var (lat, latBounds) = DefineBounded("lat", ("latitude", "degrees_north"), corners, Y, X);
        var (lon, lonBounds) = DefineBounded("lon", ("longitude", "degrees_east"), corners, Y, X);
        _writes.Add(() =>
        {
            int columns = _grid.Columns;
            var places = new LonLat[4 * columns];
            double[] values = new double[places.Length];
            void Put(NetCdfOutputVariable<double> lons, NetCdfOutputVariable<double> lats, int row, int count)
            {
                for (int i = 0; i < count; i++)
                    values[i] = places[i].Lat;
                _file.Write(lats, values.AsSpan(0, count), offset: (long)row * count);
                for (int i = 0; i < count; i++)
                    values[i] = places[i].Lon;
                _file.Write(lons, values.AsSpan(0, count), offset: (long)row * count);
            }

            LonLat[] Along(int edge) => Array.ConvertAll(_grid.X.Edges, x => _grid.PlaceAt(x, _grid.Y.Edges[edge]));
            var north = Along(0);
            for (int row = 0; row < _grid.Rows; row++)
            {
                for (int c = 0; c < columns; c++)
                    places[c] = _grid.Centre(c, row);
                Put(lon, lat, row, columns);
                (var south, north) = (north, Along(row + 1));
                for (int c = 0; c < columns; c++)
                    (places[4 * c], places[(4 * c) + 1], places[(4 * c) + 2], places[(4 * c) + 3]) = (
                        south[c],
                        south[c + 1],
                        north[c + 1],
                        north[c]
                    );
                Put(lonBounds, latBounds, row, 4 * columns);
            }
        });
    }

    private void DefineMapping()
    {
        var crs = _file.Variable<int>("crs");
        if (_grid.Projection is { } p)
        {
            var (originLat, easting, northing) = MapParameters.Of(p);

            // A tangent cone states its parallel twice: given one, GDAL takes the latitude of the origin for it.
            (
                p.Kind switch
                {
                    ProjectionKind.Lambert => crs.With("grid_mapping_name", "lambert_conformal_conic")
                        .With("standard_parallel", new[] { p.Parallel1, p.Parallel2 })
                        .With("longitude_of_central_meridian", p.CentralMeridian)
                        .With("latitude_of_projection_origin", originLat),
                    ProjectionKind.Polar => crs.With("grid_mapping_name", "polar_stereographic")
                        .With("standard_parallel", p.Parallel1)
                        .With("straight_vertical_longitude_from_pole", p.CentralMeridian)
                        .With("latitude_of_projection_origin", originLat),
                    _ => crs.With("grid_mapping_name", "mercator")
                        .With("standard_parallel", p.Parallel1)
                        .With("longitude_of_projection_origin", p.CentralMeridian),
                }
            )
                .With("false_easting", easting)
                .With("false_northing", northing);
        }
        else
        {
            crs.With("grid_mapping_name", "latitude_longitude");
        }
        crs.With("earth_radius", _grid.Radius);
    }

    private void WriteAreas(NetCdfOutputVariable<double> area)
    {
        double[] values = new double[_grid.Columns];
        for (int row = 0; row < _grid.Rows; row++)
        {
            Array.Fill(values, _grid.Area(0, row));
            for (int c = 1; _grid.Projection is not null && c < values.Length; c++)
                values[c] = _grid.Area(c, row);
            _file.Write(area, values, offset: (long)row * values.Length);
        }
    }
}
