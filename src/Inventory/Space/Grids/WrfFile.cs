using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Space.Grids;

/// <summary>The domain of a geo_em or wrfinput file, laid out around its CEN_LON and CEN_LAT and checked against its own coordinates.</summary>
internal sealed class WrfFile(NetCdfFile file, Origin origin)
{
    private static readonly string[] Reals =
    [
        "DX",
        "DY",
        "CEN_LAT",
        "CEN_LON",
        "TRUELAT1",
        "TRUELAT2",
        "MOAD_CEN_LAT",
        "STAND_LON",
        "POLE_LAT",
        "POLE_LON",
    ];

    private static readonly string[] Kept =
    [
        "DX",
        "DY",
        "GRID_ID",
        "PARENT_ID",
        "I_PARENT_START",
        "J_PARENT_START",
        "PARENT_GRID_RATIO",
        .. Reals[2..],
        "MAP_PROJ",
        "MMINLU",
        "NUM_LAND_CAT",
        "ISWATER",
        "ISLAKE",
        "ISICE",
        "ISURBAN",
        "ISOILWATER",
    ];

    public static Grid Read(NetCdfFile file, string name, Located<int?> domain)
    {
        var reader = new WrfFile(file, new Origin(name));
        var grid = reader.Layout();
        if (domain.Value is { } wanted && wanted != grid.Domain.Number)
            throw new InputException(
                domain.Origin,
                $"{name} is domain {grid.Domain.Number}, not {wanted}. Name that domain's file, or remove grid.domain."
            );
        reader.CheckCorners(grid);
        return grid;
    }

    /// <summary>Degrees that went through single-precision metres, brought back to what was typed or to an even share of the globe.</summary>
    private static double Degrees(double metres, double whole)
    {
        double degrees = metres / WrfMap.MetresPerDegree;
        return Array.Find([whole, Math.Round(degrees, 4), degrees], near => Math.Abs(near - degrees) <= 3e-7 * degrees);
    }

    private Grid Layout()
    {
        var map = new WrfMap(
            (int)Number("MAP_PROJ"),
            Number("TRUELAT1"),
            Number("TRUELAT2"),
            Number("STAND_LON"),
            Number("POLE_LAT", 90)
        );
        var centre = new LonLat(Number("CEN_LON"), Number("CEN_LAT"));
        var projection = map.ProjectionNear(
            map.Code == WrfMap.Lambert ? centre with { Lat = Number("MOAD_CEN_LAT", centre.Lat) } : centre,
            origin
        );
        int columns = (int)Number("WEST-EAST_GRID_DIMENSION") - 1,
            rows = (int)Number("SOUTH-NORTH_GRID_DIMENSION") - 1;
        var (dx, dy) = projection is null
            ? (Degrees(Number("DX"), 360.0 / columns), Degrees(Number("DY"), 180.0 / rows))
            : (Number("DX"), Number("DY"));
        var (x, y) = projection?.Forward(centre) ?? (centre.Lon, dy == 180.0 / rows ? 0 : centre.Lat);

        var domain = new ModelDomain
        {
            Number = (int)Number("GRID_ID", 1),
            WrfAttributes = [.. Kept.Where(name => Attribute(name) is not null).Select(name => (name, Typed(name)))],
        };
        return Grid.OfModel(
            projection,
            x - (dx * columns / 2),
            y - (dy * rows / 2),
            dx,
            dy,
            columns,
            rows,
            domain,
            origin
        );
    }

    /// <summary>A file that was cut to a part of its domain keeps the attributes of the whole.</summary>
    private void CheckCorners(Grid grid)
    {
        if (
            (file["XLONG_M"] ?? file["XLONG"], file["XLAT_M"] ?? file["XLAT"])
            is not
            ({ Dimensions.Count: >= 2 } lons, { Dimensions.Count: >= 2 } lats)
        )
            return;
        InputException Disagrees(string how) =>
            new(
                origin,
                $"The file's attributes do not describe its own {lons.Name} and {lats.Name}: {how}. Name the file as WPS or WRF wrote it, or its namelist.wps."
            );
        foreach (var variable in new[] { lons, lats })
        {
            if (variable.Dimensions.Any(d => d.Length == 0))
                return;
            if (
                variable.Dimensions is [.., var rows, var columns]
                && (columns.Length, rows.Length) != (grid.Columns, grid.Rows)
            )
                throw Disagrees($"they give {grid.Columns} × {grid.Rows} cells, not {columns.Length} × {rows.Length}");
        }
        foreach (var (column, row) in new[] { (0, 0), (grid.Columns - 1, grid.Rows - 1) })
        {
            var (stated, made) = (
                new LonLat(ValueAt(lons, column, row), ValueAt(lats, column, row)),
                grid.Centre(column, row)
            );
            double metres =
                WrfMap.MetresPerDegree
                * double.Hypot(
                    Math.IEEERemainder(stated.Lon - made.Lon, 360) * Math.Cos(made.Lat * Sphere.Radian),
                    stated.Lat - made.Lat
                );
            if (metres > 250 + (Number("DX") / 10))
                throw Disagrees($"they put a corner cell at {made}, not at {stated}");
        }
    }

    private double ValueAt(NetCdfVariable variable, int column, int row)
    {
        Span<double> value = stackalloc double[1];
        file.Read(
            variable,
            [.. new int[variable.Dimensions.Count - 2], row, column],
            [.. variable.Dimensions.Select(_ => 1)],
            value
        );
        return value[0];
    }

    /// <summary>geo_em has the nest's attributes in lower case.</summary>
    private object? Attribute(string name) =>
        file.Attributes.GetValueOrDefault(name) ?? file.Attributes.GetValueOrDefault(name.ToLowerInvariant());

    private object Typed(string name) =>
        name == "MMINLU" ? (Attribute(name) as string ?? "").Trim()
        : Reals.Contains(name) ? (float)Number(name)
        : (object)(int)Number(name);

    /// <summary>The shortest decimal for the single-precision value, which is what the namelist said.</summary>
    private double Number(string name, double? fallback = null) =>
        Attribute(name) is double[] and [var value, ..] && float.IsFinite((float)value)
            ? double.Parse(((float)value).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : fallback
                ?? throw new InputException(
                    origin,
                    $"The file has no number in a global attribute {Wording.Quote(name)}. Name a geo_em or wrfinput file, or a namelist.wps."
                );
}
