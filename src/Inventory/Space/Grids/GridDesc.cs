using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// The I/O API's list of grids: a line that is ignored, projections, a blank name, grids, a blank name.
/// </summary>
internal static class GridDesc
{
    // The values of GDTYP that are supported.
    private const int LonLatType = 1;
    private const int LambertType = 2;
    private const int PolarType = 6;
    private const int MercatorType = 7;

    private const int MostNamesListed = 30;

    private static readonly string[] ProjectionFields = ["GDTYP", "P_ALP", "P_BET", "P_GAM", "XCENT", "YCENT"];
    private static readonly string[] GridFields =
    [
        "projection",
        "XORIG",
        "YORIG",
        "XCELL",
        "YCELL",
        "NCOLS",
        "NROWS",
        "NTHIK",
    ];

    public static Grid Read(string[] lines, string file, Located<string?> name)
    {
        var reader = new GridDescReader(lines, file);
        var projections = reader.ReadSection(ProjectionFields, firstNumber: 0);
        var grids = reader.ReadSection(GridFields, firstNumber: 1);

        string gridName = ChooseGrid(grids.Keys, name, file);
        var grid = grids[gridName];
        string projectionName = grid.Text("projection");
        if (!projections.TryGetValue(projectionName, out var projection))
        {
            throw new InputException(
                grid.Origin,
                $"The grid {gridName} uses the projection {Wording.Quote(projectionName)}, "
                    + $"which the file does not define. {Wording.Suggest(projectionName, projections.Keys)}"
            );
        }

        return Grid.OfModel(
            ProjectionOf(projection),
            grid.Real("XORIG"),
            grid.Real("YORIG"),
            grid.Real("XCELL"),
            grid.Real("YCELL"),
            grid.Integer("NCOLS"),
            grid.Integer("NROWS"),
            new ModelDomain { GridName = gridName, ProjectionName = projectionName },
            grid.Origin
        );
    }

    /// <summary>The grid that the recipe names, or else the only one.</summary>
    private static string ChooseGrid(IReadOnlyList<string> names, Located<string?> wanted, string file)
    {
        if (names.Count == 0)
        {
            throw new InputException(
                new Origin(file),
                "The file lists no grids. "
                    + "A GRIDDESC has a first line that is ignored, its projections, a line with ' ', "
                    + "and then its grids."
            );
        }

        if (wanted.Value is null && names.Count > 1)
        {
            throw new InputException(
                wanted.Origin,
                $"{file} has {names.Count} grids. Choose one with grid.name: {Wording.List(names, MostNamesListed)}."
            );
        }

        string name = wanted.Value ?? names[0];
        if (!names.Contains(name))
        {
            throw new InputException(
                wanted.Origin,
                $"{file} has no grid {Wording.Quote(name)}. {Wording.Suggest(name, names)}"
            );
        }
        return name;
    }

    /// <summary>Null for longitude and latitude.</summary>
    private static GridProjection? ProjectionOf(GridDescItem item)
    {
        double alpha = item.Real("P_ALP");
        double beta = item.Real("P_BET");
        double gamma = item.Real("P_GAM");
        var centre = new LonLat(item.Real("XCENT"), item.Real("YCENT"));
        int type = item.Integer("GDTYP");
        if (type == PolarType && Math.Abs(alpha) != 1)
        {
            throw new InputException(
                item.Origin,
                "For a polar stereographic projection, P_ALP must be 1 (north) or -1 (south)."
            );
        }

        return type switch
        {
            LonLatType => null,
            LambertType => ModelProjection.Lambert(alpha, beta, gamma, centre, item.Origin),
            PolarType => ModelProjection.Polar(alpha * Math.Abs(beta), gamma, centre, item.Origin),
            MercatorType => ModelProjection.Mercator(alpha, gamma, centre, item.Origin),
            _ => throw Unsupported(type, item.Origin),
        };
    }

    private static InputException Unsupported(int type, Origin origin)
    {
        string name = type switch
        {
            3 => "general Mercator",
            4 => "general stereographic",
            5 => "UTM",
            8 => "transverse Mercator",
            9 => "Albers",
            10 => "Lambert azimuthal",
            11 => "sinusoidal",
            _ => "unknown",
        };
        return new InputException(
            origin,
            $"GDTYP {type} ({name}) is not supported. Use a grid of type 1 (longitude-latitude), 2 (Lambert), "
                + "6 (polar stereographic) or 7 (equatorial Mercator)."
        );
    }
}
