using Inventory.Formats.NetCdf;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// The domain of a geo_em or wrfinput file, laid out around its CEN_LON and CEN_LAT and checked against its own
/// coordinates.
/// </summary>
internal sealed class WrfFile(NetCdfReader file, Origin origin)
{
    /// <summary>The relative error of a number that went through single precision.</summary>
    private const double SinglePrecision = 3e-7;

    /// <summary>A corner cell may be this far from where the file says, and a tenth of a cell more.</summary>
    private const double SlackMetres = 250;

    private readonly WrfHeader _header = new(file, origin);

    public static Grid Read(NetCdfReader file, string name, Located<int?> domain)
    {
        var reader = new WrfFile(file, new Origin(name));
        var grid = reader.ReadGrid();
        if (domain.Value is { } wanted && wanted != grid.Domain.Number)
        {
            throw new InputException(
                domain.Origin,
                $"{name} is domain {grid.Domain.Number}, not {wanted}. Name that domain's file, or remove grid.domain."
            );
        }

        reader.CheckCoordinates(grid);
        return grid;
    }

    private Grid ReadGrid()
    {
        var map = new WrfMap(
            (int)_header.Number("MAP_PROJ"),
            _header.Number("TRUELAT1"),
            _header.Number("TRUELAT2"),
            _header.Number("STAND_LON"),
            _header.Number("POLE_LAT", 90)
        );
        var centre = new LonLat(_header.Number("CEN_LON"), _header.Number("CEN_LAT"));

        // On a Lambert map, a nest measures from the middle of the outermost domain.
        double referenceLat = map.Code == WrfMap.Lambert ? _header.Number("MOAD_CEN_LAT", centre.Lat) : centre.Lat;
        var projection = map.ProjectionNear(new LonLat(centre.Lon, referenceLat), origin);

        var layout = LayoutAround(centre, projection);
        return layout.ToGrid(projection, _header.Domain(), origin);
    }

    private WrfLayout LayoutAround(LonLat centre, GridProjection? projection)
    {
        // The dimensions count the cells' edges.
        int columns = (int)_header.Number("WEST-EAST_GRID_DIMENSION") - 1;
        int rows = (int)_header.Number("SOUTH-NORTH_GRID_DIMENSION") - 1;
        double dx = _header.Number("DX");
        double dy = _header.Number("DY");
        if (projection is null)
        {
            dx = Degrees(dx, ifGlobal: 360.0 / columns);
            dy = Degrees(dy, ifGlobal: 180.0 / rows);
        }

        bool isPoleToPole = dy == 180.0 / rows;
        var (x, y) = projection?.Forward(centre) ?? (centre.Lon, isPoleToPole ? 0 : centre.Lat);
        return new WrfLayout(x - (dx * columns / 2), y - (dy * rows / 2), dx, dy, columns, rows);
    }

    /// <summary>
    /// Degrees that went through single-precision metres, brought back to an even share of the globe or to what was
    /// typed.
    /// </summary>
    private static double Degrees(double metres, double ifGlobal)
    {
        double degrees = metres / WrfMap.MetresPerDegree;
        double[] candidates = [ifGlobal, Math.Round(degrees, 4), degrees];
        return Array.Find(candidates, candidate => Math.Abs(candidate - degrees) <= SinglePrecision * degrees);
    }

    /// <summary>A file that was cut to a part of its domain keeps the attributes of the whole.</summary>
    private void CheckCoordinates(Grid grid)
    {
        var lons = file["XLONG_M"] ?? file["XLONG"];
        var lats = file["XLAT_M"] ?? file["XLAT"];
        if (lons is not { Dimensions.Count: >= 2 } || lats is not { Dimensions.Count: >= 2 })
            return;

        if (Disagreement(grid, lons, lats) is { } how)
        {
            throw new InputException(
                origin,
                $"The file's attributes do not describe its own {lons.Name} and {lats.Name}: {how}. "
                    + "Name the file as WPS or WRF wrote it, or its namelist.wps."
            );
        }
    }

    /// <summary>Null if the coordinates are the grid's, or hold no values.</summary>
    private string? Disagreement(Grid grid, NetCdfInputVariable lons, NetCdfInputVariable lats)
    {
        foreach (var variable in new[] { lons, lats })
        {
            if (variable.Dimensions.Any(dimension => dimension.Length == 0))
                return null;

            var rows = variable.Dimensions[^2];
            var columns = variable.Dimensions[^1];
            if (columns.Length != grid.Columns || rows.Length != grid.Rows)
                return $"they give {grid.Columns} × {grid.Rows} cells, not {columns.Length} × {rows.Length}";
        }

        string? AtCorner(int column, int row)
        {
            var stated = new LonLat(ValueAt(lons, column, row), ValueAt(lats, column, row));
            var made = grid.Centre(column, row);
            bool isFar = MetresBetween(made, stated) > SlackMetres + (_header.Number("DX") / 10);
            return isFar ? $"they put a corner cell at {made}, not at {stated}" : null;
        }

        return AtCorner(0, 0) ?? AtCorner(grid.Columns - 1, grid.Rows - 1);
    }

    /// <summary>For places that are close together.</summary>
    private static double MetresBetween(LonLat from, LonLat to)
    {
        double eastward = Math.IEEERemainder(to.Lon - from.Lon, 360) * Math.Cos(from.Lat * Sphere.Radian);
        return WrfMap.MetresPerDegree * double.Hypot(eastward, to.Lat - from.Lat);
    }

    /// <summary>At the first place along any other dimension, such as time.</summary>
    private double ValueAt(NetCdfInputVariable variable, int column, int row)
    {
        int[] start = [.. new int[variable.Dimensions.Count - 2], row, column];
        int[] count = [.. variable.Dimensions.Select(_ => 1)];
        Span<double> value = stackalloc double[1];
        file.Read(variable, start, count, value);
        return value[0];
    }
}
